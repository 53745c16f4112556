// The Element view's word, its place on the timeline, and their undo history.

import { computed, signal } from "@preact/signals";
import { wholeNumber } from "./link";
import { type Cause, field, update } from "./store";

const WORKED_EXAMPLE = "x0 x1^2 x0^-1 x1 x0^-2 x1^-2 x0 x1^-1";
/** Keystrokes closer together than this are undone as one. */
const TYPING_PAUSE_MS = 800;
const UNDO_DEPTH = 200;

interface Entry {
  word: string;
  at: string | undefined;
}

const [wordField, atField, capitalsField] = [field("word"), field("at"), field("capitals")];
const actionField = field("action");

export const text = computed(() => wordField.value ?? WORKED_EXAMPLE);
/** How many letters are shown, or undefined for all. */
export const position = computed(() => wholeNumber(atField.value));
export const capitals = computed(() => (capitalsField.value === "generators" ? "generators" : "inverses"));
export const action = computed(() => (actionField.value === "right" ? "right" : "left"));
/** All that decides how a text is read. */
export const options = computed(() => ({ capitals: capitals.value, action: action.value }) as const);

const past = signal<Entry[]>([]);
const future = signal<Entry[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);
let lastKeystroke = Number.NEGATIVE_INFINITY;

function current(): Entry {
  return { word: text.peek(), at: atField.peek() };
}

function change(word: string, at: number | undefined, cause: Cause, continuesTyping: boolean): void {
  if (!continuesTyping) past.value = [...past.value.slice(1 - UNDO_DEPTH), current()];
  future.value = [];
  update({ word, at: at?.toString(), view: undefined }, cause);
}

export function typeWord(word: string, now: number): void {
  change(word, undefined, "edit", now - lastKeystroke < TYPING_PAUSE_MS);
  lastKeystroke = now;
}

/** Shows a word in the Element view, from any view. */
export function openWord(word: string, at?: number): void {
  lastKeystroke = Number.NEGATIVE_INFINITY;
  change(word, at, "move", false);
}

export function seek(at: number | undefined): void {
  update({ at: at?.toString() });
}

export function setCapitals(meaning: string): void {
  update({ capitals: meaning === "generators" ? meaning : undefined });
}

export function setAction(side: string): void {
  update({ action: side === "right" ? side : undefined });
}

function travel(from: typeof past, to: typeof past): void {
  const entry = from.value.at(-1);
  if (!entry) return;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, current()];
  lastKeystroke = Number.NEGATIVE_INFINITY;
  update({ ...entry });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);
