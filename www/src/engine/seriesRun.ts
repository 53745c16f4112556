// Computes f(0..N) on a pool of workers, one part each at a time, while one more worker joins the parts.

import { batch, signal } from "@preact/signals";
import type { Remote } from "comlink";
import { messageOf } from "./failure";
import { forgetParts, loadPart, savePart } from "./savedParts";
import { type Cost, type GrowingSeries, type GrowthRow, type PartVerdict, WorkerHandle } from "./workerHandle";

/** The pool takes fewer workers than cores where they would pass this together. */
const POOL_BYTES = 400e6;
const MOST_WORKERS = 12;
/** Work that is expected to take longer waits for a click. */
const MOST_SECONDS_UNASKED = 0.5;

/** Redrawing the plots and the bar takes a core from the count, so it is done no more often than this. */
const SECONDS_BETWEEN_UPDATES = 0.5;

/** The most terms that any run has checked. Each new run starts from them. */
let termsSoFar: string[] = [];

export type RunStatus = "running" | "done" | "paused" | "failed";

export function poolSize(cost: Cost): number {
  const affordable = Math.floor(POOL_BYTES / cost.bytes_per_part);
  return Math.max(1, Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS, affordable, cost.parts));
}

export function expectedSeconds(cost: Cost, parts: number = cost.parts): number {
  return Math.ceil(parts / poolSize(cost)) * cost.seconds_per_part;
}

export class SeriesRun {
  readonly status = signal<RunStatus>("running");
  readonly rows = signal<GrowthRow[]>([]);
  readonly bound = signal<[string, number] | undefined>(undefined);
  readonly bfileNote = signal<string | undefined>(undefined);
  /** From 0 to 1. */
  readonly share = signal(0);
  readonly secondsLeft = signal<number | undefined>(undefined);
  readonly failure = signal("");
  readonly isUnsaved = signal(false);

  #pool: WorkerHandle[] = [];
  #joiner: WorkerHandle | undefined;
  #series: Remote<GrowingSeries> | undefined;

  constructor(
    readonly last: number,
    isAskedFor: boolean,
  ) {
    this.#run(isAskedFor).catch((error: unknown) => {
      this.failure.value = messageOf(error);
      this.#end("failed");
    });
  }

  /** The terms so far stay, and so do the saved parts. */
  cancel(): void {
    this.#end("paused");
    // Shows what has been joined since the last update.
    this.#publish().catch(() => undefined);
  }

  dispose(): void {
    this.cancel();
    this.#joiner?.stop();
  }

  export(format: "csv" | "bfile" | "distancesCsv"): Promise<string> {
    return this.#withSeries((series) => series[format]());
  }

  #end(status: RunStatus): void {
    for (const worker of this.#pool.splice(0)) worker.stop();
    if (this.#isRunning()) this.status.value = status;
  }

  #isRunning(): boolean {
    return this.status.peek() === "running";
  }

  async #withSeries<T>(work: (series: Remote<GrowingSeries>) => Promise<T>): Promise<T> {
    const [joiner, series] = [this.#joiner, this.#series];
    if (!joiner || !series) throw new Error("no terms have been computed");
    return joiner.call(() => work(series));
  }

  async #run(isAskedFor: boolean): Promise<void> {
    const joiner = new WorkerHandle();
    this.#joiner = joiner;
    this.#series = await joiner.call((api) => api.growingSeries(this.last, termsSoFar));
    await this.#publish();
    if (this.rows.value.length > this.last) return this.#end("done");

    const cost = await joiner.call((api) => api.growthCost(this.last));
    const saved = await Promise.all(Array.from({ length: cost.parts }, (_, place) => loadPart(place)));
    const verdicts = await Promise.all(saved.map((part) => (part === undefined ? undefined : this.#add(part))));
    await this.#publish();
    const missing = [...verdicts.keys()].filter((place) => verdicts[place] !== "used");
    this.share.value = 1 - missing.length / cost.parts;
    this.secondsLeft.value = expectedSeconds(cost, missing.length);
    if (!this.#isRunning() || (!isAskedFor && this.secondsLeft.value > MOST_SECONDS_UNASKED)) return this.cancel();
    await this.#compute(missing, cost, async (place, part) => {
      if (verdicts[place] === "laterFormat" || this.isUnsaved.value) return;
      if (!(await savePart(place, part, saved[place]))) this.isUnsaved.value = true;
    });
    await this.#publish();
    this.#end("done");
  }

  async #compute(queue: number[], cost: Cost, save: (place: number, part: string) => Promise<void>): Promise<void> {
    const shares = new Map(queue.map((place) => [place, 0]));
    const start = performance.now();
    let [secondsAtUpdate, hasNewTerms] = [0, false];
    const advance = (place: number, share: number): void => {
      shares.set(place, Math.max(share, shares.get(place) ?? 0));
      const seconds = (performance.now() - start) / 1000;
      if (seconds - secondsAtUpdate < SECONDS_BETWEEN_UPDATES) return;
      secondsAtUpdate = seconds;
      const done = [...shares.values()].reduce((sum, each) => sum + each);
      const left = shares.size - done;
      this.share.value = 1 - left / cost.parts;
      if (seconds > 1) this.secondsLeft.value = (seconds * left) / done;
      // A failure here also fails the joining of the next part, which reports it.
      if (hasNewTerms) this.#publish().catch(() => undefined);
      hasNewTerms = false;
    };
    const finish = async (place: number, part: string): Promise<void> => {
      if ((await this.#add(part)) !== "used") throw new Error("a worker returned a damaged part");
      hasNewTerms = true;
      await save(place, part);
    };
    const work = async (worker: WorkerHandle): Promise<void> => {
      let joining: Promise<void> | undefined;
      for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
        const place = next;
        const onProgress = worker.listener((share) => advance(place, share));
        // The last part is joined while this one is computed.
        const [part] = await Promise.all([
          worker.call((api) => api.computePart(this.last, place, onProgress)),
          joining,
        ]);
        advance(place, 1);
        joining = finish(place, part);
      }
      await joining;
    };
    this.#pool = Array.from({ length: Math.min(poolSize(cost), queue.length) }, () => new WorkerHandle());
    await Promise.all(this.#pool.map(work));
  }

  async #add(part: string): Promise<PartVerdict> {
    const verdict = await this.#withSeries((series) => series.add(part));
    if (verdict !== "failedCheck") return verdict;
    this.isUnsaved.value = true;
    await forgetParts();
    throw new Error("a term failed its check against a spare modulus, so the saved parts have been discarded");
  }

  async #publish(): Promise<void> {
    const { rows, bound, bfile_note } = await this.#withSeries((series) => series.newTerms());
    if (rows.length === 0) return;
    batch(() => {
      this.rows.value = [...this.rows.value, ...rows];
      this.bound.value = bound;
      this.bfileNote.value = bfile_note;
    });
    if (this.rows.value.length > termsSoFar.length) termsSoFar = this.rows.value.map((row) => row.value);
  }
}
