import { signal } from "@preact/signals";
import type { Remote } from "comlink";
import { Helper, messageOf } from "./helper";
import type { WorkerApi } from "./worker";

export type JobState<T> =
  | { status: "idle" }
  | { status: "running"; share: number | undefined }
  | { status: "done"; value: T }
  | { status: "failed"; message: string };

type Work<T> = (api: Remote<WorkerApi>, onProgress: (share: number) => void) => Promise<T>;

/** One question at a time for a worker. A new question replaces a busy worker, so no stale answer arrives. */
export class Job<T> {
  readonly state = signal<JobState<T>>({ status: "idle" });
  #helper: Helper | undefined;

  async start(work: Work<T>): Promise<void> {
    this.cancel();
    this.state.value = { status: "running", share: undefined };
    try {
      this.#helper ??= new Helper();
      const onProgress = this.#helper.listener((share) => {
        if (this.state.peek().status === "running") this.state.value = { status: "running", share };
      });
      this.state.value = { status: "done", value: await this.#helper.call((api) => work(api, onProgress)) };
    } catch (error) {
      this.cancel();
      this.state.value = { status: "failed", message: messageOf(error) };
    }
  }

  cancel(): void {
    if (this.state.peek().status === "running") {
      this.#helper?.stop();
      this.#helper = undefined;
    }
    this.state.value = { status: "idle" };
  }

  /** The answer, once there is one. */
  get value(): T | undefined {
    const state = this.state.value;
    return state.status === "done" ? state.value : undefined;
  }
}
