// The fit of the series under analysis, from which both the headline and the singularities come.

import { Results } from "../../engine/results";
import type { Approximated } from "../../engine/workerHandle";
import type { Source } from "./source";

export const fitting = new Results<{ key: string; fitted: Approximated }>();

export function fitOf(source: Source): Approximated | undefined {
  const answer = fitting.shown;
  return answer?.key === source.key ? answer.fitted : undefined;
}
