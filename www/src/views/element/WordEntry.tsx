// The top of the Element view: the word, the settings that it is read with, and its length.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { reading, refusal, snapshot } from "../../engine/element";
import { capitals, setCapitals, text, typeWord } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { ActionSetting } from "./ActionSetting";
import { ReadingMessage, WordField } from "./WordField";

function Length(): JSX.Element {
  const shown = snapshot.value;
  const isPrefix = shown !== undefined && shown.letters !== reading.value?.letters;
  const whole = reading.value?.several ? "Length of the first" : "Length";
  return (
    <p class={refusal.value ? "length stale" : "length"} aria-live="polite" aria-atomic="true">
      <span>{refusal.value ? "Last length" : isPrefix ? "Length so far" : whole}</span>
      <b data-testid="length">{reading.value && shown?.length}</b>
    </p>
  );
}

export function WordEntry(): JSX.Element {
  const input = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.setSelectionRange(text.peek().length, text.peek().length);
  }, []);
  return (
    <div class="entry">
      <div class="bar">
        <label for="word">Word</label>
        <span class="aside wide-only">Type, or paste from LaTeX, a PDF, GAP, Sage or Magma.</span>
        <div class="tools">
          <select
            aria-label="Capital letters"
            value={capitals.value}
            onChange={(event) => setCapitals(event.currentTarget.value)}
          >
            <option value="inverses">A, B are inverses</option>
            <option value="generators">A, B are generators</option>
          </select>
          <ActionSetting />
          <CopyButton what="link" text={() => location.href}>
            Copy link
          </CopyButton>
        </div>
      </div>
      <WordField
        id="word"
        input={input}
        text={text.value}
        refusal={refusal.value}
        placeholder="x0 x1^-1"
        onInput={(typed) => typeWord(typed, performance.now())}
      />
      <Length />
      <ReadingMessage id="word" text={text.value} reading={reading.value} refusal={refusal.value} />
    </div>
  );
}
