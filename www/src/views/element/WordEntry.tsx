// The top of the Element view: the word, the settings that it is read with, and its length.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { reading, refusal, snapshot } from "../../engine/element";
import { editorKind, first, isDrawingApart, startTreePair } from "../../state/drawing";
import { text, typeWord } from "../../state/word";
import { Invitation } from "../drawing/Invitation";
import { TypedAside } from "../drawing/TypedAside";
import { Unfinished } from "../drawing/Unfinished";
import { CopyLink } from "./CopyLink";
import { Gallery } from "./Gallery";
import { RecentWords, SetAside } from "./KeptWords";
import { Settings } from "./Settings";
import { useCaret } from "./useCaret";
import { ReadingMessage, WordField } from "./WordField";

function Length(): JSX.Element {
  const shown = snapshot.value;
  const isPrefix = shown !== undefined && shown.letters !== reading.value?.letters;
  const whole = reading.value?.several ? "Length of the first" : "Length";
  const isStale = refusal.value !== undefined || isDrawingApart.value;
  return (
    <p class={isStale ? "length stale" : "length"} aria-live="polite" aria-atomic="true">
      <span>{isStale && shown ? "Last length" : isPrefix ? "Length so far" : whole}</span>
      <b data-testid="length">{shown?.length}</b>
    </p>
  );
}

function Box(): JSX.Element {
  const input = useRef<HTMLTextAreaElement>(null);
  const { listeners, afterEdit, isHalfTyped } = useCaret(input);
  return (
    <>
      <div class="box" {...listeners}>
        <WordField
          id="word"
          input={input}
          text={text.value}
          refusal={isHalfTyped ? undefined : refusal.value}
          placeholder="x0 x1^-1"
          onInput={(typed) => [typeWord(typed, performance.now()), afterEdit()]}
        />
      </div>
      {isHalfTyped ? (
        <p id="word-reading" class="reading">
          Not finished yet: {refusal.value?.hint}
        </p>
      ) : (
        <ReadingMessage
          id="word"
          text={text.value}
          reading={reading.value}
          refusal={refusal.value}
          onChoose={(chosen) => typeWord(chosen, performance.now())}
        />
      )}
    </>
  );
}

export function WordEntry(): JSX.Element {
  return (
    <div class="entry">
      <div class="bar">
        <label for="word">Word</label>
        <span class="aside wide-only">Type, or paste from LaTeX, a PDF, GAP, Sage or Magma.</span>
        <div class="tools">
          <Gallery />
          <Settings />
          <RecentWords />
          <CopyLink />
        </div>
      </div>
      <Box />
      <Length />
      {!editorKind.value && snapshot.value && <Invitation />}
      <SetAside />
      {!editorKind.value && <Unfinished of={first} onResume={startTreePair} />}
      {!editorKind.value && <TypedAside of={first} />}
    </div>
  );
}
