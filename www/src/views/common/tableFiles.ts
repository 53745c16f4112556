// A table as a file.

import { askWorker } from "../../engine/quick";

/** Gives a table as the core packed it. */
export type TableSource = () => string | undefined | Promise<string>;

export async function tableFile(source: TableSource, format: "csv" | "json" | "latex"): Promise<string> {
  const table = (await source()) ?? "";
  return askWorker((api) => api.tableFile(table, format));
}
