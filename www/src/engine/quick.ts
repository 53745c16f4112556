// One worker that stays, for questions that take a moment and need no Cancel.

import type { Remote } from "comlink";
import { isDeath } from "./failure";
import { Helper } from "./helper";
import type { WorkerApi } from "./worker";

export type Question<T> = (api: Remote<WorkerApi>) => Promise<T>;

let shared: Helper | undefined;

export async function askWorker<T>(question: Question<T>): Promise<T> {
  shared ??= new Helper();
  const helper = shared;
  try {
    return await helper.call(question);
  } catch (error) {
    if (isDeath(error) && shared === helper) {
      shared = undefined;
      // Its other calls must hear of the death first.
      setTimeout(() => helper.stop());
    }
    throw error;
  }
}
