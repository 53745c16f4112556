// The examples, folded beside the field for the word.

import type { JSX } from "preact";
import { openWord } from "../../state/word";
import { Typeset } from "../common/Maths";
import { Menu } from "../common/Menu";
import { EXAMPLES } from "./examples";

function Examples({ close }: { close: () => void }): JSX.Element {
  return (
    <ul class="gallery" aria-label="Examples">
      {EXAMPLES.map(({ title, word, why }) => (
        <li key={title}>
          <button type="button" onClick={() => [close(), openWord(word)]}>
            <b>{title}</b>
            <code>{word}</code>
            <span class="aside">
              <Typeset text={why} />
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Gallery(): JSX.Element {
  return <Menu summary="Examples">{(close) => <Examples close={close} />}</Menu>;
}
