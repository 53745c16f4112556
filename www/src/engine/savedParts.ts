// Finished parts of the growth series, in IndexedDB. docs/reference/formats.md describes them.

import { clear, createStore, get, set, type UseStore } from "idb-keyval";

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

/** Says whether the part was kept. */
export async function savePart(place: number, part: string): Promise<boolean> {
  return (await attempt((store) => set(place, part, store).then(() => true))) ?? false;
}

export async function forgetParts(): Promise<void> {
  await attempt(clear);
}
