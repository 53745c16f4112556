// A table that shows a page of rows at a time, so that thousands of long numbers cost nothing.

import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { CopyButton } from "./Buttons";
import { Pager } from "./Pager";
import { packedCells } from "./packedCells";
import { Scrolls } from "./Scrolls";
import { TableButtons, tableText } from "./TableFiles";

interface Props<Row> {
  label: string;
  headings: ComponentChildren[];
  rows: Row[];
  cells: (row: Row, index: number) => ComponentChildren[];
  /** The cells for LaTeX and for files, if those on show are cut short. */
  cellsInFull?: (row: Row, index: number) => ComponentChildren[];
  /** What is offered under it. A table that the core has made has files of its own. */
  offers?: "files" | "latex" | "nothing";
  pageSize?: number;
  /** Whether the last column holds long text, which wraps. */
  wraps?: boolean;
  /** Whether, on a phone, the last column has a line to itself, after its heading, which must be plain text. */
  stacks?: boolean;
}

/** The field of the link that holds the page, from 1, of the table with this label. */
export function pageField(label: string): string {
  return `page-${label.replaceAll(" ", "-")}`;
}

export function PagedTable<Row>({
  label,
  headings,
  rows,
  cells,
  cellsInFull = cells,
  offers = "files",
  pageSize = 25,
  wraps,
  stacks,
}: Props<Row>): JSX.Element {
  const linked = useMemo(() => field(pageField(label)), [label]);
  const pages = Math.max(1, Math.ceil(rows.length / pageSize));
  const page = Math.min(wholeNumber(linked.value) || 1, pages) - 1;
  const first = page * pageSize;
  const packed = (from: number, to: number): Promise<string> =>
    packedCells(
      headings,
      rows.slice(from, to).map((row, offset) => cellsInFull(row, from + offset)),
    );
  const asLatex = (from: number, to: number): Promise<string> => tableText(() => packed(from, to), "LaTeX");
  return (
    <div class="paged">
      {pages > 1 && (
        <Pager
          label={`Pages of ${label}`}
          sliderLabel={`Page of ${label}`}
          count={pages}
          place={page}
          onMove={(to) => update({ [pageField(label)]: to > 0 ? String(to + 1) : undefined })}
          before={[
            ["First", 0],
            ["Previous", page - 1],
          ]}
          after={[
            ["Next", page + 1],
            ["Last", pages - 1],
          ]}
        />
      )}
      <Scrolls label={label}>
        <table
          class={["numbers", wraps && "wraps", stacks && "stacks"].filter(Boolean).join(" ")}
          style={
            stacks ? { "--middle-columns": headings.length - 2, "--last-heading": `"${headings.at(-1)}: "` } : undefined
          }
        >
          <thead>
            <tr>
              {headings.map((heading, column) => (
                <th key={column} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(first, first + pageSize).map((row, offset) => (
              <tr key={first + offset}>
                {cells(row, first + offset).map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
      {offers !== "nothing" && (
        <div class="tools">
          {pages > 1 && (
            <CopyButton what={`this page as LaTeX: ${label}`} text={() => asLatex(first, first + pageSize)}>
              Copy this page as LaTeX
            </CopyButton>
          )}
          <CopyButton what={`${pages > 1 ? "all " : ""}as LaTeX: ${label}`} text={() => asLatex(0, rows.length)}>
            {pages > 1 ? "Copy all as LaTeX" : "Copy as LaTeX"}
          </CopyButton>
          {offers === "files" && (
            <TableButtons
              stem={label.replaceAll(" ", "-")}
              table={() => packed(0, rows.length)}
              what={label}
              formats={["xlsx", "CSV", "JSON"]}
            />
          )}
        </div>
      )}
    </div>
  );
}
