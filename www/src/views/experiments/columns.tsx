// An experiment's exact counts, as a table.

import type { JSX } from "preact";
import type { Columns } from "../../engine/workerHandle";
import { DownloadButton } from "../common/Buttons";
import { abridged } from "../common/Maths";
import { PagedTable } from "../common/PagedTable";
import { tableFile } from "../common/tableFiles";

export const TABLE_LABEL = "counts";

export const inWords = (heading: string): string => heading.replaceAll("_", " ");

export function CountsTable({ columns, stem }: { columns: Columns; stem: string }): JSX.Element {
  return (
    <>
      <div class="bar spaced">
        <h3>The counts, all exact</h3>
        <div class="tools strong">
          <DownloadButton file={`${stem}.csv`} content={() => tableFile(() => columns.packed, "csv")}>
            Download CSV
          </DownloadButton>
        </div>
      </div>
      <PagedTable
        label={TABLE_LABEL}
        headings={columns.headings.map(inWords)}
        rows={columns.rows}
        cellsInFull={(row) => row}
        cells={(row) => row.map((cell) => abridged(cell, 12))}
      />
    </>
  );
}
