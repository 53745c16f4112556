// Opens the link in an exported figure that is pasted, dropped on the page or chosen. Also a sheet of words.

import { MAX_FILE_BYTES } from "../../pkg/constants";
import { ask } from "../engine/element";
import { messageOf } from "../engine/failure";
import { first, second } from "../state/drawing";
import { parseLink } from "../state/link";
import { ELEMENT_PAGES } from "../state/ownFields";
import { field, notice, update } from "../state/store";
import { checked } from "./linkFields";

/** These say what a figure shows, so one that its link lacks has its usual value. The others stay as they are. */
const FIGURE_FIELDS = ["view", "side", "action", "map", "draw", "order", "orbit", "strands"];
const SHEET_NAME = /\.(csv|tsv|txt|xls[xmb]?|ods)$/i;
const view = field("view");

/** Says whether the text was a figure. */
function reopen(text: string, name: string): boolean {
  try {
    const link = ask((core) => core.figureLink(text));
    if (link === undefined) return false;
    const { link: fields, complaint = "" } = checked(parseLink(link));
    const usual = Object.fromEntries(FIGURE_FIELDS.map((name) => [name, undefined]));
    const factor = fields.to === undefined ? {} : second.withText(fields.to);
    update({ ...usual, ...first.withText(fields.word), ...factor, ...fields }, "move");
    notice.value = `${name} was reopened from the link in it. Back returns to what you had. ${complaint}`;
  } catch (error) {
    notice.value = `${name} was not opened: ${messageOf(error)}.`;
  }
  return true;
}

function paste(event: ClipboardEvent): void {
  const box = event.target instanceof Element && event.target.closest("textarea, input, dialog");
  // Any other box reads a figure as its own element.
  if (box && (box.id !== "word" || !ELEMENT_PAGES.includes(view.peek()))) return;
  if (reopen(event.clipboardData?.getData("text") ?? "", "The pasted figure")) event.preventDefault();
}

async function openFile(file: File): Promise<void> {
  if (SHEET_NAME.test(file.name)) {
    await import("./experiments/openedSheet").then(
      ({ openSheet }) => openSheet(file),
      () => (notice.value = `${file.name} was not opened. Check the connection, and reload.`),
    );
  } else if (file.size > MAX_FILE_BYTES || !reopen(await file.text(), file.name)) {
    notice.value = `${file.name} was not opened: only a figure that was saved from here as TikZ, SVG or PDF can be, or a sheet of words.`;
  }
}

function drop(event: DragEvent): void {
  // A view that opens files of its own takes the drop.
  if (!event.dataTransfer?.types.includes("Files") || document.querySelector("input[type=file]")) return;
  event.preventDefault();
  const [file, ...others] = event.type === "drop" ? event.dataTransfer.files : [];
  if (others.length > 0) notice.value = "Several files were dropped. Drop one at a time.";
  else if (file) void openFile(file);
}

/** Asks for a saved figure, and opens it. */
export function chooseFigure(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".tex,.svg,.pdf" });
  input.onchange = () => input.files?.[0] && openFile(input.files[0]);
  input.click();
}

export function listenForFigures(): void {
  addEventListener("paste", paste);
  addEventListener("dragover", drop);
  addEventListener("drop", drop);
}
