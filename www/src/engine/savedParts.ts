// Finished parts of each series, in IndexedDB. docs/reference/formats.md describes them.

import { clear, createStore, get, type UseStore, update } from "idb-keyval";
import type { SeriesWord } from "./workerHandle";

/** Storage that is blocked may never answer. */
const PATIENCE_MS = 2000;

/** Each has a database of its own, because adding a store to one would lock out a tab of an earlier release. */
const DATABASES: Record<SeriesWord, string> = {
  growth: "thompson-f",
  geodesics: "thompson-f-geodesics",
  bridges: "thompson-f-bridges",
};
const opened: Partial<Record<SeriesWord, UseStore>> = {};

/** Storage is only a convenience, so any failure just gives undefined. */
async function attempt<T>(series: SeriesWord, use: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    opened[series] ??= createStore(DATABASES[series], `${series}-parts`);
    return await Promise.race([
      use(opened[series]),
      new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS)),
    ]);
  } catch {
    return undefined;
  }
}

export async function loadPart(series: SeriesWord, place: number): Promise<string | undefined> {
  const part = await attempt(series, (store) => get<unknown>(place, store));
  return typeof part === "string" ? part : undefined;
}

/** The N of a part in the format that this release writes. */
function lastOf(part: unknown): number | undefined {
  const header = typeof part === "string" ? /^thompson-f \w+ part, format 1\r?\nN (\d+)\r?\n/.exec(part) : null;
  return header ? Number(header[1]) : undefined;
}

/**
 * Stores a part, unless another tab has meanwhile stored one that is as long, or in a later format. The comparison and
 * the write are one transaction. `useless` is the text that was found there and could not be used.
 *
 * Says whether the storage worked.
 */
export async function savePart(
  series: SeriesWord,
  place: number,
  part: string,
  useless: string | undefined,
): Promise<boolean> {
  const better = (stored: unknown): unknown => {
    if (typeof stored !== "string" || stored === useless) return part;
    const [storedLast, newLast] = [lastOf(stored), lastOf(part)];
    return storedLast !== undefined && newLast !== undefined && storedLast < newLast ? part : stored;
  };
  return (await attempt(series, (store) => update(place, better, store).then(() => true))) ?? false;
}

export async function forgetParts(series: SeriesWord): Promise<void> {
  await attempt(series, clear);
}
