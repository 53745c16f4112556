// Downloads the workers' WebAssembly. Work waits for it, so that a bad connection is never taken for a bad answer.

import { signal } from "@preact/signals";
import wasmUrl from "../../pkg/worker/worker_bg.wasm?url";
import { compile } from "./compile";
import { messageOf } from "./failure";

/** After this long, the user is told what the page is waiting for. */
const PATIENCE_MS = 20_000;

/** Why the module has not arrived, while work is waiting for it. */
export const downloadTrouble = signal<string | undefined>(undefined);

let deliver: (module: WebAssembly.Module) => void;
const arrival = new Promise<WebAssembly.Module>((resolve) => {
  deliver = resolve;
});
let hasArrived = false;
let isAskedFor = false;

export async function downloadAgain(): Promise<void> {
  const report = (trouble: string): void => {
    if (!hasArrived) downloadTrouble.value = trouble;
  };
  downloadTrouble.value = undefined;
  const timer = setTimeout(() => report("it is taking a long time"), PATIENCE_MS);
  try {
    deliver(await compile(wasmUrl));
    hasArrived = true;
    downloadTrouble.value = undefined;
  } catch (error) {
    report(messageOf(error));
  } finally {
    clearTimeout(timer);
  }
}

/** It never fails: after trouble it settles when a later try succeeds. Each new call is such a try. */
export function workerModule(): Promise<WebAssembly.Module> {
  if (!isAskedFor || downloadTrouble.peek() !== undefined) void downloadAgain();
  isAskedFor = true;
  return arrival;
}

addEventListener("online", () => {
  if (downloadTrouble.peek() !== undefined) void downloadAgain();
});
