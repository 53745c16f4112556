// Keeps the answers to a form's recent questions, so that Back, another view or a new question discards none.

import { signal } from "@preact/signals";
import { Job, type Work } from "./job";

/** A large sample holds megabytes, so only so many questions are remembered. */
const MAX_KEPT = 16;

export class Results<T> {
  /** The job of the question that the link asks. */
  readonly job = signal(new Job<T>());
  /** Oldest first. */
  readonly #jobs = new Map<string, Job<T>>();
  /** The last job that had an answer when another question was asked, and what its question depended on. */
  #earlier: { job: Job<T>; context: string | undefined } | undefined;
  #context: string | undefined;

  /** Turns to a question without starting it. One that was running goes on. */
  turnTo(question: string, context: string | undefined): void {
    const left = this.job.peek();
    if (left.state.peek().status === "done") this.#earlier = { job: left, context: this.#context };
    const job = this.#jobs.get(question) ?? new Job<T>();
    // A question that was never started, as after each keystroke in a text, must not crowd out an answer.
    for (const [asked, each] of this.#jobs) if (each.state.peek().status === "idle") this.#jobs.delete(asked);
    this.#jobs.delete(question);
    this.#jobs.set(question, job);
    for (const [oldQuestion, oldJob] of [...this.#jobs].slice(0, -MAX_KEPT)) {
      oldJob.cancel();
      this.#jobs.delete(oldQuestion);
    }
    this.#context = context;
    this.job.value = job;
  }

  /** Starts the present question, unless it is running or answered. */
  start(work: Work<T>, name?: string): void {
    const job = this.job.peek();
    const { status } = job.state.peek();
    if (status === "idle" || status === "failed") void job.start(undefined, work, name);
  }

  /** For when the user starts something in their place: two long counts at once could exhaust the memory. */
  cancelOthers(): void {
    for (const job of this.#jobs.values()) {
      if (job !== this.job.peek() && job.state.peek().status === "running") job.cancel();
    }
  }

  /** The present answer, or until there is one, the last in the same context. So an answer must name its question. */
  get shown(): T | undefined {
    const present = this.job.value.value;
    return present ?? (this.#earlier?.context === this.#context ? this.#earlier?.job.value : undefined);
  }
}
