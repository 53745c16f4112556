// Computes a series on a pool of workers, one part each at a time, while one more worker joins the parts.

import { batch, signal } from "@preact/signals";
import type { Remote } from "comlink";
import { messageOf } from "./failure";
import { noteEnd, noteStart } from "./running";
import { forgetParts, loadPart, savePart } from "./savedParts";
import type { WorkerApi } from "./worker";
import { type Cost, type PartVerdict, type SeriesWord, WorkerHandle } from "./workerHandle";

/** The pool takes fewer workers than cores where they would pass this together. */
const POOL_BYTES = 400e6;
const MAX_WORKERS = 12;
/** Work that is expected to take longer waits for a click. */
const MAX_SECONDS_UNASKED = 0.5;

/** Redrawing the plots and the bar takes a core from the count, so it is done no more often than this. */
const SECONDS_BETWEEN_UPDATES = 0.5;

export type RunStatus = "running" | "done" | "paused" | "failed";

/** What a joining worker tells: the rows that are new, and all that follows from the terms so far. */
export interface News {
  rows: unknown[];
}

/** The series in a joining worker. */
export interface Growing<N extends News> {
  add: (series: SeriesWord, part: string) => Promise<PartVerdict>;
  isWhole: (series: SeriesWord) => Promise<boolean>;
  newTerms: () => Promise<N>;
  bfile: () => Promise<string>;
}

export interface Count<G extends Growing<N>, N extends News> {
  /** What is counted, such as "f". */
  letter: string;
  /** In the order in which their parts are computed. */
  series: SeriesWord[];
  open: (api: Remote<WorkerApi>, last: number) => Promise<G>;
  remember: (rows: N["rows"], news: N) => void;
}

/** One part, and the text that storage held for it. */
interface Task {
  cost: Cost;
  place: number;
  saved: string | undefined;
  verdict: PartVerdict | undefined;
}

function poolSize(cost: Cost): number {
  const affordable = Math.floor(POOL_BYTES / cost.bytes_per_part);
  return Math.max(1, Math.min(navigator.hardwareConcurrency || 1, MAX_WORKERS, affordable, cost.parts));
}

export function expectedSeconds(cost: Cost, parts: number = cost.parts): number {
  return Math.ceil(parts / poolSize(cost)) * cost.seconds_per_part;
}

export const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

export class SeriesRun<G extends Growing<N>, N extends News> {
  readonly status = signal<RunStatus>("running");
  readonly rows = signal<N["rows"]>([]);
  readonly news = signal<N | undefined>(undefined);
  /** From 0 to 1. */
  readonly share = signal(0);
  readonly secondsLeft = signal<number | undefined>(undefined);
  readonly failure = signal("");
  readonly isUnsaved = signal(false);

  #pool: WorkerHandle[] = [];
  #joiner: WorkerHandle | undefined;
  #series: G | undefined;

