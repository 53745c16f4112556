// The analysis of a series: its own estimates, singularities and recurrences, and for f the comparison with γ.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Job } from "../../engine/job";
import type { SeriesOutcome, SeriesSummary } from "../../engine/workerHandle";
import { update } from "../../state/store";
import { counted } from "../common/Maths";
import { Convergence } from "./Convergence";
import { Extrapolation } from "./Extrapolation";
import { Recurrences } from "./Recurrences";
import { Singularities } from "./Singularities";
import { SourceForm } from "./SourceForm";
import { type Source, source } from "./source";

/** Typed text is read once typing pauses. */
const TYPING_PAUSE_MS = 300;

const reading = new Job<SeriesOutcome>();

function ColumnPicker({ outcome: { columns, summary } }: { outcome: SeriesOutcome }): JSX.Element | null {
  if (summary && columns.length < 2) return null;
  return (
    <div class="controls">
      <label class="number-field">
        <span>Column</span>
        <select
          value={summary?.column ?? ""}
          onChange={(event) => update({ column: event.currentTarget.value }, "move")}
        >
          {!summary && <option value="" disabled />}
          {columns.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      {!summary && <span role="status">Choose the column or list that holds the series.</span>}
    </div>
  );
}

function Results({ source, found }: { source: Source; found: SeriesSummary }): JSX.Element {
  return (
    <>
      {source.letter === "a" && (
        <p role="status">
          <b>{source.name}</b>: {[`${counted(found.convergence.terms, "term")} read.`, ...found.own.notes].join(" ")}
        </p>
      )}
      <Extrapolation source={source} summary={found} />
      {found.own.is_f && <Convergence source={source} summary={found} />}
      <Singularities source={source} />
      <Recurrences source={source} usual={found.usual_searches} />
    </>
  );
}

async function read(current: Source): Promise<void> {
  await reading.start(current, async (api) => api.summariseSeries(await current.content(), current.choice));
  // A column that was chosen for another file means nothing to one that has a single column.
  const outcome = reading.question === current ? reading.value : undefined;
  if (outcome?.columns.length === 1 && !outcome.summary) update({ column: undefined });
}

export default function Analysis(): JSX.Element {
  const current = source.value;
  useEffect(() => {
    if (reading.question === current) return;
    reading.reset(undefined);
    if (!current) return;
    const timer = setTimeout(() => read(current), current.isTyped ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [current]);
  const latest = reading.state.value;
  const state = reading.question === current ? latest : undefined;
  const outcome = state?.status === "done" ? state.value : undefined;
  return (
    <section aria-labelledby="analysis">
      <h2 id="analysis">What the terms suggest</h2>
      <p class="lead">
        The terms are exact, but what is drawn from them here is an estimate, except where it says that something is
        proved. For <i>f</i>, this is the paper’s own evidence for its conjecture.
      </p>
      <SourceForm />
      {current && (!state || state.status === "running") && <p class="aside">Reading the series…</p>}
      {current && state?.status === "failed" && (
        <p role="alert">
          {current.name} cannot be used: {state.message}.
        </p>
      )}
      {outcome && <ColumnPicker outcome={outcome} />}
      {current && outcome?.summary && <Results source={current} found={outcome.summary} />}
    </section>
  );
}
