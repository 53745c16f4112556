// Offers back the typed text that a drawing's word has taken the place of.

import type { JSX } from "preact";
import type { Drawable } from "../../state/drawing";
import { abridged } from "../common/Maths";

export function TypedAside({ of }: { of: Drawable }): JSX.Element | null {
  const typed = of.typed.value?.trim();
  if (!typed) return null;
  return (
    <p class="reading-note set-aside" data-testid="typed-aside">
      The drawing’s word took the place of <code>{abridged(typed)}</code>{" "}
      <button type="button" class="quiet" onClick={() => of.bringBackTyped()}>
        Bring it back
      </button>
    </p>
  );
}
