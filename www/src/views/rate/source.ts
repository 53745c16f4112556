// Where the series under analysis comes from.

import { computed } from "@preact/signals";
import { ELEMENTS, GEODESICS } from "../../engine/counts";
import { RunHolder } from "../../engine/runHolder";
import type { SeriesChoice, UserFile } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { openedFile } from "./openedFile";

export interface Source {
  /** The same for the same series, so that what was found about it can be shown again. */
  key: string;
  /** What the terms are called. */
  letter: "f" | "g" | "a";
  /** What the results are about, as a user would name it. */
  name: string;
  /** The start of the names of its downloads. */
  stem: string;
  content: UserFile;
  choice: SeriesChoice;
  /** Whether it may change again at the next keystroke. */
  isTyped?: boolean;
}

const seriesField = field("series");
export const kind = computed(() => (["g", "file"] as const).find((name) => name === seriesField.value) ?? "f");
export const pastedText = field("data");
export const chosenColumn = field("column");
export const firstIndexText = field("first");

export const elementCount = new RunHolder(ELEMENTS);
export const geodesicCount = new RunHolder(GEODESICS);

export function pasteText(text: string): void {
  openedFile.value = undefined;
  update({ data: text || undefined });
}

/** NaN if what is typed is not an index. */
export const firstIndex = computed(() => {
  const text = firstIndexText.value?.trim().replace("−", "-");
  if (!text) return undefined;
  return /^-?\d{1,9}$/.test(text) ? Number(text) : Number.NaN;
});

function computedSource(letter: "f" | "g", last: number, bfile: string): Source {
  return {
    key: `${letter} ${last}`,
    letter,
    name: `${letter}(0), …, ${letter}(${last})`,
    stem: `${letter === "f" ? "growth" : "geodesics"}-F-0-${last}`,
    content: { text: bfile },
    choice: { computed: letter, column: undefined, first_index: undefined },
  };
}

function ownSource(): Source | undefined {
  if (Number.isNaN(firstIndex.value)) return undefined;
  const own = {
    letter: "a",
    choice: { computed: undefined, column: chosenColumn.value, first_index: firstIndex.value },
  } as const;
  const keyOf = (origin: number | string): string => JSON.stringify([origin, own.choice]);
  const file = openedFile.value;
  if (file) {
    const stem = file.name.replace(/\.\w+$/, "");
    return { ...own, key: keyOf(file.serial), name: file.name, stem, content: file.content };
  }
  const text = pastedText.value;
  if (!text?.trim()) return undefined;
  return { ...own, key: keyOf(text), name: "The pasted text", stem: "pasted", content: { text }, isTyped: true };
}

export const source = computed((): Source | undefined => {
  if (kind.value === "file") return ownSource();
  const counted = (kind.value === "g" ? geodesicCount : elementCount).lastFinished.value;
  return counted && computedSource(kind.value, counted.last, counted.bfile);
});
