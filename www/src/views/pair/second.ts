// The second element h, as the link holds it.

import { computed } from "@preact/signals";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";

const takenField = field("to-at");

export const secondText = field("to");
/** How many letters of h the product has taken, or undefined for all. */
export const lettersTaken = computed(() => wholeNumber(takenField.value));

/** A place in the old h means nothing in the new one. */
export function typeSecond(to: string): void {
  update({ to, "to-at": undefined });
}

export function takeLetters(taken: number | undefined): void {
  update({ "to-at": taken?.toString() });
}
