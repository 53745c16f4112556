// A path through Algorithm B's states, one column a row, with the running weight.

import type { JSX } from "preact";
import type { PathColumn } from "../../engine/workerHandle";
import { PagedTable } from "../common/PagedTable";

export function PathTable({ label, columns }: { label: string; columns: PathColumn[] }): JSX.Element {
  return (
    <PagedTable
      label={label}
      pageSize={15}
      headings={["column", "top", "bottom", "weight", "so far"]}
      rows={columns}
      cells={({ top, bottom, weight, total }, at) => [
        at + 1,
        <span class="top">{top}</span>,
        <span class="bottom">{bottom}</span>,
        weight,
        total,
      ]}
    />
  );
}
