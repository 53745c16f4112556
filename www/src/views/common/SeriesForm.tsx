// The form that counts a series up to N, with the time that it should take and its progress.

import type { JSX } from "preact";
import { GEODESIC_LIMITS } from "../../../pkg/constants";
import type { RunHolder } from "../../engine/runHolder";
import { expectedSeconds, type Growing, type News, sum } from "../../engine/seriesRun";
import type { SeriesWord } from "../../engine/workerHandle";
import { roughly } from "./Fields";
import { GoesFurther, NumberForm } from "./NumberForm";
import { RunStatus } from "./Status";
import { useAnswer } from "./useAnswer";

interface Props<G extends Growing<N>, N extends News> {
  holder: RunHolder<G, N>;
  /** The field of the link that holds N. */
  field: string;
  initial: number;
  most: number;
  action: string;
  /** What to run on the command line, for an N past the page's limit. */
  command: (last: number) => string;
}

/** So many terms take only a moment. */
const QUICK_LAST = GEODESIC_LIMITS.f.usual;

function ExpectedTime({ series, last }: { series: SeriesWord[]; last: number }): JSX.Element | null {
  const { value: costs, isStale } = useAnswer(last, (api, last) =>
    Promise.all(series.map((word) => api.costOf(word, last))),
  );
  const seconds = costs && !isStale ? sum(costs.map((cost) => expectedSeconds(cost))) : 0;
  return seconds >= 1 ? <span class="aside">Expected time: {roughly(seconds)}.</span> : null;
}

export function SeriesForm<G extends Growing<N>, N extends News>({
  holder,
  field,
  initial,
  most,
  action,
  command,
}: Props<G, N>): JSX.Element {
  const beyond = (last: number): JSX.Element => <GoesFurther command={command(last)} />;
  const run = holder.run.value;
  // The line under the form gives the time that is left for the run itself.
  const known = Math.max(QUICK_LAST, (holder.shown.value?.rows.value.length ?? 0) - 1);
  const isNewWork = (last: number): boolean => last > known && last !== run?.last;
  return (
    <NumberForm
      action={action}
      settings={{ [field]: { label: "N", initial, most, beyond } }}
      onAsk={(_, values, isClicked) => holder.countTo(values?.[field], isClicked)}
      hint={({ [field]: last = 0 }) => isNewWork(last) && <ExpectedTime series={holder.count.series} last={last} />}
      status={(isEnabled) => <RunStatus run={run} action={isEnabled ? action : undefined} />}
    />
  );
}
