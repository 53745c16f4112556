// The lesson in which a forest diagram is built by choosing among Algorithm B's legal columns.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Building, NextColumn } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { Word } from "../common/Maths";
import { Scrolls } from "../common/Scrolls";
import { OpenButton, Still } from "../common/Still";
import { useAnswer } from "../common/useAnswer";
import { PathTable } from "./PathTable";

const columnsField = field("columns");

function build(columns: string): void {
  update({ columns: columns || undefined }, "move");
}

function Cell({ next, name }: { next: NextColumn; name: string }): JSX.Element {
  if ("barred" in next) {
    return (
      <td class="barred" title={next.barred.reason}>
        {next.barred.name}
      </td>
    );
  }
  const { columns, weight } = next.legal;
  return (
    <td>
      <button type="button" aria-label={`Add ${name}, of weight ${weight}`} onClick={() => build(columns)}>
        +{weight}
      </button>
    </td>
  );
}

function Choices({ building: { tops, bottoms, next } }: { building: Building }): JSX.Element {
  const reasons = new Map(
    next.flat().flatMap((cell) => ("barred" in cell ? [[cell.barred.name, cell.barred.reason]] : [])),
  );
  const grid = useRef<HTMLElement>(null);
  const hadFocus = grid.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    // The button that was pressed may not be among the new choices.
    if (hadFocus && !grid.current?.contains(document.activeElement)) grid.current?.querySelector("button")?.focus();
  });
  return (
    <>
      <p class="aside">The next column: its top state down the side, and its bottom state across.</p>
      <Scrolls label="Next columns" host={grid}>
        <table class="states">
          <thead>
            <tr>
              <td />
              {bottoms.map((bottom) => (
                <th key={bottom} scope="col" class="bottom">
                  {bottom}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {tops.map((top, row) => (
              <tr key={row}>
                <th scope="row" class="top">
                  {top}
                </th>
                {next[row]?.map((cell, column) => (
                  <Cell key={column} next={cell} name={`${top} over ${bottoms[column]}`} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
      {[...reasons].map(([name, reason]) => (
        <p key={name} class="aside">
          <b>Barred as “{name}”:</b> {reason}
        </p>
      ))}
    </>
  );
}

function Progress({ building }: { building: Building }): JSX.Element {
  const { path, normal_form, svg, undone } = building;
  return (
    <div>
      <Still svg={svg} />
      <p class="verdict" role="status">
        The running weight is <b data-testid="running-weight">{path.at(-1)?.total ?? 0}</b>.{" "}
        {normal_form === undefined ? (
          "The diagram cannot end yet. The faint part is one way to finish it."
        ) : (
          <>The diagram can end here, as {path.length === 0 ? "the identity" : <Word text={normal_form} />}.</>
        )}
      </p>
      <div class="tools">
        <button type="button" class="quiet" disabled={path.length === 0} onClick={() => build(undone)}>
          Remove the last column
        </button>
        <button type="button" class="quiet" disabled={path.length === 0} onClick={() => build("")}>
          Start again
        </button>
        {normal_form !== undefined && <OpenButton word={normal_form} />}
      </div>
    </div>
  );
}

export function Builder(): JSX.Element {
  const { value: building, refusal } = useAnswer(columnsField.value ?? "", (api, columns) => api.buildDiagram(columns));
  return (
    <section aria-labelledby="builder">
      <h2 id="builder">Build a diagram, column by column</h2>
      <p class="lead">
        Algorithm B does the same for two forests at once. Of each it remembers a state: the last gap’s label, whether
        that is left or right of the pointer, and the excess. Every element is one path through these states, and its
        length is the path’s weight. Counting the paths of each weight gives <i>f</i>(<i>n</i>).
      </p>
      {refusal ? (
        <p role="alert">
          This diagram cannot be built: {refusal}.{" "}
          <button type="button" onClick={() => build("")}>
            Start again
          </button>
        </p>
      ) : (
        building && (
          <div class="pair">
            <div>
              <Choices building={building} />
              {building.path.length > 0 && (
                <div class="spaced">
                  <PathTable label="columns built" columns={building.path} />
                </div>
              )}
            </div>
            <Progress building={building} />
          </div>
        )
      )}
    </section>
  );
}
