// Finished parts of the growth series, in IndexedDB. docs/reference/formats.md describes them.

import { clear, createStore, get, type UseStore, update } from "idb-keyval";

/** Storage that is blocked may never answer. */
const PATIENCE_MS = 2000;

let database: UseStore | undefined;

/** Storage is only a convenience, so any failure just gives undefined. */
async function attempt<T>(use: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    database ??= createStore("thompson-f", "growth-parts");
    return await Promise.race([use(database), new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  } catch {
    return undefined;
  }
}

export async function loadPart(place: number): Promise<string | undefined> {
  const part = await attempt((store) => get<unknown>(place, store));
  return typeof part === "string" ? part : undefined;
}

/** The N of a part in the format that this release writes. */
function lastOf(part: unknown): number | undefined {
  const header = typeof part === "string" ? /^thompson-f growth part, format 1\r?\nN (\d+)\r?\n/.exec(part) : null;
  return header ? Number(header[1]) : undefined;
}

/**
 * Stores a part, unless another tab has meanwhile stored one that is as long, or in a later format. The comparison and
 * the write are one transaction. `useless` is the text that was found there and could not be used.
 *
 * Says whether the storage worked.
 */
export async function savePart(place: number, part: string, useless: string | undefined): Promise<boolean> {
  const better = (stored: unknown): unknown => {
    if (typeof stored !== "string" || stored === useless) return part;
    const [storedLast, newLast] = [lastOf(stored), lastOf(part)];
    return storedLast !== undefined && newLast !== undefined && storedLast < newLast ? part : stored;
  };
  return (await attempt((store) => update(place, better, store).then(() => true))) ?? false;
}

export async function forgetParts(): Promise<void> {
  await attempt(clear);
}
