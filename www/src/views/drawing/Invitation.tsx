// The two ways into the editor.

import type { JSX } from "preact";
import { showEditor, startTreePair } from "../../state/drawing";

export function Invitation(): JSX.Element {
  return (
    <div class="invitation">
      <button type="button" aria-label="Edit the diagram" onClick={() => showEditor("forests")}>
        Edit<span class="wide-only"> the diagram</span>
      </button>
      <button type="button" aria-label="Draw a tree pair" onClick={startTreePair}>
        Draw<span class="wide-only"> a tree pair</span>
      </button>
    </div>
  );
}
