import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { GAMMA_DIGITS, GREATEST_GROWTH_N } from "../../../pkg/constants";
import { expectedSeconds, GrowthRun } from "../../engine/growth";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { Form, NumberField, roughly } from "../common/Fields";
import { PagedTable } from "../common/PagedTable";
import { SeriesExport } from "../common/SeriesExport";
import { GrowthStatus } from "../common/Status";
import { useAnswer } from "../common/useAnswer";
import { GrowthPlots } from "./GrowthPlots";

const DEFAULT_N = "200";

const nField = field("n");
/** It outlives the view, so that a count goes on while another view is used. */
const currentRun = signal<GrowthRun | undefined>(undefined);

function allowed(text: string): number | undefined {
  const last = wholeNumber(text);
  return last !== undefined && last <= GREATEST_GROWTH_N ? last : undefined;
}

function begin(last: number, isAskedFor: boolean): void {
  currentRun.peek()?.dispose();
  currentRun.value = new GrowthRun(last, isAskedFor);
}

function Expectation({ typed }: { typed: string }): JSX.Element | null {
  const [last, wanted] = [allowed(typed), wholeNumber(typed)];
  const estimate = useAnswer(last, (api, last) => api.growthCost(last));
  if (wanted === undefined) return <span role="alert">N must be a whole number from 0 to {GREATEST_GROWTH_N}.</span>;
  if (last === undefined) {
    return (
      <span role="alert">
        The page stops at {GREATEST_GROWTH_N}. Past that, use the command line:{" "}
        <code>thompson growth {wanted} --work parts</code>
      </span>
    );
  }
  return estimate.value ? <span class="aside">Expected time: {roughly(expectedSeconds(estimate.value))}.</span> : null;
}

function Results({ run }: { run: GrowthRun }): JSX.Element | null {
  const [rows, bound] = [run.rows.value, run.bound.value];
  if (rows.length === 0) return null;
  return (
    <>
      {bound && (
        <p class="headline">
          <span>
            (3 + √5)/2 = {GAMMA_DIGITS}… ≤ growth rate ≤ <b data-testid="upper-bound">{bound[0]}</b>
          </span>
          <span class="aside">
            Both bounds are proved. The lower is Guba’s. The upper is <i>f</i>({bound[1]})<sup>1/{bound[1]}</sup>{" "}
            rounded up: by Fekete’s lemma, every such root is an upper bound. The Growth rate view closes the gap with a
            machine-checked certificate.
          </span>
        </p>
      )}
      <GrowthPlots run={run} />
      <h2>The exact terms</h2>
      <SeriesExport name={`growth-0-${rows.length - 1}`} content={(format) => run.export(format)} />
      <PagedTable
        label="terms"
        wraps
        headings={["n", "nth root, rounded up", "ratio", "f(n)"]}
        rows={rows}
        cells={(row) => [row.n, row.root, row.ratio, row.value]}
      />
    </>
  );
}

export default function GrowthView(): JSX.Element {
  const linked = nField.value ?? DEFAULT_N;
  const typed = useSignal(linked);
  useEffect(() => {
    const last = allowed(linked);
    typed.value = linked;
    if (last !== undefined && last !== currentRun.peek()?.last) begin(last, false);
  }, [linked, typed]);
  const last = allowed(typed.value);
  const compute = (): void => {
    if (last === undefined) return;
    begin(last, true);
    update({ n: String(last) }, "move");
  };
  const run = currentRun.value;
  return (
    <>
      <h2>How many elements have length n?</h2>
      <p class="lead">
        <i>f</i>(<i>n</i>) counts the elements whose shortest word has <i>n</i> letters. The paper’s Algorithm B finds
        it by building forest diagrams one column at a time. The growth rate is the limit of its <i>n</i>th root.
      </p>
      <Form onSubmit={compute}>
        <NumberField
          label="N"
          value={typed.value}
          isInvalid={last === undefined}
          onInput={(text) => (typed.value = text)}
        />
        <button type="submit" class="primary" disabled={last === undefined}>
          Compute
        </button>
        <Expectation typed={typed.value} />
      </Form>
      <GrowthStatus run={run} action="Compute" />
      {run && <Results run={run} />}
    </>
  );
}
