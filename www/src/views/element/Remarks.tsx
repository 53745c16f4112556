// The conventions that a reading relied on, and the notes on what it skipped or assumed.

import type { JSX } from "preact";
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
