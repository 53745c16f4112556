// Reads and writes xlsx, with a WebAssembly module that is downloaded only when it is first needed.

import wasmUrl from "../../pkg/sheets/sheets_bg.wasm?url";
import { compile } from "./compile";
import type { Question } from "./quick";
import { WorkerHandle } from "./workerHandle";

let compiled: WebAssembly.Module | undefined;

/** A large workbook takes much memory, which goes when its worker does. */
async function inOwnWorker<T>(question: Question<T>): Promise<T> {
  const module = compiled ?? (await compile(wasmUrl));
  compiled = module;
  const worker = new WorkerHandle();
  return worker.call((api) => api.startSheets(module).then(() => question(api))).finally(() => worker.stop());
}

/** Gives its worksheets, packed. */
export const readWorkbook = (bytes: Uint8Array): Promise<string> => inOwnWorker((api) => api.readWorkbook(bytes));

export async function writeWorkbook(table: string): Promise<Blob> {
  const bytes = await inOwnWorker((api) => api.writeWorkbook(table));
  return new Blob([bytes.slice()], { type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" });
}
