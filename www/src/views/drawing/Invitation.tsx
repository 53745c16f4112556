// The ways to give an element without typing: the editor, and a saved figure.

import type { JSX } from "preact";
import { ask, reading, snapshot } from "../../engine/element";
import { first, showEditor, startTreePair } from "../../state/drawing";
import { chooseFigure } from "../reopening";

/** If only a part of the word has been played, that part takes the word's place. */
function editWhatIsShown(): void {
  const isPart = snapshot.peek()?.letters !== reading.peek()?.letters;
  if (isPart)
    first.draw(
      undefined,
      ask((core) => core.shownWord()),
      { draw: "forests", view: undefined },
    );
  else showEditor("forests");
}

export function Invitation(): JSX.Element {
  return (
    <div class="invitation">
      <button type="button" aria-label="Edit the diagram" onClick={editWhatIsShown}>
        Edit
      </button>
      <button type="button" aria-label="Draw a tree pair" onClick={startTreePair}>
        Draw<span class="wide-only"> a tree pair</span>
      </button>
      <button
        type="button"
        aria-label="Open a saved figure"
        title="Open a figure that was saved from here"
        onClick={chooseFigure}
      >
        Open…
      </button>
    </div>
  );
}
