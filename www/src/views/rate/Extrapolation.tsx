// Any series' own ratios and roots, and the growth rate, exponent and amplitude that its terms suggest.

import type { JSX } from "preact";
import type { SeriesSummary } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";
import { Fact } from "../common/Fact";
import { abridged, minus, Scientific } from "../common/Maths";
import { fitOf, fitting } from "./fitting";
import type { Source } from "./source";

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

const WHILE_THERE_IS_NO_FIT = {
  idle: "press Fit approximants, below",
  running: "working…",
  done: "working…",
  failed: "none, since the fit failed",
};

export function GrowthRate({ source }: { source: Source }): JSX.Element {
  const fitted = fitOf(source);
  const estimate = fitted?.estimates.estimate;
  return (
    <p class="headline">
      <span>
        growth rate μ, estimated:{" "}
        <span class={estimate ? "maths digits" : "aside"} data-testid="growth-rate">
          {estimate && (
            <>
              <Scientific text={estimate.growth_rate} /> ±&nbsp;
              <Scientific text={estimate.margin} />
            </>
          )}
          {!estimate && (fitted ? "none" : WHILE_THERE_IS_NO_FIT[fitting.job.value.state.value.status])}
        </span>
      </span>
      <span class="aside">
        From {source.isTyped ? "the pasted text" : source.name}.
        {fitted && ` ${estimate ? "It is estimated" : "There is no estimate,"} ${fitted.basis}.`}
      </span>
      {fitted?.generating_function && (
        <span class="digits">
          The terms fit <code data-testid="generating-function">{fitted.generating_function}</code>
        </span>
      )}
    </p>
  );
}

export function RatioPlot({ source, summary }: Props): JSX.Element {
  return (
    <Chart
      name="ratios"
      stem={source.stem}
      title="The ratio, against 1/n"
      plot={summary.ratio_plot}
      data={() => summary.estimators}
    >
      Where the points fall on a straight line, it meets the axis at the limit of the ratio, and its slope gives the
      exponent.
    </Chart>
  );
}

export function Extrapolation({ source, summary }: Props): JSX.Element {
  const { estimators, last_ratio, signs_alternate } = summary.own;
  const { letter } = source;
  const last = estimators.at(-1);
  const extrapolated = fitOf(source)?.estimates.extrapolated;
  return (
    <div>
      <h3>
        Estimates for |<i>{letter}</i>(<i>n</i>)| ≈ <i>A</i> μ<sup>n</sup> <i>n</i>
        <sup>θ</sup>
      </h3>
      <p class="aside">
        θ and A are extrapolated from the last terms of {source.isTyped ? "the pasted text" : source.name}, and shown to
        the digits that do not change when fewer terms are used. {signs_alternate && "The signs alternate."}
      </p>
      <dl class="facts">
        <Fact name="Exponent θ">{extrapolated && <Digits id="exponent" text={extrapolated.exponent} />}</Fact>
        <Fact name="Amplitude A">{extrapolated && <Digits id="own-amplitude" text={extrapolated.amplitude} />}</Fact>
        <Fact name="Last ratio" meaning={last && `at n = ${minus(last.n)}`}>
          <span class="maths digits" data-testid="last-ratio">
            {minus(abridged(last_ratio ?? "none"))}
          </span>
        </Fact>
        <Fact name="Last nth root">
          <span class="maths">{last?.root ? <Scientific text={last.root} /> : "none"}</span>
        </Fact>
      </dl>
    </div>
  );
}