  constructor(
    readonly count: Count<G, N>,
    readonly last: number,
    /** Whether the user has pressed the button. That may happen while the run is still finding its saved parts. */
    public isAskedFor: boolean,
  ) {
    this.#run().catch((error: unknown) => {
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

  #end(status: RunStatus): void {
    for (const worker of this.#pool.splice(0)) worker.stop();
    noteEnd(this);
    if (this.#isRunning()) this.status.value = status;
  }

  #isRunning(): boolean {
    return this.status.peek() === "running";
  }

  /** Puts a question to the series, such as for a file of its terms so far. */
  async ask<T>(question: (series: G) => Promise<T>): Promise<T> {
    const [joiner, series] = [this.#joiner, this.#series];
    if (!joiner || !series) throw new Error("no terms have been computed");
    return joiner.call(() => question(series));
  }

  async #run(): Promise<void> {
    const joiner = new WorkerHandle();
    this.#joiner = joiner;
    this.#series = await joiner.call((api) => this.count.open(api, this.last));
    await this.#publish();

    const costs: Cost[] = [];
    for (const word of this.count.series) {
      if (await this.ask((series) => series.isWhole(word))) continue;
      costs.push(await joiner.call((api) => api.costOf(word, this.last)));
    }
    if (costs.length === 0) return this.#end("done");

    const places = (cost: Cost): number[] => [...Array(cost.parts).keys()];
    const tasks = await Promise.all(costs.flatMap((cost) => places(cost).map((place) => this.#load(cost, place))));
    await this.#publish();
    const missing = tasks.filter(({ verdict }) => verdict !== "used");
    const workOf = (some: Task[]): number => sum(some.map(({ cost }) => cost.seconds_per_part));
    this.share.value = 1 - workOf(missing) / workOf(tasks);
    const secondsFor = (cost: Cost): number =>
      expectedSeconds(cost, missing.filter((task) => task.cost === cost).length);
    this.secondsLeft.value = sum(costs.map(secondsFor));
    if (!this.#isRunning() || (!this.isAskedFor && this.secondsLeft.value > MAX_SECONDS_UNASKED)) return this.cancel();
    noteStart(this, `${this.count.letter}(n) up to n = ${this.last}`, () => this.share.value);
    await this.#compute(missing, Math.min(...costs.map(poolSize)), workOf(tasks));
    await this.#publish();
    this.#end("done");
  }

  async #load(cost: Cost, place: number): Promise<Task> {
    const saved = await loadPart(cost.series, place);
    return { cost, place, saved, verdict: saved === undefined ? undefined : await this.#add(cost.series, saved) };
  }

  async #save({ cost, place, saved, verdict }: Task, part: string): Promise<void> {
    if (verdict === "laterFormat" || this.isUnsaved.value) return;
    if (!(await savePart(cost.series, place, part, saved))) this.isUnsaved.value = true;
  }

  /** Work is measured in the seconds that it is expected to take. */
  async #compute(queue: Task[], workers: number, allWork: number): Promise<void> {
    const shares = new Map(queue.map((task) => [task, 0]));
    const start = performance.now();
    let [secondsAtUpdate, hasNewTerms] = [0, false];
    const advance = (task: Task, share: number): void => {
      shares.set(task, Math.max(share, shares.get(task) ?? 0));
      const seconds = (performance.now() - start) / 1000;
      if (seconds - secondsAtUpdate < SECONDS_BETWEEN_UPDATES) return;
      secondsAtUpdate = seconds;
      const done = sum([...shares].map(([{ cost }, share]) => share * cost.seconds_per_part));
      const left = sum([...shares].map(([{ cost }, share]) => (1 - share) * cost.seconds_per_part));
      this.share.value = 1 - left / allWork;
      if (seconds > 1) this.secondsLeft.value = (seconds * left) / done;
      // A failure here also fails the joining of the next part, which reports it.
      if (hasNewTerms) this.#publish().catch(() => undefined);
      hasNewTerms = false;
    };
    const finish = async (task: Task, part: string): Promise<void> => {
      if ((await this.#add(task.cost.series, part)) !== "used") throw new Error("a worker returned a damaged part");
      hasNewTerms = true;
      await this.#save(task, part);
    };
    const work = async (worker: WorkerHandle): Promise<void> => {
      let joining: Promise<void> | undefined;
      for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
        const task = next;
        const onProgress = worker.listener((share) => advance(task, share));
        // The last part is joined while this one is computed.
        const [part] = await Promise.all([
          worker.call((api) => api.computePart(task.cost.series, this.last, task.place, onProgress)),
          joining,
        ]);
        advance(task, 1);
        joining = finish(task, part);
      }
      await joining;
    };
    this.#pool = Array.from({ length: Math.min(workers, queue.length) }, () => new WorkerHandle());
    await Promise.all(this.#pool.map(work));
  }

  async #add(word: SeriesWord, part: string): Promise<PartVerdict> {
    const verdict = await this.ask((series) => series.add(word, part));
    if (verdict !== "failedCheck") return verdict;
    this.isUnsaved.value = true;
    await forgetParts(word);
    throw new Error("a term failed its check against a spare modulus, so the saved parts have been discarded");
  }

  async #publish(): Promise<void> {
    const news = await this.ask((series) => series.newTerms());
    batch(() => {
      if (news.rows.length > 0) this.rows.value = [...this.rows.value, ...news.rows];
      this.news.value = news;
    });
    this.count.remember(this.rows.value, news);
  }
}

/** The run of one of the counts. */
export type RunOf<C> = C extends Count<infer G, infer N> ? SeriesRun<G, N> : never;
