// The analysis of a series: convergence, singularities and recurrences.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Job } from "../../engine/job";
import type { Approximated, SeriesSummary } from "../../engine/workerHandle";
import { counted } from "../common/Maths";
import { JobStatus } from "../common/Status";
import { Convergence } from "./Convergence";
import { Recurrences } from "./Recurrences";
import { Singularities } from "./Singularities";
import { SourceForm } from "./SourceForm";
import { type Source, source } from "./source";

const summary = new Job<SeriesSummary>();
const approximants = new Job<Approximated>();

function Results({ source, found }: { source: Source; found: SeriesSummary }): JSX.Element {
  const fit = (): unknown =>
    approximants.start(source, async (api, onProgress) => api.fitApproximants(await source.content(), onProgress));
  useEffect(() => {
    if (approximants.question !== source) fit();
  }, [source]);
  return (
    <>
      {source.letter === "a" && (
        <p role="status">{[`${counted(found.convergence.terms, "term")} read.`, ...found.notes].join(" ")}</p>
      )}
      <Convergence letter={source.letter} summary={found} />
      {approximants.value && approximants.question === source ? (
        <Singularities {...approximants.value} />
      ) : (
        <div class="controls">
          {approximants.state.value.status !== "running" && (
            <button type="button" onClick={fit}>
              Fit approximants
            </button>
          )}
          <JobStatus job={approximants} />
        </div>
      )}
      <Recurrences source={source} usual={found.usual_searches} />
    </>
  );
}

export function Analysis(): JSX.Element {
  const [current, state] = [source.value, summary.state.value];
  useEffect(() => {
    if (summary.question === current) return;
    if (current) void summary.start(current, async (api) => api.summariseSeries(await current.content()));
    else summary.reset(undefined);
  }, [current]);
  return (
    <section aria-labelledby="analysis">
      <h2 id="analysis">What the terms suggest</h2>
      <p class="lead">
        This is the paper’s own evidence for its conjecture. The terms are exact, but what is drawn from them here is an
        estimate, except where it says that something is proved.
      </p>
      <SourceForm />
      {state.status === "running" && <p class="aside">Reading the series…</p>}
      {state.status === "failed" && <p role="alert">The series cannot be used: {state.message}.</p>}
      {state.status === "done" && current && summary.question === current && (
        <Results source={current} found={state.value} />
      )}
    </section>
  );
}
