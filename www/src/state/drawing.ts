// The drawings that the link holds beside the two words, and the typed text that a drawing has taken the place of.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Link } from "./link";
import { remember } from "./recentWords";
import { field, store, update } from "./store";

const PAUSE_MS = 400;

export type Kind = "trees" | "forests";

/** An element that can be typed or drawn, by the names of its fields in the link. */
export class Drawable {
  readonly drawing: ReadonlySignal<string | undefined>;
  /** What was in its box before drawing wrote there. It is empty if nothing had been typed. */
  readonly typed: ReadonlySignal<string | undefined>;
  /** Whether the drawing is two trees of different sizes, and so no element. */
  readonly isUnfinished = computed(() => {
    const [top = "", bottom = ""] = this.drawing.value?.split(",") ?? [];
    return !top.includes("p") && top.length !== bottom.length;
  });

  constructor(readonly fields: { text: string; place: string; drawing: string; typed: string }) {
    this.drawing = field(fields.drawing);
    this.typed = field(fields.typed);
  }

  /** The changes that put a text in its box, and drop the drawing that went with the old one. */
  withText(text: string | undefined): Link {
    const { fields } = this;
    return { [fields.text]: text, [fields.place]: undefined, [fields.drawing]: undefined, [fields.typed]: undefined };
  }

  /** One step of Undo. With `word`, the box changes too, and what was typed there is kept. */
  draw(drawing: string | undefined, word: string | undefined, others: Link = {}): void {
    const { fields } = this;
    const { link } = store.peek();
    const typed = link[fields.typed] ?? link[fields.text] ?? "";
    if (word !== undefined && typed !== "" && link[fields.typed] === undefined) {
      remember({ word: typed, capitals: link.capitals, action: link.action }, false);
    }
    const text = word === undefined ? {} : { ...this.withText(word), [fields.typed]: typed };
    update({ ...others, ...text, [fields.drawing]: drawing }, "edit", true);
  }

  discardDrawing(): void {
    update({ [this.fields.drawing]: undefined }, "move");
  }

  bringBackTyped(): void {
    update(this.withText(this.typed.peek()), "move");
  }
}

/** The Element view's element, which is also g. */
export const first = new Drawable({ text: "word", place: "at", drawing: "drawing", typed: "typed" });
export const second = new Drawable({ text: "to", place: "to-at", drawing: "to-drawing", typed: "to-typed" });

const drawField = computed(() => (store.value.link.view === undefined ? store.value.link.draw : undefined));

/** What the Element view's editor shows, or undefined if it is closed. */
export const editorKind = computed((): Kind | undefined =>
  drawField.value === "trees" || drawField.value === "forests" ? drawField.value : undefined,
);

/** Whether an editor is on show with a drawing that is not the element in its box. */
export const isEditorApart = signal(false);
/** The same for the first element, whose unfinished drawing stays apart when the editor is closed. */
export const isDrawingApart = computed(() => isEditorApart.value || first.isUnfinished.value);
/** The same after a pause. The other pictures follow this, so that they neither flicker nor slow each edit. */
export const hasStayedApart = signal(false);

effect(() => {
  const isApart = isDrawingApart.value;
  const timer = setTimeout(() => (hasStayedApart.value = isApart), PAUSE_MS);
  return () => clearTimeout(timer);
});

export function showEditor(kind: Kind | undefined): void {
  update({ draw: kind, at: undefined, view: undefined }, "move");
}

/** Opens the editor on two bare leaves, or on the drawing that was left there. */
export function startTreePair(): void {
  if (first.drawing.peek() === undefined) first.draw("0,0", "1", { draw: "trees", view: undefined });
  else showEditor("trees");
}
