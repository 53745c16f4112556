import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { Scrolls } from "./Scrolls";

interface Props<Row> {
  label: string;
  headings: ComponentChildren[];
  rows: Row[];
  cells: (row: Row, index: number) => ComponentChildren[];
  pageSize?: number;
  /** Whether the last column holds long text, which wraps. */
  wraps?: boolean;
}

/** Shows a page of rows at a time, so that thousands of long numbers cost nothing. */
export function PagedTable<Row>({ label, headings, rows, cells, pageSize = 25, wraps }: Props<Row>): JSX.Element {
  const wanted = useSignal(0);
  const pages = Math.max(1, Math.ceil(rows.length / pageSize));
  const page = Math.min(wanted.value, pages - 1);
  const first = page * pageSize;
  const turn = (text: string, to: number): JSX.Element => (
    <button
      type="button"
      class="quiet"
      disabled={to === page || to < 0 || to >= pages}
      onClick={() => (wanted.value = to)}
    >
      {text}
    </button>
  );
  return (
    <div class="paged">
      {pages > 1 && (
        <div class="pager">
          {turn("First", 0)}
          {turn("Previous", page - 1)}
          <input
            type="range"
            aria-label={`Page of ${label}`}
            min={1}
            max={pages}
            value={page + 1}
            onInput={(event) => (wanted.value = event.currentTarget.valueAsNumber - 1)}
          />
          {turn("Next", page + 1)}
          {turn("Last", pages - 1)}
        </div>
      )}
      <Scrolls label={label}>
        <table class={wraps ? "numbers wraps" : "numbers"}>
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
    </div>
  );
}
