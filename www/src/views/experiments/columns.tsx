// An experiment's numbers, as a table.

import type { JSX } from "preact";
import type { Columns } from "../../engine/workerHandle";
import { abridged } from "../common/Maths";
import { PagedTable } from "../common/PagedTable";
import { TableDownloads } from "../common/TableFiles";

export const TABLE_LABEL = "counts";

export const inWords = (heading: string): string => heading.replaceAll("_", " ");

interface Props {
  title?: string;
  columns: Columns;
  stem: string;
}

export function CountsTable({ title = "The counts, all exact", columns, stem }: Props): JSX.Element {
  return (
    <>
      <div class="bar spaced">
        <h3>{title}</h3>
        <div class="tools strong">
          <TableDownloads stem={stem} table={() => columns.packed} />
        </div>
      </div>
      <PagedTable
        label={TABLE_LABEL}
        offers="latex"
        headings={columns.headings.map(inWords)}
        rows={columns.rows}
        cellsInFull={(row) => row}
        cells={(row) => row.map((cell) => abridged(cell, 12))}
      />
    </>
  );
}
