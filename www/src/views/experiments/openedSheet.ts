// The sheet of words that was opened, here or by a drop on any other page.

import { signal } from "@preact/signals";
import { update } from "../../state/store";
import { type Opened, openFile } from "../common/OpenFile";

export const openedSheet = signal<Opened | undefined>(undefined);
export const chosenColumn = signal<string | undefined>(undefined);

export function takeSheet(opened: Opened): void {
  chosenColumn.value = undefined;
  openedSheet.value = opened;
  update({ view: "sheet", "page-rows": undefined }, "move");
}

export const openSheet = (file: File): Promise<void> => openFile(file, takeSheet);
