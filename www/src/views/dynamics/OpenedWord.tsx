// An element that an answer gives, with buttons that copy it and that open it.

import type { JSX } from "preact";
import { openWord } from "../../state/word";
import { CopiedWord } from "../element/CopiedWord";

export function OpenedWord({ text, what }: { text: string; what: string }): JSX.Element {
  return (
    <>
      <CopiedWord text={text} what={what} />
      <button type="button" class="quiet" aria-label={`Open ${what}`} onClick={() => [openWord(text), scrollTo(0, 0)]}>
        Open
      </button>
    </>
  );
}
