// Plots of the nth root of f(n), and of how far the ratio of successive terms is from Guba's bound.

import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ELEMENTS } from "../../engine/counts";
import type { RunOf } from "../../engine/seriesRun";
import type { GrowthRow } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { Chart, type Plotter } from "../common/Chart";
import { NumberField } from "../common/Fields";
import { approachPlot, GUBA_BOUND, indexAxis, log10, powersAxis } from "../common/plots";
import { typedNumber } from "../common/typedNumber";

const [axisField, fromField] = [field("axis"), field("from")];

/** The first terms are far from the limit and would flatten the rest. The paper's plots start at 50. */
function usualStart(last: number): number {
  return last >= 500 ? 50 : last >= 100 ? 10 : 1;
}

function distancePlot(rows: GrowthRow[], range: [number, number], againstInverse: boolean): Plotter {
  const points = rows.map((row) => ({ x: againstInverse ? 1 / row.n : row.n, log: log10(row.ratio_less_gamma) }));
  const logs = points.map(({ log }) => log);
  return (palette, width) => ({
    x: indexAxis(range, againstInverse, width),
    y: powersAxis("distance from Guba’s bound", logs),
    marks: [
      Plot.line(points, { x: "x", y: "log", stroke: palette.top, strokeWidth: 2 }),
      Plot.dot(points.length > 1 ? [] : points, { x: "x", y: "log", fill: palette.top }),
    ],
  });
}

/** Where the plots start, and what is wrong with the user's "from", if that cannot be it. */
function startOf(typed: string | undefined, run: RunOf<typeof ELEMENTS>): { from: number; complaint?: string } {
  const known = run.rows.value.length - 1;
  const usual = usualStart(run.last);
  const wanted = typed?.trim() ? typedNumber(typed) : usual;
  const latest = Math.max(1, known - 1);
  if (wanted !== undefined && wanted >= 1 && wanted <= latest) return { from: wanted };
  const rule = `“From” must be a whole number from 1 to ${latest}, as the terms end at n = ${known}.`;
  return { from: usual, complaint: `${rule} The plots start at ${usual}.` };
}

export function GrowthPlots({ run, stem }: { run: RunOf<typeof ELEMENTS>; stem: string }): JSX.Element {
  const [rows, againstInverse] = [run.rows.value, axisField.value === "inverse"];
  const { from, complaint } = startOf(fromField.value, run);
  const [roots, ratios] = useMemo(() => {
    const drawn = rows.slice(from);
    const points = drawn.map((row) => ({ n: row.n, value: Number(row.root) }));
    return [
      approachPlot({ points, last: run.last, againstInverse, label: "nth root of f(n)", levels: [GUBA_BOUND] }),
      distancePlot(drawn, [from, run.last], againstInverse),
    ];
  }, [rows, from, againstInverse, run]);
  const last = rows.at(-1);
  const span = `against ${againstInverse ? "1/n" : "n"}, from n = ${from} to ${last?.n}`;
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
          description={`The nth root of f(n) ${span}, above Guba’s bound. It ends at ${last?.root}.`}
          plotter={roots}
          csv={() => run.ask((series) => series.csv())}
        />
        <Chart
          name="ratios"
          stem={`${stem}-from-${from}`}
          title={<>The ratio’s distance from the bound</>}
          description={`The distance of the ratio of successive terms from Guba’s bound, on a log scale, ${span}. The ratio ends at ${last?.ratio}, and the distance at ${last?.ratio_less_gamma}.`}
          plotter={ratios}
          csv={() => run.ask((series) => series.distancesCsv())}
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
