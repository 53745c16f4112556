// The singularities that differential approximants suggest, in the plane and as a table.

import type { JSX } from "preact";
import { MAX_APPROXIMANT_TERMS, USUAL_APPROXIMANT_TERMS } from "../../../pkg/constants";
import type { Approximated, Singularity } from "../../engine/workerHandle";
import { Chart } from "../common/Chart";
import { minus } from "../common/Maths";
import { JobForm } from "../common/NumberForm";
import { PagedTable } from "../common/PagedTable";
import { fitOf, fitting } from "./fitting";
import type { Source } from "./source";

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

function Fitted({
  fitted: { estimates, evidence, plot, roots },
  stem,
}: {
  fitted: Approximated;
  stem: string;
}): JSX.Element {
  const { each, agreed } = estimates.approximants;
  if (estimates.generating_function) return <Poles poles={estimates.singularities} />;
  if (each.length === 0) return <p class="aside">{evidence}</p>;
  return (
    <div class="pair">
      <Chart name="singularities" stem={stem} title="Singularities, estimated" plot={plot} data={() => roots}>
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
            fitted: await api.fitApproximants(source.content, source.choice, fit, onProgress),
          })}
      />
      {fitted && <Fitted fitted={fitted} stem={source.stem} />}
    </div>
  );
}
