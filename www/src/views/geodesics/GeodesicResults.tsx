// The counts of geodesics: the bounds on their rate, a plot and a table.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { GAMMA_DIGITS } from "../../../pkg/constants";
import type { GeodesicCounts } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";
import { PagedTable } from "../common/PagedTable";
import { approachPlot, GUBA_BOUND, type Level } from "../common/plots";
import { SeriesExport } from "../common/SeriesExport";

/** The first roots are far from the limit and would flatten the rest. */
const FIRST_PLOTTED = 5;

function knownBounds({ bound, last_published }: GeodesicCounts): Level[] {
  const upper = bound ? [{ value: Number(bound[0]), label: `upper bound ${bound[0].slice(0, 7)}…` }] : [];
  return last_published === undefined ? upper : [...upper, GUBA_BOUND];
}

function Bounds({ counts: { bound, last_published } }: { counts: GeodesicCounts }): JSX.Element | null {
  if (!bound) return null;
  const isF = last_published !== undefined;
  return (
    <p class="headline">
      <span>
        {isF && `(3 + √5)/2 = ${GAMMA_DIGITS}… ≤ `}geodesic growth rate ≤ <b data-testid="upper-bound">{bound[0]}</b>
      </span>
      <span class="aside">
        The upper bound is <i>g</i>({bound[1]})<sup>1/{bound[1]}</sup> rounded up, by Fekete’s lemma.
        {isF && " The lower is Guba’s bound for elements, each of which has a geodesic."}
        {isF && bound[1] > last_published && " The upper rests on a term that is computed here and not published."}
      </span>
    </p>
  );
}

export function GeodesicResults({ counts }: { counts: GeodesicCounts }): JSX.Element {
  const { rows, last_published: lastSolid } = counts;
  const last = rows.length - 1;
  const plotter = useMemo(() => {
    const points = rows
      .slice(last > 2 * FIRST_PLOTTED ? FIRST_PLOTTED : 1)
      .map((row) => ({ n: row.n, value: Number(row.root) }));
    return approachPlot({
      points,
      last,
      againstInverse: false,
      label: "nth root of g(n)",
      levels: knownBounds(counts),
      lastSolid,
    });
  }, [counts]);
  return (
    <>
      <Bounds counts={counts} />
      <div class="pair">
        <div>
          <Chart
            name="geodesic-roots"
            title={
              <>
                The root <i>g</i>(<i>n</i>)<sup>1/n</sup>
              </>
            }
            description={`The nth root of g(n) against n, with the known bounds. At n = ${last} it is ${rows[last]?.root || "not defined"}.`}
            plotter={plotter}
            csv={() => counts.csv}
          >
            {last > (lastSolid ?? last) && "Hollow points are computed here and not published."}
          </Chart>
          <SeriesExport name={`geodesics-0-${last}`} content={(format) => counts[format]} />
        </div>
        <PagedTable
          label="counts"
          pageSize={40}
          wraps
          headings={["n", "f(n)", "g(n)", "status of g(n)"]}
          rows={rows}
          cells={(row) => [row.n, row.elements, row.geodesics, <span class="aside">{row.status}</span>]}
        />
      </div>
    </>
  );
}
