// The conventions that a reading relied on, the notes on what it skipped, and the choice between several readings.

import type { JSX } from "preact";
import type { Refusal } from "../../engine/element";
import { Typeset } from "../common/Maths";

export function Conventions({ conventions }: { conventions: string[] }): JSX.Element {
  return (
    <>
      {conventions.map((convention) => (
        <span key={convention} class="convention">
          <Typeset text={convention} />
        </span>
      ))}
    </>
  );
}

export function Notes({ notes }: { notes: string[] }): JSX.Element {
  return (
    <>
      {notes.map((note) => (
        <span key={note} class="reading-note">
          <b>Note:</b> <Typeset text={note} />.
        </span>
      ))}
    </>
  );
}

/** A button shows only so much of its text. */
const MAX_READING_SHOWN = 120;

interface ReadingsProps {
  refusal: Refusal | undefined;
  onChoose: (text: string) => void;
}

/** A button for each reading of a text that has several. */
export function Readings({ refusal, onChoose }: ReadingsProps): JSX.Element | null {
  if (!refusal?.readings.length) return null;
  return (
    <span class="readings">
      {refusal.readings.map(({ meaning, text }) => (
        <button key={meaning} type="button" onClick={() => onChoose(text)}>
          Read {meaning}{" "}
          <code>{text.length > MAX_READING_SHOWN ? `${text.slice(0, MAX_READING_SHOWN)}…` : text.trim()}</code>
        </button>
      ))}
    </span>
  );
}
