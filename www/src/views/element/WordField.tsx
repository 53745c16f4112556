// A text box for a word, and the message that says how it was read or why it was refused.

import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ReadWord, Refusal, Several } from "../../engine/element";
import { Word } from "../common/Maths";
import { useSize } from "../common/useSize";
import { Conventions, Notes, Readings } from "./Remarks";

/** In pixels. */
const CHARACTER_WIDTH = 10.6;
const PADDING = 40;

interface FieldProps {
  id: string;
  text: string;
  refusal: Refusal | undefined;
  onInput: (text: string) => void;
  input?: RefObject<HTMLTextAreaElement | null>;
  placeholder: string;
}

/** A text box cannot underline part of its text, so a copy that can lies behind it. */
export function WordField({ id, text, refusal, onInput, input, placeholder }: FieldProps): JSX.Element {
  const own = useRef<HTMLTextAreaElement>(null);
  const box = input ?? own;
  const copy = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame).value;
  const perLine = width > 0 ? Math.max(1, (width - PADDING) / CHARACTER_WIDTH) : Number.POSITIVE_INFINITY;
  const followScroll = (): void => {
    if (copy.current && box.current) copy.current.scrollTop = box.current.scrollTop;
  };
  useLayoutEffect(followScroll);
  return (
    <div ref={frame} class="word-field">
      {refusal && (
        <div ref={copy} class="underlay" aria-hidden="true">
          {text.slice(0, refusal.start)}
          <mark>{text.slice(refusal.start, refusal.end) || " "}</mark>
          {text.slice(refusal.end)}{" "}
        </div>
      )}
      <textarea
        ref={box}
        id={id}
        rows={Math.min(3, Math.max(text.split("\n", 3).length, Math.ceil(text.length / perLine)))}
        value={text}
        placeholder={placeholder}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        aria-invalid={refusal !== undefined}
        aria-describedby={`${id}-reading`}
        onInput={(event) => onInput(event.currentTarget.value)}
        onScroll={followScroll}
      />
    </div>
  );
}

/** In a longer text the underline may be scrolled out of sight, so the message quotes the place. */
const MAX_LENGTH_IN_SIGHT = 200;

interface MessageProps {
  id: string;
  text: string;
  reading: ReadWord | undefined;
  refusal: Refusal | undefined;
  /** Takes the text of one of several readings. */
  onChoose: (text: string) => void;
}

/** A cause that starts with a generator keeps its case, since X and A mean something else. */
const capitalised = (cause: string): string =>
  /^(a (?!is )|[a-z]{2})/.test(cause) ? cause[0]?.toUpperCase() + cause.slice(1) : cause;

const severalName = ({ holds }: Several): string => (holds === undefined ? "a list" : "a relation");

/** How a field's text was read, or why it was not. */
export function ReadingMessage({ id, text, reading, refusal, onChoose }: MessageProps): JSX.Element {
  if (refusal) {
    const { start, end, cause, hint } = refusal;
    // The button is about to vanish.
    const choose = (chosen: string): void => {
      document.getElementById(id)?.focus();
      onChoose(chosen);
    };
    return (
      <p id={`${id}-reading`} class="reading" role="alert">
        <b>{capitalised(cause)}.</b> To mend it: {hint}
        {text.length > MAX_LENGTH_IN_SIGHT && (
          <code>
            {" "}
            …{text.slice(Math.max(0, start - 20), start)}
            <mark>{text.slice(start, Math.min(end, start + 40)) || " "}</mark>…
          </code>
        )}
        <Readings refusal={refusal} onChoose={choose} />
      </p>
    );
  }
  return (
    <p id={`${id}-reading`} class="reading">
      {reading && (
        <span class="read-as">
          Read as {reading.several ? severalName(reading.several) : <Word text={reading.word} longest={110} />}
        </span>
      )}
      <Conventions conventions={reading?.conventions ?? []} />
      <Notes notes={reading?.notes ?? []} />
    </p>
  );
}
