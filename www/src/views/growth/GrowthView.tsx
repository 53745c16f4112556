// The view that counts f(n), the elements of each length.

import type { JSX } from "preact";
import { GAMMA_DIGITS } from "../../../pkg/constants";
import type { GrowthRun } from "../../engine/growth";
import { GrowthRunHolder } from "../../engine/growthRunHolder";
import { GrowthForm } from "../common/GrowthForm";
import { PagedTable } from "../common/PagedTable";
import { SeriesExport } from "../common/SeriesExport";
import { GrowthPlots } from "./GrowthPlots";

/** So few terms take only milliseconds. */
const USUAL_LAST = 200;

const count = new GrowthRunHolder();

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
      <SeriesExport
        name={`growth-0-${rows.length - 1}`}
        content={(format) => run.export(format)}
        bfileNote={run.bfileNote.value}
      />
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
  const run = count.run.value;
  return (
    <>
      <h2>How many elements have length n?</h2>
      <p class="lead">
        <i>f</i>(<i>n</i>) counts the elements whose shortest word has <i>n</i> letters. The paper’s Algorithm B finds
        it by building forest diagrams one column at a time. The growth rate is the limit of its <i>n</i>th root.
      </p>
      <GrowthForm
        holder={count}
        field="n"
        initial={USUAL_LAST}
        action="Compute"
        command={(last) => `growth ${last} --work parts`}
      />
      {run && <Results run={run} />}
    </>
  );
}
