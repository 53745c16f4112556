// The choice of the side on which maps act.

import type { JSX } from "preact";
import { action, setAction } from "../../state/word";

export function ActionSetting(): JSX.Element {
  return (
    <select
      aria-label="Side on which maps act"
      title="In a product fg, which map acts first. It changes how maps and tree pairs are read and shown, and no word’s length."
      value={action.value}
      onChange={(event) => setAction(event.currentTarget.value)}
    >
      <option value="left">Maps act on the left</option>
      <option value="right">Maps act on the right</option>
    </select>
  );
}
