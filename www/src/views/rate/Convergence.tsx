// How fast f's estimators approach γ, with its amplitude and its correction.

import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Convergence as AgainstGamma, Distances, SeriesSummary } from "../../engine/workerHandle";
import { Chart, type Plotter } from "../common/Chart";
import { Fact } from "../common/Fact";
import { minus, Scientific } from "../common/Maths";
import { approachPlot, indexAxis, log10, powersAxis } from "../common/plots";
import type { Source } from "./source";

const ESTIMATORS = [
  { key: "root", name: "nth root", colour: "ink", dashes: "1 4" },
  { key: "ratio", name: "ratio", colour: "top", dashes: "none" },
  { key: "doubling", name: "doubling", colour: "bottom", dashes: "6 4" },
] as const;

function distancePlot(distances: Distances[]): Plotter {
  const lines = ESTIMATORS.map((estimator) => {
    const all = distances.map((row) => ({ n: row.n, log: log10(row[estimator.key] ?? "0") }));
    return { ...estimator, points: all.filter((point) => Number.isFinite(point.log)) };
  });
  const logs = lines.flatMap(({ points }) => points.map(({ log }) => log));
  return (palette, width) => ({
    marginRight: 62,
    x: indexAxis([0, distances.length], false, width),
    y: powersAxis("distance from γ", logs),
    marks: lines.flatMap(({ key, name, colour, dashes, points }) => {
      return [
        Plot.line(points, { x: "n", y: "log", stroke: palette[colour], strokeDasharray: dashes, strokeWidth: 1.8 }),
        Plot.text(points.slice(-1), {
          x: "n",
          y: "log",
          text: () => name,
          fill: palette[colour],
          // This line stops half-way, just below the ratio's.
          ...(key === "doubling" ? { textAnchor: "end", dy: 12 } : { textAnchor: "start", dx: 6 }),
        }),
      ];
    }),
  });
}

interface Props {
  source: Source;
  summary: SeriesSummary;
  convergence: AgainstGamma;
}

export function Convergence({ source, summary, convergence }: Props): JSX.Element {
  const { letter, stem } = source;
  const { distances, amplitude, correction_growth: corrections } = convergence;
  const [distancePlotter, correctionPlotter] = useMemo(() => {
    // The first estimates swing so widely that they would flatten the rest.
    const points = corrections
      .slice(Math.floor(corrections.length / 5))
      .map(([n, text]) => ({ n, value: Number(text) }));
    const label = "estimated growth";
    return [
      distancePlot(distances),
      approachPlot({ points, last: distances.length, againstInverse: false, label, levels: [] }),
    ];
  }, [summary]);
  const [last, correction] = [distances.at(-1), corrections.at(-1)];
  const term = (index: string): JSX.Element => (
    <span class="power">
      <i>{letter}</i>({index})
    </span>
  );
  return (
    <>
      <div class="pair spaced">
        <Chart
          name="distances"
          stem={stem}
          title="Three estimators, against Guba’s bound γ"
          description={`The distances of three estimators from γ, on a log scale. At n = ${last?.n} the root's is ${last?.root} and the ratio's is ${last?.ratio}.`}
          plotter={distancePlotter}
          csv={() => summary.estimators_csv}
        >
          The root is {term("n")}
          <sup>1/n</sup>, the ratio {term("n")}/{term("n − 1")}, and doubling ({term("2n")}/{term("n")})<sup>1/n</sup>.
          A straight line means that the error falls exponentially.
        </Chart>
        <Chart
          name="correction"
          stem={stem}
          title="The growth of the correction"
          description={`The estimated growth of the correction against n. It ends at ${correction?.[1] ?? "no value"}.`}
          plotter={correctionPlotter}
          csv={() => summary.correction_csv ?? ""}
        >
          Multiplying the series by 1 − 3<i>z</i> + <i>z</i>² removes the multiple of γ<sup>n</sup>. This is how fast
          the rest grows, taken over two steps because it may oscillate.
        </Chart>
      </div>
      <dl class="facts spaced">
        <Fact name="Ratio less γ" meaning={`at n = ${distances.length}`}>
          <span class="maths" data-testid="ratio-distance">
            {last?.ratio ? <Scientific text={last.ratio} /> : "none"}
          </span>
        </Fact>
        <Fact name="Amplitude at γ, estimated" meaning={`the stable digits of ${letter}(n)/γⁿ`}>
          <span class="maths digits" data-testid="amplitude">
            {amplitude ? minus(amplitude) : "no digit is stable"}
          </span>
        </Fact>
        <Fact name="Correction, estimated" meaning={correction && `its growth at n = ${correction[0]}`}>
          <span class="maths">{correction ? <Scientific text={correction[1]} /> : "none"}</span>
        </Fact>
      </dl>
    </>
  );
}
