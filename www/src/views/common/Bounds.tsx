// The proved bounds on a growth rate, as the main answer of a page.

import type { JSX } from "preact";

interface Props {
  /** Whose rate it is. */
  subject: string;
  lower?: string;
  upper: string;
}

export function Bounds({ subject, lower, upper }: Props): JSX.Element {
  return (
    <p class="headline">
      <span>
        {lower && (
          <>
            <span data-testid="lower-bound">{lower}</span> ≤{" "}
          </>
        )}
        <span class="power">
          rate ≤ <b data-testid="upper-bound">{upper}</b>
        </span>
      </span>
      <span class="aside">Proved, for the growth rate of {subject}.</span>
    </p>
  );
}
