// The list of examples that can be opened.

import type { JSX } from "preact";
import { openWord } from "../../state/word";
import { Typeset } from "../common/Maths";
import { EXAMPLES } from "./examples";

export function Gallery(): JSX.Element {
  return (
    <section aria-labelledby="gallery">
      <h2 id="gallery">Examples</h2>
      <ul class="gallery">
        {EXAMPLES.map(({ title, word, why }) => (
          <li key={title}>
            <button type="button" onClick={() => [openWord(word), scrollTo(0, 0)]}>
              <b>{title}</b>
              <code>{word}</code>
              <span class="aside">
                <Typeset text={why} />
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
