// Runs one long computation in a worker, with progress and Cancel.

import { signal } from "@preact/signals";
import type { Remote } from "comlink";
import { isDeath, messageOf } from "./failure";
import { noteEnd, noteStart } from "./running";
import type { WorkerApi } from "./worker";
import type { WorkerHandle } from "./workerHandle";

export type JobState<T> =
  | { status: "idle" }
  | { status: "running"; share: number | undefined }
  | { status: "done"; value: T }
  | { status: "failed"; message: string; isRefusal: boolean };

export type Work<T> = (api: Remote<WorkerApi>, onProgress: (share: number) => void) => Promise<T>;

function notDownloaded(): never {
  throw new Error("part of the page could not be downloaded, so check the connection and reload");
}

/**
 * Long work, one question at a time. Each question has a worker of its own, so no stale answer arrives, and the
 * memory, which WebAssembly never gives back, goes when the worker does.
 */
export class Job<T> {
  readonly state = signal<JobState<T>>({ status: "idle" });
  /** Whatever the caller uses to tell one question from another. */
  question: unknown;
  #worker: WorkerHandle | undefined;

  /** Work with a `name` goes on when its page is left, and is then listed at the top. */
  async start(question: unknown, work: Work<T>, name?: string): Promise<void> {
    this.reset(question);
    const starting = { status: "running", share: undefined } as const;
    this.state.value = starting;
    if (name) noteStart(this, name, () => (this.state.value.status === "running" ? this.state.value.share : 1));
    try {
      // The first diagram needs no worker, so that code is loaded only now.
      const { WorkerHandle } = await import("./workerHandle").catch(notDownloaded);
      if (this.state.peek() !== starting) return;
      const worker = new WorkerHandle();
      this.#worker = worker;
      const onProgress = worker.listener((share) => (this.state.value = { status: "running", share }));
      this.#end({ status: "done", value: await worker.call((api) => work(api, onProgress)) });
    } catch (error) {
      this.#end({ status: "failed", message: messageOf(error), isRefusal: !isDeath(error) });
    }
  }

  cancel(): void {
    this.#end({ status: "idle" });
  }

  /** Drops any answer, and waits to be started. */
  reset(question: unknown): void {
    this.cancel();
    this.question = question;
  }

  #end(state: JobState<T>): void {
    this.#worker?.stop();
    this.#worker = undefined;
    noteEnd(this);
    this.state.value = state;
  }

  /** The answer, once there is one. */
  get value(): T | undefined {
    const state = this.state.value;
    return state.status === "done" ? state.value : undefined;
  }
}
