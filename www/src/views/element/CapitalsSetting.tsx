// The choice of what A and B mean.

import type { JSX } from "preact";
import { capitals, setCapitals } from "../../state/word";

export function CapitalsSetting(): JSX.Element {
  return (
    <select
      aria-label="Capital letters"
      value={capitals.value ?? ""}
      onChange={(event) => setCapitals(event.currentTarget.value)}
    >
      <option value="">Capitals A, B: not chosen</option>
      <option value="inverses">A, B are inverses</option>
      <option value="generators">A, B are generators</option>
    </select>
  );
}
