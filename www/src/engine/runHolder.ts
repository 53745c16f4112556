// Holds a view's count, so that the count goes on while another view is used.
// Each view has its own holder, since opening one view must not cancel the other's count.

import { effect, signal } from "@preact/signals";
import { type Count, type Growing, type News, SeriesRun } from "./seriesRun";

export class RunHolder<G extends Growing<N>, N extends News> {
  /** The run that the link asks for. */
  readonly run = signal<SeriesRun<G, N> | undefined>(undefined);
  /** The last run to have any terms. It stays on show until the next has some. */
  readonly shown = signal<SeriesRun<G, N> | undefined>(undefined);
  /** The last series to be whole. */
  readonly lastFinished = signal<{ last: number; bfile: string } | undefined>(undefined);

  constructor(readonly count: Count<G, N>) {
    effect(() => {
      const run = this.run.value;
      if (!run || run.rows.value.length === 0 || run === this.shown.peek()) return;
      this.shown.peek()?.dispose();
      this.shown.value = run;
    });
    effect(() => {
      const run = this.run.value;
      if (run?.status.value !== "done") return;
      void run.ask((series) => series.bfile()).then((bfile) => (this.lastFinished.value = { last: run.last, bfile }));
    });
  }

  /** A run to the same N is left alone, unless a click asks a stopped one to go on. An undefined N leaves no run. */
  countTo(last: number | undefined, isClicked: boolean): void {
    const old = this.run.peek();
    const status = old?.status.peek();
    if (old && last === old.last && isClicked) old.isAskedFor = true;
    if (last === old?.last && !(isClicked && (status === "paused" || status === "failed"))) return;
    if (old === this.shown.peek()) old?.cancel();
    else old?.dispose();
    this.run.value = last === undefined ? undefined : new SeriesRun(this.count, last, isClicked);
  }
}
