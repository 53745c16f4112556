// The series file that was opened. While there is one, it is analysed in place of the pasted text.

import { signal } from "@preact/signals";
import { notice } from "../../state/store";
import type { Opened } from "../common/OpenFile";

export const openedFile = signal<Opened | undefined>(undefined);

/** For a series that another page sends. */
export function setOpenedFileAside(): void {
  const name = openedFile.peek()?.name;
  if (name !== undefined)
    notice.value = `${name} was closed to make room for this series. The file itself is unchanged.`;
  openedFile.value = undefined;
}
