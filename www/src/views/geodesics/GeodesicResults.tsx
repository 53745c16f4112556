// The plots and the table of a count of geodesics, in any of the groups.

import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { GeodesicRow, GroupName } from "../../engine/workerHandle";
import { Chart, type Plotter } from "../common/Chart";
import { PagedTable } from "../common/PagedTable";
import { approachPlot, indexAxis, type Level, MAX_DOTS, powersAxis } from "../common/plots";
import { SeriesExport } from "../common/SeriesExport";
import { GROUPS } from "./groups";

export interface Counted {
  group: GroupName;
  rows: GeodesicRow[];
  /** Proved bounds on the growth rate. */
  lower?: string;
  upper?: string;
  lastPublished?: number;
  bfileNote?: string;
  file: (format: "csv" | "bfile") => string | Promise<string>;
}

const stemOf = ({ group, rows }: Counted): string => `geodesics-${GROUPS[group].inFileName}-0-${rows.length - 1}`;

/** The first values are far from the limit and would flatten the rest. */
function firstPlotted(last: number): number {
  return last >= 100 ? Math.round(last / 10) : last > 10 ? 5 : 1;
}

function knownBounds({ lower, upper }: Counted): Level[] {
  const level = (name: string, value: string | undefined): Level[] =>
    value ? [{ value: Number(value), label: `${name} bound ${value.slice(0, 7)}…` }] : [];
  return [...level("upper", upper), ...level("lower", lower)];
}

const APPROACHES = {
  root: {
    label: "nth root of g(n)",
    title: (
      <>
        The root <i>g</i>(<i>n</i>)<sup>1/n</sup>
      </>
    ),
  },
  ratio: {
    label: "ratio of successive terms",
    title: (
      <>
        The ratio <i>g</i>(<i>n</i>)/<i>g</i>(<i>n</i> − 1)
      </>
    ),
  },
};

export function ApproachPlot({ counts, of }: { counts: Counted; of: keyof typeof APPROACHES }): JSX.Element {
  const { rows, lower, upper, lastPublished: lastSolid } = counts;
  const { label, title } = APPROACHES[of];
  const last = rows.length - 1;
  const hasHollowDots = last > (lastSolid ?? last) && last - firstPlotted(last) < MAX_DOTS;
  const plotter = useMemo(() => {
    const points = rows.slice(firstPlotted(last)).map((row) => ({ n: row.n, value: Number(row[of]) }));
    return approachPlot({ points, last, againstInverse: false, label, levels: knownBounds(counts), lastSolid });
  }, [rows, lower, upper, of]);
  return (
    <Chart
      name={`${of}s`}
      stem={stemOf(counts)}
      title={
        <>
          {title}
          {counts.group !== "f" && `, in ${GROUPS[counts.group].inProse}`}
        </>
      }
      description={`The ${label} against n, with the known bounds. At n = ${last} it is ${rows[last]?.[of] || "not defined"}.`}
      plotter={plotter}
      csv={() => counts.file("csv")}
    >
      {hasHollowDots && `Filled dots are from published terms, and hollow ones from terms past n = ${lastSolid}.`}
    </Chart>
  );
}

function meanPlot(rows: GeodesicRow[]): Plotter {
  const points = rows.map((row) => ({ n: row.n, log: Math.log10(Number(row.mean)) }));
  const logs = points.map(({ log }) => log);
  return (palette, width) => ({
    x: indexAxis([0, rows.length - 1], false, width),
    y: powersAxis("mean number of shortest words", logs),
    marks: [Plot.line(points, { x: "n", y: "log", stroke: palette.top, strokeWidth: 2 })],
  });
}

export function MeanPlot({ counts, csv }: { counts: Counted; csv: () => Promise<string> }): JSX.Element {
  const last = counts.rows.at(-1);
  return (
    <Chart
      name="means"
      stem={stemOf(counts)}
      title={
        <>
          The mean <i>g</i>(<i>n</i>)/<i>f</i>(<i>n</i>)
        </>
      }
      description={`The mean number of shortest words of an element of length n, on a log scale. At n = ${last?.n} it is ${last?.mean}.`}
      plotter={useMemo(() => meanPlot(counts.rows), [counts.rows])}
      csv={csv}
    />
  );
}

export function Terms({ counts }: { counts: Counted }): JSX.Element {
  return (
    <>
      <h2>
        The exact terms in {GROUPS[counts.group].inProse}, up to <i>n</i> = {counts.rows.length - 1}
      </h2>
      <SeriesExport name={stemOf(counts)} content={counts.file} bfileNote={counts.bfileNote} />
      <div class="long-terms">
        <PagedTable
          label="counts"
          pageSize={40}
          wraps
          stacks
          headings={["n", "f(n)", "g(n)", "g(n)/f(n)", "status of g(n)"]}
          rows={counts.rows}
          cells={(row) => [row.n, row.elements, row.geodesics, row.mean, <span class="aside">{row.status}</span>]}
        />
      </div>
    </>
  );
}
