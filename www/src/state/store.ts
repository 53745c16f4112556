// The page's state, which is the fields of its link, and the one trail of past states that Undo and Back both walk.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Link } from "./link";
import { turnedTo } from "./ownFields";

/**
 * - `address`: the link was opened, or reached by Back or Forward. Heavy work waits for a click.
 * - `edit`: a small change, such as a keystroke, which replaces the current entry of the history.
 * - `move`: a change that Back should undo.
 */
export type Cause = "address" | "edit" | "move";

/** A state that can be returned to. It stands for one entry of the browser's history, and an edit changes its link. */
export interface Entry {
  link: Link;
}

/** More than anyone undoes by hand. It bounds the memory of a page that is left open. */
const MAX_ENTRIES = 2000;

/** All that a link carries, and why it last changed. */
export const store = signal<{ link: Link; cause: Cause }>({ link: {}, cause: "address" });

/** The entries, oldest first, and the one on show. */
export const trail = signal<{ entries: Entry[]; current: Entry }>(trailOf({ link: {} }));

function trailOf(entry: Entry): { entries: Entry[]; current: Entry } {
  return { entries: [entry], current: entry };
}

/** Shows an entry. One that is not on the trail, such as one from before a reload, starts a new trail. */
export function visit(entry: Entry, cause: Cause): void {
  const { entries } = trail.peek();
  batch(() => {
    trail.value = entries.includes(entry) ? { entries, current: entry } : trailOf(entry);
    store.value = { link: entry.link, cause };
  });
}

/** Shows a new entry, which takes the place of all that Redo could have reached. */
export function advance(entry: Entry, cause: Cause): void {
  const { entries, current } = trail.peek();
  const kept = entries.slice(0, entries.indexOf(current) + 1);
  batch(() => {
    trail.value = { entries: [...kept, entry].slice(-MAX_ENTRIES), current: entry };
    store.value = { link: entry.link, cause };
  });
}

/** Changes some fields. If they have those values already, the history stays as it is. */
export function update(changes: Link, cause: Cause = "edit", isNewEntry: boolean = cause === "move"): void {
  const { current } = trail.peek();
  const isChange = Object.entries(changes).some(([name, value]) => current.link[name] !== value);
  const link = { ...("view" in changes ? turnedTo(changes.view, current.link) : current.link), ...changes };
  if (!isChange) return;
  if (isNewEntry) {
    advance({ link }, cause);
  } else {
    current.link = link;
    visit(current, cause);
  }
}

export function field(name: string): ReadonlySignal<string | undefined> {
  return computed(() => store.value.link[name]);
}

/** A message for the top of the page, until it is dismissed. */
export const notice = signal<string | undefined>(undefined);
