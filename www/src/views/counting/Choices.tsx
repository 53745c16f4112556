// The builder's grid of next columns. It is one stop for the Tab key, with arrow keys inside it.

import { useSignal } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Building } from "../../engine/workerHandle";

type Cell = [row: number, column: number];

const ARROWS: Record<string, Cell> = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

interface Props {
  building: Building;
  onAdd: (columns: string) => void;
}

export function Choices({ building, onAdd }: Props): JSX.Element {
  const { tops, bottoms, next } = building;
  const inGrid = ([row, column]: Cell): Cell => [
    Math.max(0, Math.min(row, tops.length - 1)),
    Math.max(0, Math.min(column, bottoms.length - 1)),
  ];
  const lastFocused = useSignal<Cell>([0, 0]);
  const [stopRow, stopColumn] = inGrid(lastFocused.value);
  /** The barred cell that was pressed, whose reason stands under its row until the grid changes. */
  const asked = useSignal<{ building: Building; row: number; reason: string } | undefined>(undefined);

  const grid = useRef<HTMLTableElement>(null);
  const focus = ([row, column]: Cell): void =>
    grid.current?.querySelectorAll("button")[row * bottoms.length + column]?.focus();
  const hadFocus = grid.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    // The new grid may be too small to have the cell that was pressed.
    if (hadFocus && !grid.current?.contains(document.activeElement)) focus([stopRow, stopColumn]);
  });

  const moveFrom = (event: KeyboardEvent, [row, column]: Cell): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    focus(inGrid([row + arrow[0], column + arrow[1]]));
  };
  const button = (row: number, column: number): JSX.Element | undefined => {
    const cell = next[row]?.[column];
    if (!cell) return undefined;
    const name = `${tops[row]} over ${bottoms[column]}`;
    const shared = {
      tabIndex: row === stopRow && column === stopColumn ? 0 : -1,
      onFocus: () => (lastFocused.value = [row, column]),
      onKeyDown: (event: KeyboardEvent) => moveFrom(event, [row, column]),
    };
    if ("legal" in cell) {
      const { columns, weight } = cell.legal;
      return (
        <button
          type="button"
          aria-label={`Add ${name}, of weight ${weight}`}
          onClick={() => onAdd(columns)}
          {...shared}
        >
          +{weight}
        </button>
      );
    }
    const reason = `Barred as “${cell.barred.name}”: ${cell.barred.reason}`;
    const ask = (): void => {
      asked.value = { building, row, reason };
    };
    return (
      <button
        type="button"
        class="barred"
        aria-label={`${cell.barred.name}: why not ${name}?`}
        onClick={ask}
        {...shared}
      >
        {cell.barred.name}
      </button>
    );
  };

  return (
    <div class="scrolls">
      <table ref={grid} class="states" aria-label="Next columns">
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
            <Fragment key={row}>
              <tr>
                <th scope="row" class="top">
                  {top}
                </th>
                {bottoms.map((_, column) => (
                  <td key={column}>{button(row, column)}</td>
                ))}
              </tr>
              {asked.value?.building === building && asked.value.row === row && (
                <tr>
                  <td colSpan={bottoms.length + 1}>
                    <p class="reason" role="status">
                      {asked.value.reason}
                    </p>
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
