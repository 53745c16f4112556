// Plots of the nth root of f(n), and of how far the ratio of successive terms is from Guba's bound.

import type { JSX } from "preact";
import type { ELEMENTS } from "../../engine/counts";
import type { RunOf } from "../../engine/seriesRun";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { Chart } from "../common/Chart";
import { NumberField } from "../common/Fields";
import { typedNumber } from "../common/typedNumber";
import { useAnswer } from "../common/useAnswer";

const [axisField, fromField] = [field("axis"), field("from")];

/** Where the plots start, and what is wrong with the user's "from", if that cannot be it. */
function startOf(typed: string | undefined, run: RunOf<typeof ELEMENTS>): { from: number; complaint?: string } {
  const known = run.rows.value.length - 1;
  const usual = run.news.value?.usual_first_plotted ?? 1;
  const wanted = typed?.trim() ? typedNumber(typed) : usual;
  const latest = Math.max(1, known - 1);
  if (wanted !== undefined && wanted >= 1 && wanted <= latest) return { from: wanted };
  const rule = `“From” must be a whole number from 1 to ${latest}, as the terms end at n = ${known}.`;
  return { from: usual, complaint: `${rule} The plots start at ${usual}.` };
}

export function GrowthPlots({ run, stem }: { run: RunOf<typeof ELEMENTS>; stem: string }): JSX.Element {
  const [rows, againstInverse] = [run.rows.value, axisField.value === "inverse"];
  const { from, complaint } = startOf(fromField.value, run);
  const { value: [roots, ratios] = [] } = useAnswer([run.last, rows.length, from, againstInverse], () =>
    run.ask((series) => series.plots(from, againstInverse)),
  );
  return (
    <>
      <div class="pair">
        <Chart
          name="roots"
          stem={`${stem}-from-${from}`}
          title={
            <>
              The root <i>f</i>(<i>n</i>)<sup>1/n</sup>
            </>
          }
          plot={roots}
          data={() => run.ask((series) => series.terms())}
        />
        <Chart
          name="ratios"
          stem={`${stem}-from-${from}`}
          title="The ratio’s distance"
          plot={ratios}
          data={() => run.ask((series) => series.distances())}
        >
          How far <i>f</i>(<i>n</i>)/<i>f</i>(<i>n</i> − 1) is from (3 + √5)/2.
        </Chart>
      </div>
      <div class="controls">
        <span>Plot against</span>
        <Choice
          label="Horizontal axis"
          value={againstInverse ? "inverse" : "n"}
          options={[
            ["n", "n"],
            ["inverse", "1/n"],
          ]}
          onChange={(axis) => update({ axis: axis === "inverse" ? axis : undefined })}
        />
        <NumberField
          label="from"
          value={fromField.value ?? String(from)}
          isInvalid={complaint !== undefined}
          onInput={(text) => update({ from: text })}
        />
        {complaint && <span role="alert">{complaint}</span>}
      </div>
    </>
  );
}
