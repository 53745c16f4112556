// Redraws one picture when the element, the zoom or the mark changes, and animates a step.

import { effect, type ReadonlySignal, signal } from "@preact/signals";
import {
  ask,
  type DiagramName,
  newWords,
  type Snapshot,
  snapshot,
  type Target,
  type Viewport,
} from "../../engine/element";
import type { Size } from "../common/useSize";
import { Follower } from "./Follower";
import { marked } from "./marked";
import { cobweb } from "./orbit";
import { Zoomer } from "./Zoomer";

const STEP_MS = 380;
const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");

/** Keeps one element of the page filled with the core's drawing of one diagram. */
export class Painter {
  readonly zoomer = new Zoomer();
  #markedAt: [number, number] | undefined;

  constructor(
    readonly diagram: DiagramName,
    readonly size: ReadonlySignal<Size>,
  ) {}

  get isGraph(): boolean {
    return this.diagram === "interval" || this.diagram === "line";
  }

  viewport(): Viewport {
    const { k, x, y } = this.zoomer.transform.value;
    return { ...this.size.value, zoom: k, pan: [x, y] };
  }

  targetAt(x: number, y: number): Target | undefined {
    return ask((core) => core.targetAt(this.diagram, this.viewport(), x, y));
  }

  numberAt(x: number, y: number): string | undefined {
    return ask((core) => core.numberAt(this.diagram, this.viewport(), x, y));
  }

  /** Pans until the marked thing is in view. */
  reveal(): void {
    const [{ width, height }, at] = [this.size.peek(), this.#markedAt];
    const shift = (place: number, span: number): number => (place < 30 || place > span - 60 ? span / 2 - place : 0);
    if (at) this.zoomer.panBy(shift(at[0], width), shift(at[1], height));
  }

  /** Returns what stops it. */
  start(host: HTMLElement): () => void {
    this.zoomer.attach(host);
    const stopFitting = newWords.subscribe(() => this.zoomer.fit());
    const [framesPassed, follower] = [signal(0), new Follower()];
    const stopFollowing = follower.start(host);
    let [lastShown, stepStart, frame] = [snapshot.peek() as Snapshot | undefined, Number.NEGATIVE_INFINITY, 0];
    const stop = effect(() => {
      const [shown, viewport, target] = [follower.shown.value, this.viewport(), marked.value];
      void framesPassed.value;
      if (shown !== lastShown) {
        const moves = shown?.is_one_step_on && this.diagram === "forest" && !prefersStillness.matches;
        // Starting a frame in means that the picture changes with the very keystroke.
        [lastShown, stepStart] = [shown, moves ? performance.now() - 16 : Number.NEGATIVE_INFINITY];
      }
      if (!shown || viewport.width === 0) return;
      const elapsed = Math.min(1, (performance.now() - stepStart) / STEP_MS);
      const orbit = Float64Array.from((this.isGraph && cobweb.value?.approximately) || []);
      const drawing = ask((core) => core.draw(this.diagram, viewport, target, 1 - (1 - elapsed) ** 3, orbit));
      if (!drawing) return;
      // The core writes this markup from numbers and labels. None of the user's text is in it.
      host.innerHTML = drawing.svg;
      host.dataset.moving = String(elapsed < 1);
      this.#markedAt = drawing.marked_at;
      this.zoomer.limit(viewport.width, viewport.height, drawing.greatest_zoom);
      cancelAnimationFrame(frame);
      // Two frames can have the same time, so they are counted.
      if (elapsed < 1) frame = requestAnimationFrame(() => framesPassed.value++);
    });
    return () => {
      cancelAnimationFrame(frame);
      stopFitting();
      stopFollowing();
      stop();
    };
  }
}
