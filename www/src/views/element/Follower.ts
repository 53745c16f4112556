// Puts off redrawing what is out of sight until typing pauses.

import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { type Snapshot, snapshot } from "../../engine/element";

/** Longer than the gap between keystrokes, and than a step's animation. */
const PAUSE_MS = 400;

/**
 * The snapshot, for a part of the page that is costly to redraw. While the part is in sight it follows at once.
 * Otherwise it waits for a pause, so that a keystroke pays only for what can be seen.
 */
export class Follower {
  readonly #shown = signal(snapshot.peek());
  readonly shown: ReadonlySignal<Snapshot | undefined> = this.#shown;

  /** Returns what stops it. */
  start(part: HTMLElement): () => void {
    const isInSight = signal(true);
    const observer = new IntersectionObserver((entries) => (isInSight.value = entries.at(-1)?.isIntersecting ?? true));
    observer.observe(part);
    const catchUp = (): void => {
      this.#shown.value = snapshot.peek();
    };
    // All of the page is in sight on paper.
    addEventListener("beforeprint", catchUp);
    const stop = effect(() => {
      void snapshot.value;
      if (isInSight.value) return catchUp();
      const timer = setTimeout(catchUp, PAUSE_MS);
      return () => clearTimeout(timer);
    });
    return () => {
      removeEventListener("beforeprint", catchUp);
      observer.disconnect();
      stop();
    };
  }
}
