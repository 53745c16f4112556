// Any series' own ratios and roots, and the growth rate, exponent and amplitude that they extrapolate to.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SeriesSummary } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";
import { Fact } from "../common/Fact";
import { abridged, minus, Scientific } from "../common/Maths";
import { approachPlot } from "../common/plots";
import type { Source } from "./source";

/** The first ratios swing so widely that they would flatten the rest, so this share of them is not drawn. */
const SHARE_LEFT_OUT = 1 / 6;

function Digits({ id, text }: { id: string; text: string | undefined }): JSX.Element {
  return (
    <span class={text ? "maths digits" : "aside"} data-testid={id}>
      {text ? <Scientific text={text} /> : "no digit is stable"}
    </span>
  );
}

interface Props {
  source: Source;
  summary: SeriesSummary;
}

export function GrowthRate({ source, summary }: Props): JSX.Element {
  return (
    <p class="headline">
      <span>
        growth rate μ, estimated: <Digits id="growth-rate" text={summary.own.extrapolated.growth_rate} />
      </span>
      <span class="aside">From {source.isTyped ? "the pasted text" : source.name}.</span>
    </p>
  );
}

export function RatioPlot({ source, summary }: Props): JSX.Element {
  const { estimators, last_ratio, step } = summary.own;
  const { letter } = source;
  const ratio = `${letter}(n)/${letter}(n − ${step})`;
  const plotter = useMemo(() => {
    const drawn = estimators.slice(Math.floor(estimators.length * SHARE_LEFT_OUT));
    const points = drawn
      .map((row) => ({ n: row.n, value: Number(row.ratio) }))
      .filter(({ n, value }) => n > 0 && Number.isFinite(value));
    return approachPlot({ points, last: points.at(-1)?.n ?? 1, againstInverse: true, label: ratio, levels: [] });
  }, [estimators, ratio]);
  return (
    <Chart
      name="ratios"
      stem={source.stem}
      title="The ratio, against 1/n"
      description={`The ratio ${ratio} of ${source.name} against 1/n. It ends at ${abridged(last_ratio ?? "no value")}.`}
      plotter={plotter}
      csv={() => summary.estimators_csv}
    >
      Where the points fall on a straight line, it meets the axis at the limit of the ratio, and its slope gives the
      exponent.
    </Chart>
  );
}

export function Extrapolation({ source, summary }: Props): JSX.Element {
  const { estimators, extrapolated, last_ratio, signs_alternate } = summary.own;
  const { letter } = source;
  const last = estimators.at(-1);
  const lastDistance = summary.convergence.distances.at(-1)?.ratio;
  return (
    <div>
      <h3>
        Estimates for |<i>{letter}</i>(<i>n</i>)| ≈ <i>A</i> μ<sup>n</sup> <i>n</i>
        <sup>θ</sup>
      </h3>
      <p class="aside">
        They are extrapolated from the last terms of {source.isTyped ? "the pasted text" : source.name}, and shown to
        the digits that do not change when fewer terms are used. {signs_alternate && "The signs alternate."}
      </p>
      <dl class="facts">
        <Fact name="Exponent θ">
          <Digits id="exponent" text={extrapolated.exponent} />
        </Fact>
        <Fact name="Amplitude A">
          <Digits id="own-amplitude" text={extrapolated.amplitude} />
        </Fact>
        <Fact name="Last ratio" meaning={last && `at n = ${minus(last.n)}`}>
          <span class="maths digits" data-testid="last-ratio">
            {minus(abridged(last_ratio ?? "none"))}
          </span>
        </Fact>
        <Fact name="Last nth root">
          <span class="maths">{last?.root ? <Scientific text={last.root} /> : "none"}</span>
        </Fact>
        {letter === "g" && lastDistance && (
          <Fact name="Last ratio less (3 + √5)/2" meaning="the growth rate of f, which that of g cannot be below">
            <span class="maths">
              <Scientific text={lastDistance} />
            </span>
          </Fact>
        )}
      </dl>
    </div>
  );
}
