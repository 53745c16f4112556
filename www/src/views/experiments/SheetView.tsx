// A sheet of words, which comes back with what is known of each beside it.

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Results } from "../../engine/results";
import type { Annotated, SheetOutcome } from "../../engine/workerHandle";
import { options } from "../../state/word";
import { abridged, counted, Word } from "../common/Maths";
import { DropZone, FileButton, type Opened } from "../common/OpenFile";
import { PagedTable } from "../common/PagedTable";
import { PageLink } from "../common/PageLink";
import { JobStatus } from "../common/Status";
import { OpenButton } from "../common/Still";
import { TableDownloads } from "../common/TableFiles";
import { ReadingSettings } from "./ExperimentForm";
import { chosenColumn, openedSheet, takeSheet } from "./openedSheet";

const sheets = new Results<SheetOutcome>();

function ColumnPicker({ choices }: { choices: string[] }): JSX.Element {
  return (
    <div class="controls">
      <label class="number-field">
        <span>Column</span>
        <select value={chosenColumn.value ?? ""} onChange={(event) => (chosenColumn.value = event.currentTarget.value)}>
          <option value="" disabled />
          {choices.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      {chosenColumn.value === undefined && <span role="status">Several columns hold words. Choose one.</span>}
    </div>
  );
}

function Sheet({
  name,
  sheet: { notes, refused, headings, rows, table },
}: {
  name: string;
  sheet: Annotated;
}): JSX.Element {
  return (
    <>
      <p class="headline" data-testid="sheet">
        <span>
          {name}: {counted(rows.length, "row")}
          {refused > 0 && `, of which ${refused.toLocaleString("en")} could not be read`}
        </span>
        <span class="aside">{notes.join(" ")}</span>
      </p>
      <div class="tools strong series-export">
        <TableDownloads stem={`${name.replace(/\.\w+$/, "")}-annotated`} table={() => table} />
      </div>
      <PagedTable
        label="rows"
        offers="nothing"
        wraps
        headings={[...headings.map((heading) => abridged(heading, 15)), "length", "normal form"]}
        rows={rows}
        cells={({ kept, length, normal_form, error }, place) => [
          ...kept.map((cell) => abridged(cell, 15)),
          length,
          <>
            <Word text={normal_form} longest={70} /> <span class="problem">{error}</span>
            {normal_form && <OpenButton word={normal_form} label={`Open row ${place + 1}`} />}
          </>,
        ]}
      />
    </>
  );
}

function Answer({ file: { name, content, serial } }: { file: Opened }): JSX.Element {
  const column = chosenColumn.value;
  const settings = options.value;
  const question = JSON.stringify([serial, column, settings]);
  useLayoutEffect(() => {
    sheets.turnTo(question, undefined);
    sheets.cancelOthers();
    sheets.start((api, onProgress) => api.annotateSheet(name, content, column, settings, onProgress), name);
  }, [question]);
  const job = sheets.job.value;
  const outcome = job.value;
  return (
    <>
      <JobStatus job={job} idle={`${name} was not finished. Open it again to start afresh.`} />
      {outcome && outcome.choices.length > 0 && <ColumnPicker choices={outcome.choices} />}
      {outcome?.sheet && <Sheet name={name} sheet={outcome.sheet} />}
    </>
  );
}

export default function SheetView(): JSX.Element {
  const file = openedSheet.value;
  return (
    <DropZone take={takeSheet}>
      <h2>A sheet of words</h2>
      <p class="lead">
        Drop an xlsx, CSV or TSV file anywhere, or a text with a word on each line. It comes back with its own columns,
        and beside each word its length, normal form, shortest words, tree pair and conjugacy class. The file stays on
        your computer. A sheet of numbers goes to <PageLink name="analysis">Analyse a series</PageLink>.
      </p>
      <div class="controls">
        <FileButton label="Sheet of words" take={takeSheet} />
        <ReadingSettings />
      </div>
      {file && <Answer file={file} />}
    </DropZone>
  );
}
