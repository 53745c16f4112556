// The verdict on a relation with its sides, or the table of a list. Each element opens by itself.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { ask, reading, refusal, type Summary } from "../../engine/element";
import { askWorker } from "../../engine/quick";
import { openWord } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { counted, Word } from "../common/Maths";
import { PagedTable } from "../common/PagedTable";
import { type Loader, Part } from "../common/Part";

const ROWS_ON_A_PAGE = 8;

function Rows({ rows, noun }: { rows: Summary[]; noun: string }): JSX.Element {
  return (
    <PagedTable
      label={`${noun}s`}
      pageSize={ROWS_ON_A_PAGE}
      headings={[noun, "word", "length", "normal form", "alone"]}
      rows={rows}
      cellsInFull={({ word, length, normal_form }, place) => [place + 1, word, length, normal_form]}
      cells={({ word, length, normal_form }, place) => [
        place + 1,
        <Word key="word" text={word} longest={70} />,
        length,
        <Word key="normal" text={normal_form} longest={70} />,
        <button
          key="open"
          type="button"
          class="quiet"
          aria-label={`Open ${noun} ${place + 1}`}
          onClick={() => openWord(word)}
        >
          Open
        </button>,
      ]}
    />
  );
}

function Side({ row, number }: { row: Summary; number: number }): JSX.Element | null {
  const svg = ask((core) => core.smallForestSvg(row.normal_form));
  if (svg === undefined) return null;
  return (
    <figure>
      {/* The core writes this markup from numbers and labels. None of the user's text is in it. */}
      <div class="still" dangerouslySetInnerHTML={{ __html: svg }} />
      <figcaption>
        Side {number}: <Word text={row.word} longest={40} />
      </figcaption>
    </figure>
  );
}

const classes: Loader<{ words: string[] }> = () => import("../dynamics/Classes");

function Sorted({ rows }: { rows: Summary[] }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <details onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
      <summary>Sort them into conjugacy classes</summary>
      {isOpen.value && <Part load={classes} props={{ words: rows.map((row) => row.normal_form) }} />}
    </details>
  );
}

function Exports({ rows }: { rows: Summary[] }): JSX.Element {
  const words = rows.map((row) => row.word);
  return (
    <div class="tools">
      {["GAP", "Sage", "LaTeX"].map((format) => (
        <CopyButton
          key={format}
          what={`the list for ${format}`}
          text={() => askWorker((api) => api.exportList(words, format.toLowerCase()))}
        >
          {`Copy the list for ${format}`}
        </CopyButton>
      ))}
    </div>
  );
}

export default function SeveralElements(): JSX.Element | null {
  const several = reading.value?.several;
  if (!several || refusal.value) return null;
  const { rows, holds } = several;
  return (
    <section class="several" aria-label={holds === undefined ? "List" : "Relation"}>
      <p role="status" data-testid="several">
        {holds === undefined && <b>A list of {counted(rows.length, "element")}.</b>}
        {holds === true && <b>The relation holds: its sides are the same element.</b>}
        {holds === false && <b>The relation fails: its sides are not the same element.</b>}{" "}
        <span class="aside">
          The rest of the page is about the first. After opening one, Back or Undo returns here.
        </span>
      </p>
      <Rows rows={rows} noun={holds === undefined ? "element" : "side"} />
      {holds === undefined && <Exports rows={rows} />}
      {holds === undefined && <Sorted rows={rows} />}
      {holds === false && (
        <div class="sides">
          {rows.slice(0, ROWS_ON_A_PAGE).map((row, place) => (
            <Side key={place} row={row} number={place + 1} />
          ))}
        </div>
      )}
    </section>
  );
}
