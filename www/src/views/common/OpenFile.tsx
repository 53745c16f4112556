// Takes a user's file, chosen or dropped, and reads it as a text or a workbook.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { MAX_FILE_BYTES } from "../../../pkg/constants";
import { messageOf } from "../../engine/failure";
import type { UserFile } from "../../engine/workerHandle";
import { notice } from "../../state/store";

/** As it was when it was opened. */
export interface Opened {
  name: string;
  content: UserFile;
  /** Two files may have one name, and one file may change. */
  serial: number;
}

let filesOpened = 0;

/** Unlike `file.text()`, this heeds a byte-order mark, and so reads UTF-16 too. */
function textOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(new Error("it cannot be read, so perhaps it is a folder or has been moved"));
    reader.readAsText(file, "utf-8");
  });
}

async function contentOf(file: File): Promise<UserFile> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`it is past the size limit of ${MAX_FILE_BYTES} bytes`);
  if (!/\.(xls[xmb]?|ods)$/i.test(file.name)) return { text: await textOf(file) };
  const { readWorkbook } = await import("../../engine/workbooks");
  return { workbook: await readWorkbook(new Uint8Array(await file.arrayBuffer())) };
}

/** If it cannot be read, a notice says why, and `take` is not called. */
export async function openFile(file: File, take: (opened: Opened) => void): Promise<void> {
  filesOpened += 1;
  const serial = filesOpened;
  try {
    const content = await contentOf(file);
    if (serial === filesOpened) take({ name: file.name, content, serial });
  } catch (error) {
    notice.value = `${file.name} was not opened: ${messageOf(error)}.`;
  }
}

/** A file may be dropped anywhere, since a near miss would make the browser leave the page to show it. */
export function DropZone({
  take,
  children,
}: {
  take: (opened: Opened) => void;
  children: ComponentChildren;
}): JSX.Element {
  const isOver = useSignal(false);
  useEffect(() => {
    const follow = (event: DragEvent): void => {
      const transfer = event.dataTransfer;
      if (!transfer?.types.includes("Files")) return;
      event.preventDefault();
      isOver.value = event.type === "dragover";
      const [file, another] = transfer.files;
      if (event.type !== "drop" || !file) return;
      if (another) notice.value = `Only one file is opened at a time, so this is ${file.name}.`;
      void openFile(file, take);
    };
    const names = ["dragover", "dragleave", "drop"] as const;
    for (const name of names) addEventListener(name, follow);
    return () => {
      for (const name of names) removeEventListener(name, follow);
    };
  }, [isOver, take]);
  return <div class={isOver.value ? "drop-zone over" : "drop-zone"}>{children}</div>;
}

export function FileButton({ label, take }: { label: string; take: (opened: Opened) => void }): JSX.Element {
  const choose = async (input: HTMLInputElement): Promise<void> => {
    if (input.files?.[0]) await openFile(input.files[0], take);
    // Otherwise choosing the same file again, perhaps after changing it, would be no change.
    input.value = "";
  };
  return (
    <label class="file-button">
      Open a file…
      <input type="file" aria-label={label} onChange={(event) => choose(event.currentTarget)} />
    </label>
  );
}
