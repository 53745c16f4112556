// The long work that is going on, on any page, so that all of it can be seen and cancelled.

import { signal } from "@preact/signals";

export interface Cancellable {
  cancel: () => void;
}

interface Running {
  work: Cancellable;
  /** Such as "Trivial words: Length 30". */
  name: string;
  /** From 0 to 1. */
  share: () => number | undefined;
}

export const running = signal<Running[]>([]);
/** The work whose own form is on show, with its progress and Cancel. */
export const shownInPlace = signal<Cancellable[]>([]);

export function noteStart(work: Cancellable, name: string, share: Running["share"]): void {
  running.value = [...running.peek(), { work, name, share }];
}

export function noteEnd(work: Cancellable): void {
  const others = running.peek().filter((each) => each.work !== work);
  if (others.length < running.peek().length) running.value = others;
}
