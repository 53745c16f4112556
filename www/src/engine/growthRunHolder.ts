// Holds a view's count of f, so that the count goes on while another view is used.
// Each view has its own holder, since opening one view must not cancel the other's count.

import { signal } from "@preact/signals";
import { GrowthRun } from "./growth";

export class GrowthRunHolder {
  readonly run = signal<GrowthRun | undefined>(undefined);

  /** Without a click, a run to the same N is left to go on. An undefined N leaves no run. */
  countTo(last: number | undefined, isClicked: boolean): void {
    if (!isClicked && last === this.run.peek()?.last) return;
    this.run.peek()?.dispose();
    this.run.value = last === undefined ? undefined : new GrowthRun(last, isClicked);
  }
}
