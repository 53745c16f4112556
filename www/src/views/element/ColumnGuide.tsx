// Explains the labels and weights of the forest diagram, and those of the column that is pointed at.

import type { JSX } from "preact";
import { ask, type LabelRow } from "../../engine/element";
import { action } from "../../state/word";
import { PageLink } from "../common/PageLink";
import { markedColumn } from "./marked";
import { useLabels, Weights } from "./Weights";

const KEY = [
  ["I", "inside a tree"],
  ["N", "inside, just before a caret ∧"],
  ["L", "between trees, left of the arrow"],
  ["R", "right of it"],
  ["X", "right of it, just before a caret"],
];

function markedCell(): number[] {
  const column = markedColumn.value;
  return Array.from((column !== undefined && ask((core) => core.cellOfColumn(column))) || []);
}

function Rule({ forest, row }: { forest: "top" | "bottom"; row: LabelRow }): JSX.Element {
  return (
    <>
      <b class={forest}>
        {forest === "top" ? "Top" : "Bottom"} <i>{row.label}</i>:
      </b>{" "}
      the gap is {row.rule}.
    </>
  );
}

/** It stands right under the diagram, where a finger on a column leaves it in sight. */
export function ColumnLine(): JSX.Element {
  const labels = useLabels();
  const [row = -1, column = -1] = markedCell();
  const top = labels[row];
  const bottom = labels[column];
  return (
    <p class="column-line" aria-live="polite" data-testid="column-rule">
      {top && bottom ? (
        <>
          Column {(markedColumn.value ?? 0) + 1} weighs <b>{top.weights[column]}</b>. <Rule forest="top" row={top} />{" "}
          <Rule forest="bottom" row={bottom} />
        </>
      ) : (
        <>
          Each gap between leaves has a label:{" "}
          {KEY.map(([label, meaning], place) => (
            <span key={label}>
              <i>{label}</i> {meaning}
              {place < KEY.length - 1 ? "; " : "."}
            </span>
          ))}
        </>
      )}
    </p>
  );
}

export function HowToRead(): JSX.Element {
  const [domain, range] = action.value === "right" ? ["top", "bottom"] : ["bottom", "top"];
  return (
    <section class="guide" aria-labelledby="how-to-read">
      <div class="bar">
        <h2 id="how-to-read">Reading the diagram</h2>
      </div>
      <p>
        The element maps the leaves of the <span class={domain}>{domain}</span> forest to those of the{" "}
        <span class={range}>{range}</span> one. A caret ∧ halves an interval, and each arrow, or pointer, marks the tree
        over [0, 1].
      </p>
      <p>
        A gap’s two labels make a column, and give it a weight. The weights add up to the length, which is the least
        number of letters that spell the element. Point at a column to see why it has its labels.
      </p>
      <Weights cell={markedCell()} />
      <p>
        New to this? <PageLink name="learn">Start with the first lesson</PageLink>.
      </p>
    </section>
  );
}
