// The page's state, which is the fields of its link.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Link } from "./link";

/**
 * - `address`: the link was opened, or reached by Back or Forward. Heavy work waits for a click.
 * - `edit`: a small change, such as a keystroke, which replaces the current entry of the history.
 * - `move`: a change that Back should undo.
 */
export type Cause = "address" | "edit" | "move";

/** All that a link carries, and why it last changed. */
export const store = signal<{ link: Link; cause: Cause }>({ link: {}, cause: "address" });

export function update(changes: Link, cause: Cause = "edit"): void {
  store.value = { link: { ...store.peek().link, ...changes }, cause };
}

export function field(name: string): ReadonlySignal<string | undefined> {
  return computed(() => store.value.link[name]);
}

/** A message for the top of the page, until it is dismissed. */
export const notice = signal<string | undefined>(undefined);
