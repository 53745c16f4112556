// The steps by which the certificate bounds the growth rate, in prose.

import type { JSX } from "preact";
import { PageLink } from "../common/PageLink";

export function Argument(): JSX.Element {
  return (
    <ol class="argument">
      <li>
        An element of length <i>n</i> is a path through{" "}
        <PageLink name="counting">the states that count elements</PageLink>. With a column of padding at each end, the
        path adds weight <i>n</i> + 2, in at most <i>n</i> + 2 steps.
      </li>
      <li>
        Let γ = (3 + √5)/2. For a function <i>G</i> on states, let <i>TG</i>(<i>s</i>) be the sum of γ<sup>−w</sup>
        <i>G</i>(<i>s</i>′) over the states <i>s</i>′ that may follow <i>s</i>, where w is the weight of <i>s</i>′.
      </li>
      <li>
        The certificate is a pair of functions <i>U</i> &gt; 0 and <i>V</i> ≥ 0 with
        <span class="display maths">
          (1) <i>TV</i> ≤ <i>V</i>&emsp;and&emsp;(2) <i>TU</i> ≤ <i>U</i> + <i>V</i>.
        </span>
        By induction,{" "}
        <i>
          T<sup>k</sup>U
        </i>{" "}
        ≤ <i>U</i> + <i>kV</i>.
      </li>
      <li>
        At the start state, the left side is at least <i>U</i>(end) times the sum of γ<sup>−weight</sup> over the paths
        of <i>k</i> steps to the end. Adding over <i>k</i> bounds <i>f</i>(<i>n</i>) by a quadratic times γ<sup>n</sup>.
      </li>
      <li>
        There are infinitely many states, but raising an excess past 2 only multiplies each term by a fixed base, and no
        term on the left has a greater base than the right. So the states with excesses up to 2 are enough.
      </li>
      <li>The growth rate is therefore at most γ. Guba proved that it is at least γ.</li>
    </ol>
  );
}
