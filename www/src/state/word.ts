// The Element view's word, its settings and its place on the timeline, and which changes Undo takes back as one.

import { batch, computed } from "@preact/signals";
import { first, second } from "./drawing";
import { type Link, wholeNumber } from "./link";
import { ELEMENT_PAGES, ownerOf } from "./ownFields";
import { type KeptWord, recentWords, remember } from "./recentWords";
import { type Entry, field, trail, update, visit } from "./store";

const WORKED_EXAMPLE = "x0 x1^2 x0^-1 x1 x0^-2 x1^-2 x0 x1^-1";
/** Keystrokes closer together than this are undone as one. */
const TYPING_PAUSE_MS = 1500;
const CAPITALS = ["inverses", "generators"] as const;
const WORD_FIELDS = [...Object.values(first.fields), "side", "capitals", "action"];
const { text: SECOND_TEXT, drawing: SECOND_DRAWING, typed: SECOND_TYPED } = second.fields;

/** Undo passes over an entry that differs in none of these. */
function ownFields({ view }: Link): string[] {
  return [...WORD_FIELDS, ...(view === "pair" ? [SECOND_TEXT, SECOND_DRAWING, SECOND_TYPED] : ["draw"])];
}

const wordField = field("word");
const atField = field("at");
const sideField = field("side");
const capitalsField = field("capitals");
const actionField = field("action");

export const text = computed(() => wordField.value ?? WORKED_EXAMPLE);
export const isExample = computed(() => wordField.value === undefined);
/** How many letters are shown, or undefined for all. */
export const position = computed(() => wholeNumber(atField.value));
/** The end of the whole word whose letter is explained as the last step. */
export const stepSide = computed(() => (sideField.value === "left" ? "left" : "right"));
export const capitals = computed(() => CAPITALS.find((meaning) => meaning === capitalsField.value));
export const action = computed(() => (actionField.value === "right" ? "right" : "left"));
/** All that decides how a text is read. */
export const options = computed(() => ({ capitals: capitals.value, action: action.value }) as const);

type Edit = "insertion" | "deletion" | "replacement";

/** The last edit by hand, and the entry that holds it. */
let typing: { entry: Entry; edit: Edit; time: number } | undefined;
/** The entries that a multiplication made, each with the text that it or one before it set aside. */
const products = new WeakMap<Entry, (KeptWord & { at?: string }) | undefined>();

export const setAside = computed(() => products.get(trail.value.current));

function keptWord(): KeptWord {
  return { word: text.peek(), capitals: capitalsField.peek(), action: actionField.peek() };
}

/** Only one character more, or one fewer, is an insertion or a deletion. */
function editBetween(before: string, after: string): Edit {
  const [shorter, longer] = before.length < after.length ? [before, after] : [after, before];
  if (longer.length !== shorter.length + 1) return "replacement";
  let same = 0;
  while (same < shorter.length && shorter[same] === longer[same]) same += 1;
  if (shorter.slice(same) !== longer.slice(same + 1)) return "replacement";
  return longer === after ? "insertion" : "deletion";
}

/** Takes the text of a word's box, in any view. Whatever starts to destroy text starts a new entry. */
export function typeWord(word: string, now: number): void {
  if (word === text.peek()) return;
  const edit = editBetween(text.peek(), word);
  const last = typing?.entry === trail.peek().current ? typing : undefined;
  const keepsText = last !== undefined && (edit === "insertion" || (edit === "deletion" && last.edit === edit));
  const continues = keepsText && now - last.time < TYPING_PAUSE_MS;
  update({ ...first.withText(word), side: undefined }, "edit", !continues);
  typing = { entry: trail.peek().current, edit, time: now };
  remember(keptWord(), keepsText);
}

/** The page of the Element view that is on show, or else its first. */
function elementPage(): string | undefined {
  const { view } = trail.peek().current.link;
  return ELEMENT_PAGES.includes(view) ? view : undefined;
}

function open(changes: Link): void {
  typing = undefined;
  // Only the first page can play a word.
  const view = changes.at === undefined ? elementPage() : undefined;
  update({ ...first.withText(changes.word), side: undefined, view, draw: undefined, ...changes }, "move");
}

/** Shows a word in the Element view, from any view. */
export function openWord(word: string, at?: number): void {
  open({ word, at: at?.toString() });
}

/** Shows a word again, with the settings that it was read with. */
export function restoreWord({ word, capitals, action, at }: KeptWord & { at?: string }): void {
  open({ word, capitals, action, at });
}

interface Product {
  word: string;
  side: "left" | "right";
  at: number | undefined;
  setsTextAside: boolean;
  /** Whether a held key made it. Such a run of steps is one entry. */
  isRepeat: boolean;
}

export function openProduct({ word, side, at, setsTextAside, isRepeat }: Product): void {
  const before = trail.peek().current;
  const aside = setsTextAside ? { ...keptWord(), at: atField.peek() } : products.get(before);
  const place = { at: at?.toString(), side: side === "left" ? side : undefined };
  const changes = { word, ...place, drawing: undefined, draw: undefined, view: elementPage() };
  if (setsTextAside) remember(keptWord(), false);
  typing = undefined;
  batch(() => {
    update(changes, isRepeat && products.has(before) ? "edit" : "move");
    products.set(trail.peek().current, aside);
  });
}

/** Writes the element on show as another word, with a way back to the text. */
export function rewriteAs(word: string): void {
  openProduct({ word, side: "right", at: undefined, setsTextAside: true, isRepeat: false });
}

export function seek(at: number | undefined): void {
  update({ at: at?.toString(), side: undefined });
}

function changeSetting(changes: Link): void {
  update(changes, "move");
  if (recentWords.peek().some(({ word }) => word === text.peek())) remember(keptWord(), false);
}

export function setCapitals(meaning: string): void {
  changeSetting({ capitals: meaning || undefined });
}

export function setAction(side: string): void {
  changeSetting({ action: side === "right" ? side : undefined });
}

/** The nearest entry of this view, in one direction, that shows something else. */
function neighbour(direction: -1 | 1): Entry | undefined {
  const { entries, current } = trail.value;
  const place = entries.indexOf(current);
  const candidates = direction < 0 ? entries.slice(0, place).reverse() : entries.slice(place + 1);
  return candidates.find(
    ({ link }) =>
      ownerOf(link.view) === ownerOf(current.link.view) &&
      ownFields(link).some((name) => link[name] !== current.link[name]),
  );
}

export const canUndo = computed(() => neighbour(-1) !== undefined);
export const canRedo = computed(() => neighbour(1) !== undefined);

/** The fields of other views come along, since Undo must not take away text that is out of sight. */
export function undo(): void {
  const entry = neighbour(-1);
  if (!entry) return;
  const { link } = trail.peek().current;
  const others = Object.entries(link).filter(([name]) => !ownFields(link).includes(name));
  typing = undefined;
  batch(() => {
    visit(entry, "move");
    update({ ...Object.fromEntries(others), view: link.view });
  });
}

export function redo(): void {
  const entry = neighbour(1);
  typing = undefined;
  if (entry) visit(entry, "move");
}
