// Where the series under analysis comes from.

import { computed, signal } from "@preact/signals";
import { MOST_FILE_BYTES } from "../../../pkg/constants";
import { GrowthRunHolder } from "../../engine/growthRunHolder";
import { Job } from "../../engine/job";
import type { GeodesicCounts } from "../../engine/workerHandle";
import { field } from "../../state/store";

export interface Source {
  /** What the terms are called. */
  letter: "f" | "g" | "a";
  /** A series file. */
  content: () => Promise<Uint8Array>;
}

const seriesField = field("series");
export const kind = computed(() => (["g", "file"] as const).find((name) => name === seriesField.value) ?? "f");

export const elementCount = new GrowthRunHolder();
export const geodesicCount = new Job<GeodesicCounts>();
export const openedFile = signal<File | undefined>(undefined);

/** One byte past the core's limit, so that it refuses a longer file without the page having read it all. */
const MOST_BYTES_READ = MOST_FILE_BYTES + 1;

const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);

export const source = computed((): Source | undefined => {
  if (kind.value === "file") {
    const file = openedFile.value;
    return (
      file && { letter: "a", content: async () => new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer()) }
    );
  }
  if (kind.value === "g") {
    const counts = geodesicCount.value;
    return counts && { letter: "g", content: async () => encoded(counts.bfile) };
  }
  const run = elementCount.run.value;
  return run?.status.value === "done"
    ? { letter: "f", content: async () => encoded(await run.export("bfile")) }
    : undefined;
});
