// The counts of geodesics: what bounds their rate, a plot and a table.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { GeodesicCounts, GroupName } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";
import { PagedTable } from "../common/PagedTable";
import { approachPlot, GUBA_BOUND, type Level } from "../common/plots";
import { SeriesExport } from "../common/SeriesExport";
import { GROUPS } from "./groups";

/** The first roots are far from the limit and would flatten the rest. */
const FIRST_PLOTTED = 5;

export interface Counted extends GeodesicCounts {
  group: GroupName;
}

const stemOf = ({ group, rows }: Counted): string => `geodesics-${GROUPS[group].inFileName}-0-${rows.length - 1}`;

function knownBounds({ bound, group }: Counted): Level[] {
  const upper = bound ? [{ value: Number(bound[0]), label: `upper bound ${bound[0].slice(0, 7)}…` }] : [];
  return group === "f" ? [...upper, GUBA_BOUND] : upper;
}

export function WhyTheBounds({ counts: { bound, group, last_published } }: { counts: Counted }): JSX.Element | null {
  if (!bound) return null;
  const isUnpublished = last_published !== undefined && bound[1] > last_published;
  return (
    <p class="aside">
      The upper bound is <i>g</i>({bound[1]})<sup>1/{bound[1]}</sup> rounded up, by Fekete’s lemma.
      {group === "f" && " The lower is Guba’s bound for elements, (3 + √5)/2, since each element has a geodesic."}
      {isUnpublished && " The upper rests on a term that is computed here and not published."}
    </p>
  );
}

export function RootPlot({ counts }: { counts: Counted }): JSX.Element {
  const { rows, last_published: lastSolid } = counts;
  const last = rows.length - 1;
  const plotter = useMemo(() => {
    const drawn = rows.slice(last > 2 * FIRST_PLOTTED ? FIRST_PLOTTED : 1);
    const points = drawn.map((row) => ({ n: row.n, value: Number(row.root) }));
    const levels = knownBounds(counts);
    return approachPlot({ points, last, againstInverse: false, label: "nth root of g(n)", levels, lastSolid });
  }, [counts]);
  return (
    <Chart
      name="roots"
      stem={stemOf(counts)}
      title={
        <>
          The root <i>g</i>(<i>n</i>)<sup>1/n</sup>, in {GROUPS[counts.group].inProse}
        </>
      }
      description={`The nth root of g(n) against n, with the known bounds. At n = ${last} it is ${rows[last]?.root || "not defined"}.`}
      plotter={plotter}
      csv={() => counts.csv}
    >
      {last > (lastSolid ?? last) && "Hollow points are computed here and not published."}
    </Chart>
  );
}

export function Terms({ counts }: { counts: Counted }): JSX.Element {
  return (
    <>
      <h2>
        The exact terms in {GROUPS[counts.group].inProse}, up to <i>n</i> = {counts.rows.length - 1}
      </h2>
      <SeriesExport name={stemOf(counts)} content={(format) => counts[format]} />
      <PagedTable
        label="counts"
        pageSize={40}
        wraps
        stacks
        headings={["n", "f(n)", "g(n)", "g(n)/f(n)", "status of g(n)"]}
        rows={counts.rows}
        cells={(row) => [row.n, row.elements, row.geodesics, row.mean, <span class="aside">{row.status}</span>]}
      />
    </>
  );
}
