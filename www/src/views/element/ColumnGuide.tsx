// Explains the labels, the weight and the factor of a column of the forest diagram.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, type LabelRow } from "../../engine/element";
import { action } from "../../state/word";
import { Typeset } from "../common/Maths";
import { marked } from "./marked";

function Rule({ forest, row }: { forest: "top" | "bottom"; row: LabelRow }): JSX.Element {
  return (
    <p>
      <b class={forest}>
        {forest === "top" ? "Top" : "Bottom"} <i>{row.label}</i>:
      </b>{" "}
      the gap is {row.rule}.
    </p>
  );
}

/** The table of weights, and why the marked column has its labels. */
export function ColumnGuide(): JSX.Element {
  const table = useMemo(() => ask((core) => core.weightTable()) ?? [], []);
  const column = marked.value?.kind === "column" ? marked.value.at : undefined;
  const [top, bottom] = Array.from(
    (column !== undefined && ask((core) => core.cellOfColumn(column))) || [],
    (at) => table[at],
  );
  const why = column === undefined ? undefined : ask((core) => core.factorOfColumn(column));
  const [domain, range] = action.value === "right" ? ["top", "bottom"] : ["bottom", "top"];
  return (
    <section class="guide" aria-label="Labels and weights">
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
          {table.map((row) => (
            <tr key={row.label}>
              <th scope="row" class="top">
                {row.label}
              </th>
              {row.weights.map((weight, at) => (
                <td key={at} aria-current={row === top && table[at] === bottom ? "true" : undefined}>
                  {weight}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div aria-live="polite" data-testid="column-rule">
        {top && bottom && column !== undefined ? (
          <>
            <p>
              Column {column + 1} weighs <b>{top.weights[table.indexOf(bottom)]}</b>.
            </p>
            <Rule forest="top" row={top} />
            <Rule forest="bottom" row={bottom} />
            {why && (
              <p data-testid="column-factor">
                <b>Factor {why.factor ?? "too long to show"}.</b> <Typeset text={why.reason} />
              </p>
            )}
          </>
        ) : (
          <>
            <p>
              The element maps the leaves of the <span class={domain}>{domain}</span> forest to those of the{" "}
              <span class={range}>{range}</span> one. A caret ∧ halves an interval, and each arrow points to the tree
              over [0, 1].
            </p>
            <p>
              Each gap is a column. Weights add up to the length, and factors multiply to the number of shortest words.
              Point at one to see why.
            </p>
          </>
        )}
      </div>
    </section>
  );
}
