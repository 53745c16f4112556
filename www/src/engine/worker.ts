// What runs in each worker.

import { expose, proxy } from "comlink";
import startSheets, { readWorkbook, writeWorkbook } from "../../pkg/sheets/sheets.js";
import * as wasm from "../../pkg/worker/worker.js";

const { default: init, initSync: _initSync, forgetInstance: _forgetInstance, ...exported } = wasm;
const { GrowingElements, GrowingGeodesics, ...functions } = exported;

const api = {
  ...functions,
  start: async (module: WebAssembly.Module): Promise<void> => void (await init({ module_or_path: module })),
  startSheets: async (module: WebAssembly.Module): Promise<void> =>
    void (await startSheets({ module_or_path: module })),
  readWorkbook,
  writeWorkbook,
  growingElements: (last: number, known: wasm.KnownTerms) => proxy(new GrowingElements(last, known)),
  growingGeodesics: (last: number, known: wasm.KnownTerms) => proxy(new GrowingGeodesics(last, known)),
};

export type WorkerApi = typeof api;
expose(api);
