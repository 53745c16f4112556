// An experiment's exact counts, as a table and as a plot.

import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import type { Columns } from "../../engine/workerHandle";
import { DownloadButton } from "../common/Buttons";
import type { Plotter } from "../common/Chart";
import { abridged } from "../common/Maths";
import { PagedTable } from "../common/PagedTable";
import { indexAxis, integerAxis, log10, MAX_DOTS, powersAxis } from "../common/plots";

export const TABLE_LABEL = "counts";

export interface Curve {
  points: { n: number; value: number }[];
}

export const inWords = (heading: string): string => heading.replaceAll("_", " ");

/** For pixels only. A logarithm is taken from the digits, since the number may be too large for a float. */
export function curveOf({ headings, rows }: Columns, heading: string, isLogarithm = false): Curve {
  const value = (text: string): number => (isLogarithm ? log10(`0.${text.slice(0, 17)}e${text.length}`) : Number(text));
  const points = rows.map((row) => ({ n: Number(row[0]), value: value(row[headings.indexOf(heading)] ?? "") }));
  return { points: points.filter((point) => Number.isFinite(point.value)) };
}

/** The first curve is solid with filled dots, and a second is dashed with hollow ones. */
export function curveMarks(curves: Curve[], palette: Parameters<Plotter>[0]): Plot.Markish[] {
  return curves.flatMap(({ points }, place) => {
    const look = { x: "n", y: "value", stroke: place === 0 ? palette.top : palette.bottom };
    return [
      Plot.line(points, { ...look, strokeWidth: 1.4, strokeDasharray: place === 0 ? undefined : "4 3" }),
      Plot.dot(points.length > MAX_DOTS ? [] : points, {
        ...look,
        r: 2.6,
        fill: place === 0 ? palette.top : palette.paper,
      }),
    ];
  });
}

export function rangeOfN({ rows }: Columns): [number, number] {
  return [Number(rows[0]?.[0] ?? 0), Number(rows.at(-1)?.[0] ?? 1)];
}

export function countsPlot(columns: Columns, headings: string[], label: string, isLogarithmic: boolean): Plotter {
  const curves = headings.map((heading) => curveOf(columns, heading, isLogarithmic));
  const values = curves.flatMap(({ points }) => points.map((point) => point.value));
  return (palette, width) => ({
    x: indexAxis(rangeOfN(columns), false, width),
    y: isLogarithmic ? powersAxis(label, values) : { ...integerAxis(label, [0, Math.max(...values)], 5), grid: true },
    marks: curveMarks(curves, palette),
  });
}

export function CountsTable({ columns, stem }: { columns: Columns; stem: string }): JSX.Element {
  return (
    <>
      <div class="bar spaced">
        <h3>The counts, all exact</h3>
        <div class="tools strong">
          <DownloadButton file={`${stem}.csv`} content={() => columns.csv}>
            Download CSV
          </DownloadButton>
        </div>
      </div>
      <PagedTable
        label={TABLE_LABEL}
        headings={columns.headings.map(inWords)}
        rows={columns.rows}
        cellsInFull={(row) => row}
        cells={(row) => row.map((cell) => abridged(cell, 12))}
      />
    </>
  );
}
