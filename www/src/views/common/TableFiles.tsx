// The buttons that save a table, in each of its formats.

import type { JSX } from "preact";
import { askWorker } from "../../engine/quick";
import { DownloadButton } from "./Buttons";

/** Gives a table as the core packed it. */
export type TableSource = () => string | undefined | Promise<string>;

const EXTENSIONS = { xlsx: "xlsx", CSV: "csv", JSON: "json", LaTeX: "tex" };
type Format = keyof typeof EXTENSIONS;

export async function tableText(source: TableSource, format: Exclude<Format, "xlsx">): Promise<string> {
  const table = (await source()) ?? "";
  return askWorker((api) => api.tableFile(table, format.toLowerCase()));
}

async function tableFile(source: TableSource, format: Format): Promise<string | Blob> {
  if (format !== "xlsx") return tableText(source, format);
  const { writeWorkbook } = await import("../../engine/workbooks");
  return writeWorkbook((await source()) ?? "");
}

interface Props {
  /** The files' name, without the extension. */
  stem: string;
  table: TableSource;
}

/** `what` is in each button's accessible name. */
export function TableButtons({ stem, table, what, formats }: Props & { what: string; formats: Format[] }): JSX.Element {
  const button = (format: Format): JSX.Element => (
    <DownloadButton
      key={format}
      file={`${stem}.${EXTENSIONS[format]}`}
      content={() => tableFile(table, format)}
      label={`${format} of ${what}`}
    >
      {format}
    </DownloadButton>
  );
  return <>{formats.map(button)}</>;
}

/** For the main table of a page. */
export function TableDownloads({ stem, table }: Props): JSX.Element {
  return (
    <>
      <DownloadButton file={`${stem}.xlsx`} content={() => tableFile(table, "xlsx")}>
        Download xlsx, for a spreadsheet
      </DownloadButton>
      <DownloadButton file={`${stem}.csv`} content={() => tableFile(table, "CSV")}>
        Download CSV
      </DownloadButton>
      <TableButtons stem={stem} table={table} what="the whole table" formats={["JSON", "LaTeX"]} />
    </>
  );
}
