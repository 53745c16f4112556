// The words that were typed lately, kept in the browser's storage so that they outlast a reload.

import { computed, signal } from "@preact/signals";

/** A text, with the fields of the link that decide how it is read. */
export interface KeptWord {
  word: string;
  capitals?: string;
  action?: string;
}

const KEY = "thompson-f:recent-words";
const VERSION = 1;
/** As many as can be looked through in a list. */
const MAX_WORDS = 100;
/** Browsers store 2.5 million characters or more for a site, and other pages may share them. */
const MAX_STORED_CHARACTERS = 1_000_000;
/** Storing is slow, so it waits for a gap in the typing. */
const SAVE_DELAY_MS = 400;

function isKeptWord(value: Partial<Record<keyof KeptWord, unknown>> | null): value is KeptWord {
  const isSetting = (setting: unknown): boolean => setting === undefined || typeof setting === "string";
  return typeof value?.word === "string" && isSetting(value.capitals) && isSetting(value.action);
}

/** Blocked or damaged storage holds no words. What a later release stored gives undefined, and is left alone. */
function load(): KeptWord[] | undefined {
  try {
    const { version, words } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    if (version > VERSION) return undefined;
    return version === VERSION ? words.filter(isKeptWord) : [];
  } catch {
    return [];
  }
}

function distinct(words: KeptWord[]): KeptWord[] {
  const isFirst = ({ word }: KeptWord, place: number): boolean =>
    word.trim() !== "" && words.findIndex((other) => other.word === word) === place;
  return words
    .slice(0, 2 * MAX_WORDS + 1)
    .filter(isFirst)
    .slice(0, MAX_WORDS);
}

const settled = signal(load() ?? []);
/** The text that is being typed. It stays apart, so that its earlier forms push nothing out of the list. */
const draft = signal<KeptWord[]>([]);
let timer: ReturnType<typeof setTimeout> | undefined;

/** The latest first. */
export const recentWords = computed(() => distinct([...draft.value, ...settled.value]));
/** The words that a reload would not bring back. */
export const unsavedWords = signal<KeptWord[]>([]);

function save(): void {
  clearTimeout(timer);
  timer = undefined;
  let room = MAX_STORED_CHARACTERS;
  let words = recentWords.peek().filter(({ word }) => {
    const fits = word.length <= room;
    if (fits) room -= word.length;
    return fits;
  });
  try {
    if (load()) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, words }));
    else words = [];
  } catch {
    words = [];
  }
  unsavedWords.value = recentWords.peek().filter((word) => !words.includes(word));
}

/** Puts a word first in the list. With `isRedraft`, it takes the place of the one that was last put there. */
export function remember(word: KeptWord, isRedraft: boolean): void {
  if (!isRedraft) settled.value = recentWords.peek();
  draft.value = [word];
  clearTimeout(timer);
  timer = setTimeout(save, SAVE_DELAY_MS);
}

export function forgetRecentWords(): void {
  settled.value = [];
  draft.value = [];
  save();
}

addEventListener("pagehide", () => timer !== undefined && save());
// Another tab has saved. Without its words, this tab's next save would drop them.
addEventListener("storage", ({ key }) => {
  if (key !== KEY) return;
  const own = timer === undefined ? unsavedWords.peek() : settled.peek();
  settled.value = distinct([...(load() ?? []), ...own]);
});
