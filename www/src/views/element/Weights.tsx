// The table of weights, in which the cell of one column may be marked.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, type LabelRow } from "../../engine/element";

export function useLabels(): LabelRow[] {
  return useMemo(() => ask((core) => core.weightTable()) ?? [], []);
}

/** `cell` is a row and a column of the table. */
export function Weights({ cell = [] }: { cell?: number[] }): JSX.Element {
  const table = useLabels();
  return (
    <table class="weights">
      <caption>
        Weights: <span class="top">top</span> label by row, <span class="bottom">bottom</span> by column
      </caption>
      <thead>
        <tr>
          <td />
          {table.map(({ label }) => (
            <th key={label} scope="col" class="bottom">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.map((row, top) => (
          <tr key={row.label}>
            <th scope="row" class="top">
              {row.label}
            </th>
            {row.weights.map((weight, bottom) => (
              <td key={bottom} aria-current={top === cell[0] && bottom === cell[1] ? "true" : undefined}>
                {weight}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
