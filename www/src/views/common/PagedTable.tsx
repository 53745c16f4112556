import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { Pager } from "./Pager";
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
  return (
    <div class="paged">
      {pages > 1 && (
        <Pager
          label={`Pages of ${label}`}
          sliderLabel={`Page of ${label}`}
          count={pages}
          place={page}
          onMove={(to) => (wanted.value = to)}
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
