// Reads a table's cells as plain text, for a worker to write as a file.

import { type ComponentChildren, render } from "preact";
import { askWorker } from "../../engine/quick";

const SCRIPT_MARKS: Record<string, string | undefined> = { SUB: "_", SUP: "^" };

/** A button is no part of the data. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? "";
  const inner = node.tagName === "BUTTON" ? "" : [...node.childNodes].map(textOf).join("");
  const mark = SCRIPT_MARKS[node.tagName];
  return mark ? `${mark}{${inner.replaceAll(" ", "")}}` : inner;
}

function plain(cell: ComponentChildren): string {
  if (typeof cell !== "object") return String(cell ?? "");
  const host = document.createElement("div");
  render(cell, host);
  const text = textOf(host).trim();
  render(null, host);
  return text;
}

export function packedCells(headings: ComponentChildren[], rows: ComponentChildren[][]): Promise<string> {
  const cells = rows.map((row) => row.map(plain));
  const hasData = (_: unknown, column: number): boolean => cells.some((row) => row[column]);
  const table = { headings: headings.map(plain).filter(hasData), rows: cells.map((row) => row.filter(hasData)) };
  return askWorker((api) => api.packTable(table));
}
