// What runs in each worker.

import { expose, proxy } from "comlink";
import * as wasm from "../../pkg/worker/worker.js";

const { default: init, initSync: _initSync, forgetInstance: _forgetInstance, GrowingSeries, ...functions } = wasm;

const api = {
  ...functions,
  start: async (module: WebAssembly.Module): Promise<void> => void (await init({ module_or_path: module })),
  growingSeries: (last: number, known: string[]) => proxy(new GrowingSeries(last, known)),
};

export type WorkerApi = typeof api;
expose(api);
