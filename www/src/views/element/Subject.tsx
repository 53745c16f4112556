// Names the element that a panel describes, whenever that is not simply the text in the box.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { reading, refusal, snapshot } from "../../engine/element";
import { hasStayedApart } from "../../state/drawing";
import { counted, Word } from "../common/Maths";

/** How the element on show stands to the text, or undefined if it is the text's. */
const standing = computed(() => {
  const shown = snapshot.value?.letters ?? 0;
  const whole = reading.value?.letters ?? 0;
  const part = shown < whole ? `${shown.toLocaleString("en")} of ${counted(whole, "letter")}` : undefined;
  const first = reading.value?.several ? "the first element" : undefined;
  const stale = refusal.value ? "the last word that could be read" : undefined;
  const apart = hasStayedApart.value ? "the word in the box, not the drawing" : undefined;
  return [part, stale ?? apart ?? first].filter(Boolean).join(" of ") || undefined;
});

export function Subject(): JSX.Element | null {
  if (standing.value === undefined) return null;
  return (
    <p class="subject">
      <Word text={snapshot.value?.name ?? ""} />: {standing.value}
    </p>
  );
}

/** The name of a download about the element on show. */
export function fileName(what: string, extension: string): string {
  return `${what}_${snapshot.value?.file_stem}.${extension}`;
}
