// How fast f's estimators approach γ, with its amplitude and its correction.

import type { JSX } from "preact";
import type { Convergence as AgainstGamma, SeriesSummary } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";
import { Fact } from "../common/Fact";
import { minus, Scientific } from "../common/Maths";
import type { Source } from "./source";

interface Props {
  source: Source;
  summary: SeriesSummary;
  convergence: AgainstGamma;
}

export function Convergence({ source, summary, convergence }: Props): JSX.Element {
  const { letter, stem } = source;
  const { distances, amplitude, correction_growth: corrections } = convergence;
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
          plot={summary.distance_plot}
          data={() => summary.estimators}
        >
          The root is {term("n")}
          <sup>1/n</sup>, the ratio {term("n")}/{term("n − 1")}, and doubling ({term("2n")}/{term("n")})<sup>1/n</sup>.
          A straight line means that the error falls exponentially.
        </Chart>
        <Chart
          name="correction"
          stem={stem}
          title="The growth of the correction"
          plot={summary.correction_plot}
          data={() => summary.correction}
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
