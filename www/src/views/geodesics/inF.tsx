// Geodesics in F, by the recurrence: the terms, the bounds on their growth rate, and an estimate of it.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CONSTANTS, GEODESIC_LIMITS } from "../../../pkg/constants";
import { GEODESICS } from "../../engine/counts";
import { Results } from "../../engine/results";
import { RunHolder } from "../../engine/runHolder";
import type { GeodesicRow, NewGeodesics, RateEstimate } from "../../engine/workerHandle";
import { PageLink } from "../common/PageLink";
import { SeriesForm } from "../common/SeriesForm";
import type { TableSource } from "../common/TableFiles";
import { type Sections, WhyTheUpperBound } from "./explanations";
import { ApproachPlot, type Counted, MeanPlot, Terms } from "./GeodesicResults";

const count = new RunHolder(GEODESICS);
const estimates = new Results<RateEstimate | undefined>();

/** It waits for the count, so as not to take a core from it. */
function Estimate({ rows, isCounting }: { rows: GeodesicRow[]; isCounting: boolean }): JSX.Element {
  useEffect(() => {
    if (isCounting) return;
    const terms = rows.map((row) => row.geodesics);
    estimates.turnTo(String(rows.length), undefined);
    estimates.cancelOthers();
    estimates.start((api, onProgress) => api.estimateGeodesicRate(terms, onProgress));
  }, [rows.length, isCounting]);
  const state = estimates.job.value.state.value;
  const estimate = state.status === "done" ? state.value : undefined;
  return (
    <p class="aside" data-testid="rate-estimate">
      {estimate && (
        <>
          Estimated, not proved: <b>{estimate.value}</b> ± {estimate.margin}, {estimate.basis}.
        </>
      )}
      {state.status === "done" && !estimate && "These terms give no useful estimate of the rate."}
      {state.status === "failed" && `There is no estimate, because ${state.message}.`}
      {(state.status === "idle" || state.status === "running") && "Estimating the rate…"}
    </p>
  );
}

function ProvedRate(): JSX.Element {
  const { lower, upper } = CONSTANTS.geodesic_rate;
  return (
    <p class="headline" data-testid="proved-rate">
      <span>
        {lower} ≤{" "}
        <span class="power">
          rate ≤ <b>{upper}</b>
        </span>
      </span>
      <span class="aside">Proved, for geodesics in F. Not peer-reviewed.</span>
    </p>
  );
}

function WhyTheBounds({
  news: { bound, lower_bound, last_published = 0 },
}: {
  news: NewGeodesics;
}): JSX.Element | null {
  if (!bound || !lower_bound) return null;
  return (
    <p class="aside">
      These terms alone put the rate between <span data-testid="lower-bound">{lower_bound.value}</span> and{" "}
      <span data-testid="upper-bound">{bound[0]}</span>, as the plots show. <WhyTheUpperBound n={bound[1]} /> The lower
      is rounded down, and comes from the bridges up to length {lower_bound.n}: elements that can be set end to end. No
      term past <i>n</i> = {last_published} is published.
    </p>
  );
}

function Mean({ counts, news, data }: { counts: Counted; news: NewGeodesics; data: TableSource }): JSX.Element {
  const elementRate = news.lower_bound?.above_elements;
  return (
    <section class="pair" aria-labelledby="mean">
      <div>
        <h2 id="mean">How many shortest words does an element have?</h2>
        <p>
          The elements of length <i>n</i> share <i>g</i>(<i>n</i>) shortest words, so the mean for one is <i>g</i>(
          <i>n</i>)/<i>f</i>(<i>n</i>). Each element’s own number is{" "}
          <PageLink name="shortest">a product read off its forest diagram</PageLink>.
        </p>
        {elementRate && (
          <p>
            Elements grow at a rate of at most {elementRate}, which is below the lower bound for geodesics. So geodesics
            grow strictly faster, and the mean grows exponentially.
          </p>
        )}
      </div>
      <MeanPlot counts={counts} data={data} />
    </section>
  );
}

export function inF(): Sections {
  const run = count.shown.value;
  const news = run?.news.value;
  const form = (
    <SeriesForm
      holder={count}
      field="last"
      initial={GEODESIC_LIMITS.f.usual}
      most={GEODESIC_LIMITS.f.most}
      action="Compute"
      command={(last) => `geodesics ${last} --work parts`}
    />
  );
  const counts: Counted | undefined = run &&
    news && {
      group: "f",
      rows: run.rows.value,
      plots: news.plots,
      lastSolid: news.has_hollow_dots ? news.last_published : undefined,
      bfileNote: news.bfile_note,
      table: () => run.ask((series) => series.terms()),
      bfile: () => run.ask((series) => series.bfile()),
    };
  return {
    answer: (
      <>
        {form}
        <ProvedRate />
      </>
    ),
    picture: counts && (
      <div class="pair">
        <ApproachPlot counts={counts} of="roots" />
        <ApproachPlot counts={counts} of="ratios" />
      </div>
    ),
    about: (
      <>
        {counts && <Estimate rows={counts.rows} isCounting={count.run.value?.status.value === "running"} />}
        <p>
          In <i>F</i> the counts are found by adding up <PageLink name="shortest">a product</PageLink> over all forest
          diagrams.
        </p>
        {news && <WhyTheBounds news={news} />}
      </>
    ),
    rest: run && news && counts && (
      <>
        <Mean counts={counts} news={news} data={() => run.ask((series) => series.means())} />
        <Terms counts={counts} />
      </>
    ),
  };
}
