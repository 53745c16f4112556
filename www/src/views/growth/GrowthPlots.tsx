// Plots of the nth root of f(n), and of the ratio of successive terms.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { GrowthRun } from "../../engine/growth";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { Chart } from "../common/Chart";
import { NumberField } from "../common/Fields";
import { approachPlot, GUBA_BOUND } from "../common/plots";

const [axisField, fromField] = [field("axis"), field("from")];

/** The first terms are far from the limit and would flatten the rest. The paper's plots start at 50. */
function usualStart(last: number): number {
  return last >= 500 ? 50 : last >= 100 ? 10 : 1;
}

export function GrowthPlots({ run }: { run: GrowthRun }): JSX.Element {
  const [rows, againstInverse] = [run.rows.value, axisField.value === "inverse"];
  const from = Math.max(1, Math.min(wholeNumber(fromField.value) ?? usualStart(run.last), run.last - 1));
  const [roots, ratios] = useMemo(() => {
    const plot = (column: "root" | "ratio", label: string) => {
      const points = rows.slice(from).map((row) => ({ n: row.n, value: Number(row[column]) }));
      return approachPlot({ points, last: run.last, againstInverse, label, levels: [GUBA_BOUND] });
    };
    return [plot("root", "nth root of f(n)"), plot("ratio", "f(n) / f(n − 1)")];
  }, [rows, from, againstInverse, run]);
  const last = rows.at(-1);
  const span = `against ${againstInverse ? "1/n" : "n"}, from n = ${from} to ${last?.n}, above Guba’s bound`;
  return (
    <>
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
        <NumberField label="from" value={fromField.value ?? String(from)} onInput={(text) => update({ from: text })} />
      </div>
      <div class="pair">
        <Chart
          name="roots"
          title={
            <>
              The root <i>f</i>(<i>n</i>)<sup>1/n</sup>
            </>
          }
          description={`The nth root of f(n) ${span}. It ends at ${last?.root}.`}
          plotter={roots}
          csv={() => run.export("csv")}
        />
        <Chart
          name="ratios"
          title={
            <>
              The ratio <i>f</i>(<i>n</i>)/<i>f</i>(<i>n</i> − 1)
            </>
          }
          description={`The ratio of successive terms ${span}. It ends at ${last?.ratio}.`}
          plotter={ratios}
          csv={() => run.export("csv")}
        />
      </div>
    </>
  );
}
