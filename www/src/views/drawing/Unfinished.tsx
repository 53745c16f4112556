// Says that a drawing was left unfinished, so that the word in the box is not taken for it.

import type { JSX } from "preact";
import type { Drawable } from "../../state/drawing";

export function Unfinished({ of, onResume }: { of: Drawable; onResume: () => void }): JSX.Element | null {
  if (!of.isUnfinished.value) return null;
  return (
    <p class="reading-note set-aside" role="status" data-testid="unfinished">
      <b>The drawing is unfinished:</b> its two trees have different numbers of leaves. The word in the box is from
      before that.{" "}
      <button type="button" class="quiet" onClick={onResume}>
        Finish it
      </button>
      <button type="button" class="quiet" onClick={() => of.discardDrawing()}>
        Discard it
      </button>
    </p>
  );
}
