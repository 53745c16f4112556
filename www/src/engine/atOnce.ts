// The workers' WebAssembly, run on the main thread too, for the editor and the moving stages of a product.
// They need an answer within the frame, and their code would make the first load too large.

import { signal } from "@preact/signals";
import * as wasm from "../../pkg/worker/worker.js";
import { messageOf } from "./failure";
import { workerModule } from "./workerModule";

export type * from "../../pkg/worker/worker.js";

export interface Outcome<T> {
  answer?: T;
  refusal?: string;
}

export const hasStarted = signal(false);
let isRunning = false;

async function start(): Promise<void> {
  const module = await workerModule();
  wasm.forgetInstance();
  await wasm.default({ module_or_path: module });
  isRunning = true;
  hasStarted.value = true;
}

/** There is neither an answer nor a refusal until `hasStarted`. */
export function askAtOnce<T>(question: (core: typeof wasm) => T): Outcome<T> {
  if (!isRunning) return {};
  try {
    return { answer: question(wasm) };
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) return { refusal: messageOf(error) };
    isRunning = false;
    void start();
    return { refusal: "the WebAssembly stopped with an internal error, and has been restarted" };
  }
}

void start();
