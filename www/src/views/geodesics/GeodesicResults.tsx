// The plots and the table of a count of geodesics, in any of the groups.

import type { JSX } from "preact";
import type { GeodesicRow, GroupName } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";
import { PagedTable } from "../common/PagedTable";
import { SeriesExport } from "../common/SeriesExport";
import type { TableSource } from "../common/TableFiles";
import { GROUPS } from "./groups";

export interface Counted {
  group: GroupName;
  rows: GeodesicRow[];
  plots: Map<string, string>;
  /** Terms past this one are drawn hollow. */
  lastSolid?: number;
  table: TableSource;
  bfile: () => string | Promise<string>;
  bfileNote?: string;
}

const stemOf = ({ group, rows }: Counted): string => `geodesics-${GROUPS[group].inFileName}-0-${rows.length - 1}`;

const TITLES = {
  roots: (
    <>
      The root <i>g</i>(<i>n</i>)<sup>1/n</sup>
    </>
  ),
  ratios: (
    <>
      The ratio <i>g</i>(<i>n</i>)/<i>g</i>(<i>n</i> − 1)
    </>
  ),
};

export function ApproachPlot({ counts, of }: { counts: Counted; of: keyof typeof TITLES }): JSX.Element {
  const { group, plots, lastSolid, table } = counts;
  const title = (
    <>
      {TITLES[of]}
      {group !== "f" && `, in ${GROUPS[group].inProse}`}
    </>
  );
  return (
    <Chart name={of} stem={stemOf(counts)} title={title} plot={plots.get(of)} data={table}>
      {lastSolid && `Filled dots are from published terms, and hollow ones from terms past n = ${lastSolid}.`}
    </Chart>
  );
}

export function MeanPlot({ counts, data }: { counts: Counted; data: TableSource }): JSX.Element {
  const title = (
    <>
      The mean <i>g</i>(<i>n</i>)/<i>f</i>(<i>n</i>)
    </>
  );
  return <Chart name="means" stem={stemOf(counts)} title={title} plot={counts.plots.get("means")} data={data} />;
}

export function Terms({ counts }: { counts: Counted }): JSX.Element {
  return (
    <>
      <h2>
        The exact terms in {GROUPS[counts.group].inProse}, up to <i>n</i> = {counts.rows.length - 1}
      </h2>
      <SeriesExport name={stemOf(counts)} table={counts.table} bfile={counts.bfile} bfileNote={counts.bfileNote} />
      <div class="long-terms">
        <PagedTable
          label="counts"
          offers="latex"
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
