// The form that counts f up to N, with the time that it should take and its progress.

import type { JSX } from "preact";
import { GREATEST_GROWTH_N } from "../../../pkg/constants";
import type { RunHolder } from "../../engine/runHolder";
import { expectedSeconds } from "../../engine/seriesRun";
import { roughly } from "./Fields";
import { GoesFurther, NumberForm } from "./NumberForm";
import { RunStatus } from "./Status";
import { useAnswer } from "./useAnswer";

interface Props {
  holder: RunHolder;
  /** The field of the link that holds N. */
  field: string;
  initial: number;
  action: string;
  /** What to run on the command line, for an N past the page's limit. */
  command: (last: number) => string;
}

function ExpectedTime({ last }: { last: number | undefined }): JSX.Element | null {
  const { value: cost, isStale } = useAnswer(last, (api, last) => api.growthCost(last));
  const seconds = cost && !isStale ? expectedSeconds(cost) : 0;
  return seconds >= 1 ? <span class="aside">Expected time: {roughly(seconds)}.</span> : null;
}

export function SeriesForm({ holder, field, initial, action, command }: Props): JSX.Element {
  const beyond = (last: number): JSX.Element => <GoesFurther command={command(last)} />;
  const run = holder.run.value;
  return (
    <NumberForm
      action={action}
      settings={{ [field]: { label: "N", initial, most: GREATEST_GROWTH_N, beyond } }}
      onAsk={(_, values, isClicked) => holder.countTo(values?.[field], isClicked)}
      hint={(values) => <ExpectedTime last={values[field]} />}
      status={(isEnabled) => <RunStatus run={run} action={isEnabled ? action : undefined} />}
    />
  );
}
