// Saves text or a picture as a file.

import { messageOf } from "../../engine/failure";
import { notice } from "../../state/store";

export type Content = string | Blob | undefined;

export function download(name: string, content: string | Blob): void {
  const type = name.endsWith(".svg") ? "image/svg+xml" : name.endsWith(".csv") ? "text/csv" : "text/plain";
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Downloads what `content` makes, or says why it could not. */
export async function save(file: string, content: () => Content | Promise<Content>): Promise<void> {
  try {
    const made = await content();
    if (made !== undefined) download(file, made);
  } catch (error) {
    notice.value = `${file} could not be made: ${messageOf(error)}.`;
  }
}
