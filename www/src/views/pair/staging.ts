// How the view of two elements shows their product, as the link holds it.

import { computed } from "@preact/signals";
import type { Kind } from "../../state/drawing";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";

export type Method = Kind | "letters";
export type Name = "g" | "h";

const byField = field("by");
const stageField = field("stage");
const orderField = field("order");
const editingField = field("editing");

export const method = computed(
  (): Method => (byField.value === "forests" || byField.value === "letters" ? byField.value : "trees"),
);
/** Multiplying letter by letter is shown on forests. */
export const kind = computed((): Kind => (method.value === "trees" ? "trees" : "forests"));
/** From 1. It may be past the last stage. */
export const wantedStage = computed(() => Math.max(1, wholeNumber(stageField.value) ?? 1));
export const isReversed = computed(() => orderField.value === "hg");
/** The element whose editor is open. */
export const editing = computed(() =>
  editingField.value === "g" || editingField.value === "h" ? editingField.value : undefined,
);

export function setMethod(by: Method): void {
  update({ by, stage: undefined }, "move");
}

export function setOrder(order: "gh" | "hg"): void {
  update({ order: order === "hg" ? order : undefined, stage: undefined, "to-at": undefined }, "move");
}

export function showStage(stage: number): void {
  update({ stage: stage.toString() });
}

export function edit(name: Name | undefined): void {
  update({ editing: name, stage: undefined }, "move");
}
