// The second element h, as the link holds it.

import { computed } from "@preact/signals";
import { second } from "../../state/drawing";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";

const takenField = field("to-at");

export const secondText = field("to");
/** How many letters of h the product has taken, or undefined for all. */
export const lettersTaken = computed(() => wholeNumber(takenField.value));

/** Text that takes the place of a drawing starts a new entry, so that Undo brings the drawing back. */
export function typeSecond(to: string): void {
  update(second.withText(to), "edit", second.drawing.peek() !== undefined);
}

export function takeLetters(taken: number | undefined): void {
  update({ "to-at": taken?.toString() });
}
