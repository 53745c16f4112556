// The singularities that differential approximants suggest, in the plane and as a table.

import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { MAX_APPROXIMANT_TERMS, USUAL_APPROXIMANT_TERMS } from "../../../pkg/constants";
import type { Approximants, Approximated, Singularity } from "../../engine/workerHandle";
import { Chart, type Plotter } from "../common/Chart";
import { minus } from "../common/Maths";
import { JobForm } from "../common/NumberForm";
import { PagedTable } from "../common/PagedTable";
import { fitOf, fitting } from "./fitting";
import type { Source } from "./source";

/** The window reaches this many times as far as the nearest singularity. */
const REACH = 1.6;

function planePlot({ each, agreed }: Approximants): Plotter {
  const roots = each.flatMap((approximant) => approximant.roots);
  // Where they agree on nothing, one approximant only sets the size of the window.
  const nearest = agreed[0]?.median ?? each[0]?.roots[0] ?? { re: 1, im: 0 };
  const radius = Math.hypot(nearest.re, nearest.im);
  const circle = Array.from({ length: agreed.length > 0 ? 121 : 0 }, (_, step) => (step * Math.PI) / 60);
  const domain = [-REACH * radius, REACH * radius];
  const axis = { domain, labelAnchor: "center", labelArrow: false, ticks: 5, grid: true } as const;
  const isInView = ({ re, im }: { re: number; im: number }): boolean =>
    Math.max(Math.abs(re), Math.abs(im)) <= REACH * radius;
  const medians = agreed.map((point) => point.median).filter(isInView);
  return (palette, width) => ({
    width: Math.min(width, 480),
    height: undefined,
    aspectRatio: 1,
    x: { ...axis, label: "real part" },
    y: { ...axis, label: "imaginary part", labelAnchor: "top" },
    marks: [
      Plot.line(circle, {
        x: (turn) => radius * Math.cos(turn),
        y: (turn) => radius * Math.sin(turn),
        stroke: palette.faint,
        strokeDasharray: "3 4",
        strokeWidth: 1,
      }),
      Plot.dot(roots.filter(isInView), { x: "re", y: "im", r: 2, fill: palette.top, fillOpacity: 0.6 }),
      Plot.dot(medians, { x: "re", y: "im", r: 6, stroke: palette.bottom }),
    ],
  });
}

const cellsOf = (point: Singularity): string[] => [
  minus(point.position),
  point.growth,
  minus(point.exponent ?? "unsettled"),
];

function Poles({ poles }: { poles: Singularity[] }): JSX.Element {
  return (
    <div>
      <h3>The poles of the generating function</h3>
      <p>
        Near a pole <i>r</i> of order −α, the function that the terms fit behaves as (1 − <i>z</i>/<i>r</i>)<sup>α</sup>
        .
      </p>
      <PagedTable label="poles" headings={["r", "1/|r|", "α"]} rows={poles} cells={cellsOf} />
    </div>
  );
}

function Fitted({ fitted: { estimates, evidence, csv }, stem }: { fitted: Approximated; stem: string }): JSX.Element {
  const { each, agreed } = estimates.approximants;
  const plotter = useMemo(() => planePlot(estimates.approximants), [estimates]);
  const listed = agreed.map((point) => point.position).join(", ") || "none";
  if (estimates.generating_function) return <Poles poles={estimates.singularities} />;
  if (each.length === 0) return <p class="aside">{evidence}</p>;
  return (
    <div class="pair">
      <Chart
        name="singularities"
        stem={stem}
        title="Singularities, estimated"
        description={`The roots of ${each.length} approximants in the complex plane. Those on which most agree: ${listed}.`}
        plotter={plotter}
        csv={() => csv}
      >
        Each dot is one approximant’s estimate.{" "}
        {agreed.length > 0 && "A ring marks where most agree, and the dashed circle passes through the nearest. "}
        Roots further out are in the data.
      </Chart>
      <div>
        <h3>Where the approximants agree</h3>
        <p>
          A differential approximant is a linear differential equation fitted to the first terms. Near its singular
          point <i>r</i>, the series behaves as (1 − <i>z</i>/<i>r</i>)<sup>α</sup>, so a simple pole has α = −1.
          Spurious points move from one approximant to the next. A point that the terms are too small for is left out,
          and so are digits that are not settled.
        </p>
        {agreed.length > 0 ? (
          <PagedTable
            label="estimated singularities"
            headings={["r", "1/|r|", "α", "agreeing"]}
            rows={agreed}
            cells={(point) => [...cellsOf(point), `${point.agreeing} of ${each.length}`]}
          />
        ) : (
          <p class="aside">They agree on none that the terms bear out, so nothing is claimed.</p>
        )}
        <p class="aside">
          {evidence}{" "}
          {each.length > 0 &&
            `Order and degree of each: ${each.map(({ order, degree }) => `(${order}, ${degree})`).join(", ")}.`}
        </p>
      </div>
    </div>
  );
}

export function Singularities({ source }: { source: Source }): JSX.Element {
  const fitted = fitOf(source);
  return (
    <div class="spaced">
      <JobForm
        name={`Fitting ${source.name}`}
        results={fitting}
        action="Fit approximants"
        context={source.key}
        settings={{
          fit: { label: "Terms for the approximants", initial: USUAL_APPROXIMANT_TERMS, most: MAX_APPROXIMANT_TERMS },
        }}
        isLight={({ fit }) => fit <= USUAL_APPROXIMANT_TERMS}
        work={({ fit }) =>
          async (api, onProgress) => ({
            key: source.key,
            fitted: await api.fitApproximants(await source.content(), source.choice, fit, onProgress),
          })}
      />
      {fitted && <Fitted fitted={fitted} stem={source.stem} />}
    </div>
  );
}
