// The proved bounds on a growth rate, as the main answer of a page.

import type { JSX } from "preact";
import { GAMMA_DIGITS } from "../../../pkg/constants";

interface Props {
  /** Whose rate it is. */
  subject: string;
  upper: string;
  /** Whether (3 + √5)/2 is a lower bound. */
  isAboveGuba: boolean;
}

export function Bounds({ subject, upper, isAboveGuba }: Props): JSX.Element {
  return (
    <p class="headline">
      <span>
        {isAboveGuba && `${GAMMA_DIGITS}… ≤ `}
        <span class="power">
          rate ≤ <b data-testid="upper-bound">{upper}</b>
        </span>
      </span>
      <span class="aside">Proved, for the growth rate of {subject}.</span>
    </p>
  );
}
