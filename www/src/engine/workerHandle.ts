// The main thread's hold on one worker: it starts the worker, calls it, notices its death and stops it.

import { proxy, type Remote, wrap } from "comlink";
import { Death } from "./failure";
import type { WorkerApi } from "./worker";
import WasmWorker from "./worker?worker&inline";
import { workerModule } from "./workerModule";

export type * from "../../pkg/worker/worker.js";

/** A browser that kills a worker, for its memory say, sends no event. So long silence counts as death. */
const MAX_SILENT_SECONDS = 60;

/** One worker. It cannot be interrupted, so stopping it ends it, and a call that was under way never answers. */
export class WorkerHandle {
  readonly #worker = new WasmWorker();
  readonly #api = wrap<WorkerApi>(this.#worker);
  readonly #death: Promise<never>;
  readonly #started: Promise<void>;
  #watch: ReturnType<typeof setInterval> | undefined;
  #calls = 0;
  #silentSeconds = 0;
  #hasModule = false;
  #isStopped = false;

  constructor() {
    this.#death = new Promise((_, reject) => {
      const die = (why: string): void => reject(new Death(`a worker ${why}`));
      this.#worker.addEventListener("error", (event) => die(`died (${event.message || "it could not start"})`));
      // Counting ticks, and not time, forgives a computer that slept.
      this.#watch = setInterval(() => {
        this.#silentSeconds = this.#hasModule && this.#calls > 0 ? this.#silentSeconds + 1 : 0;
        if (this.#silentSeconds > MAX_SILENT_SECONDS) die("stopped answering, perhaps for lack of memory");
      }, 1000);
    });
    this.#started = workerModule().then((module) => {
      this.#hasModule = true;
      return this.#api.start(module);
    });
    // Each call reports these. With no call under way, there is no one to tell.
    for (const promise of [this.#death, this.#started]) promise.catch(() => undefined);
  }

  async call<T>(work: (api: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    this.#calls += 1;
    const answer = Promise.race([this.#death, this.#started.then(() => work(this.#api))]);
    await answer.catch(() => undefined);
    [this.#calls, this.#silentSeconds] = [this.#calls - 1, 0];
    return this.#isStopped ? new Promise(() => undefined) : answer;
  }

  /** Wraps a listener so that the worker can call it, which also shows that the worker lives. */
  listener(listen: (share: number) => void): (share: number) => void {
    return proxy((share: number) => {
      this.#silentSeconds = 0;
      if (!this.#isStopped) listen(share);
    });
  }

  stop(): void {
    this.#isStopped = true;
    clearInterval(this.#watch);
    this.#worker.terminate();
  }
}
