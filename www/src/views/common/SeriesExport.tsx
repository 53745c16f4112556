// Downloads of a series, as CSV and as a b-file.

import type { JSX } from "preact";
import { DownloadButton } from "./Buttons";
import { type TableSource, tableFile } from "./tableFiles";

interface Props {
  /** The start of each file's name. */
  name: string;
  table: TableSource;
  bfile: () => string | Promise<string>;
  /** What someone who submits the b-file must know. */
  bfileNote?: string;
}

export function SeriesExport({ name, table, bfile, bfileNote }: Props): JSX.Element {
  return (
    <div class="series-export">
      <div class="tools strong">
        <DownloadButton file={`${name}.csv`} content={() => tableFile(table, "csv")}>
          Download CSV
        </DownloadButton>
        <DownloadButton file={`${name}-bfile.txt`} content={bfile}>
          Download b-file
        </DownloadButton>
      </div>
      {bfileNote && <p role="note">{bfileNote}</p>}
      <p class="aside">
        A spreadsheet keeps only 15 digits of a number, so import the integers as text. In LibreOffice, select their
        columns in the import dialogue and set Column type to Text. In Excel, use Data › From Text/CSV and choose “Do
        not detect data types”.
      </p>
    </div>
  );
}
