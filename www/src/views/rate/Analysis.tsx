// The analysis of a series: its own estimates, singularities and recurrences, and for f the comparison with γ.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Job } from "../../engine/job";
import type { SeriesOutcome, SeriesSummary } from "../../engine/workerHandle";
import { update } from "../../state/store";
import { FirstScreen } from "../common/FirstScreen";
import { counted, minus } from "../common/Maths";
import { Convergence } from "./Convergence";
import { Extrapolation, GrowthRate, RatioPlot } from "./Extrapolation";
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

function Notes({ source, summary }: { source: Source; summary: SeriesSummary }): JSX.Element | null {
  if (source.letter !== "a") return null;
  const { terms, first_index, notes } = summary.own;
  return (
    <p role="status">
      <b>{source.name}</b>: {counted(terms, "term")} read, from index {minus(first_index)}. {notes.join(" ")}
    </p>
  );
}

async function read(current: Source): Promise<void> {
  await reading.start(current.key, (api) => api.summariseSeries(current.content, current.choice));
  // A column that was chosen for another file means nothing to one that has a single column.
  const outcome = reading.question === current.key ? reading.value : undefined;
  if (outcome?.columns.length === 1 && !outcome.summary) update({ column: undefined });
}

export default function Analysis(): JSX.Element {
  const current = source.value;
  useEffect(() => {
    if (reading.question === current?.key) return;
    reading.reset(undefined);
    if (!current) return;
    const timer = setTimeout(() => read(current), current.isTyped ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [current?.key]);
  const latest = reading.state.value;
  const state = reading.question === current?.key ? latest : undefined;
  const outcome = state?.status === "done" ? state.value : undefined;
  const found = current && outcome?.summary && { source: current, summary: outcome.summary };
  const convergence = found?.summary.convergence;
  const about = (
    <>
      {found && <Extrapolation {...found} />}
      <p class="aside">
        The terms are exact, but what is drawn from them here is an estimate, except where it says that something is
        proved.{convergence && " This is the evidence on which Elder, Fusy and Rechnitzer made their conjecture."}
      </p>
    </>
  );
  return (
    <>
      <FirstScreen
        title="How fast does a series grow?"
        idea="If the terms grow like a power, the ratio of each to the last settles down at its base. Take our counts, or your own."
        picture={found && <RatioPlot {...found} />}
        about={about}
      >
        <SourceForm />
        {current && (!state || state.status === "running") && <p class="aside">Reading the series…</p>}
        {current && state?.status === "failed" && (
          <p role="alert">
            {current.name} cannot be used: {state.message}.
          </p>
        )}
        {outcome && <ColumnPicker outcome={outcome} />}
        {found && <Notes {...found} />}
        {found && <GrowthRate source={found.source} />}
      </FirstScreen>
      {found && convergence && <Convergence {...found} convergence={convergence} />}
      {found && <Singularities source={found.source} />}
      {found && <Recurrences {...found} />}
    </>
  );
}
