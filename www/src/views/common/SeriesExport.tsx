// Downloads of a series, as a table and as a b-file.

import type { JSX } from "preact";
import { DownloadButton } from "./Buttons";
import { TableDownloads, type TableSource } from "./TableFiles";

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
        <TableDownloads stem={name} table={table} />
        <DownloadButton file={`${name}-bfile.txt`} content={bfile}>
          Download b-file
        </DownloadButton>
      </div>
      {bfileNote && <p role="note">{bfileNote}</p>}
    </div>
  );
}
