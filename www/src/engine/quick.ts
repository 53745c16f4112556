// One worker that stays, for questions that take a moment and need no Cancel.

import type { Remote } from "comlink";
import { isDeath } from "./failure";
import type { WorkerApi } from "./worker";
import { WorkerHandle } from "./workerHandle";

export type Question<T> = (api: Remote<WorkerApi>) => Promise<T>;

let shared: WorkerHandle | undefined;

export async function askWorker<T>(question: Question<T>): Promise<T> {
  shared ??= new WorkerHandle();
  const worker = shared;
  try {
    return await worker.call(question);
  } catch (error) {
    if (isDeath(error) && shared === worker) {
      shared = undefined;
      // Its other calls must hear of the death first.
      setTimeout(() => worker.stop());
    }
    throw error;
  }
}
