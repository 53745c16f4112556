// A word, cut short if it is long, with a button that copies all of it.

import type { JSX } from "preact";
import { CopyButton } from "../common/Buttons";
import { Word } from "../common/Maths";

export function CopiedWord({ text, what }: { text: string; what: string }): JSX.Element {
  return (
    <>
      <Word text={text} longest={200} /> <CopyButton what={what} text={() => text} />
    </>
  );
}
