// The page that counts f(n), the elements of each length.

import type { JSX } from "preact";
import { GAMMA_DIGITS, LIMITS } from "../../../pkg/constants";
import { ELEMENTS } from "../../engine/counts";
import { RunHolder } from "../../engine/runHolder";
import type { RunOf } from "../../engine/seriesRun";
import { Bounds } from "../common/Bounds";
import { FirstScreen } from "../common/FirstScreen";
import { PagedTable } from "../common/PagedTable";
import { PageLink } from "../common/PageLink";
import { SeriesExport } from "../common/SeriesExport";
import { SeriesForm } from "../common/SeriesForm";
import { GrowthPlots } from "./GrowthPlots";

/** So few terms take only milliseconds. */
const USUAL_LAST = 200;

const count = new RunHolder(ELEMENTS);

const stemOf = (run: RunOf<typeof ELEMENTS>): string => `growth-F-0-${run.rows.value.length - 1}`;

function About({ boundIndex }: { boundIndex: number | undefined }): JSX.Element {
  return (
    <>
      <p>
        The counts are exact, and are found by{" "}
        <PageLink name="counting">building forest diagrams a column at a time</PageLink>.
      </p>
      {boundIndex !== undefined && (
        <p class="aside">
          The lower bound is Guba’s, (3 + √5)/2. The upper is <i>f</i>({boundIndex})<sup>1/{boundIndex}</sup> rounded
          up: by Fekete’s lemma, every such root is an upper bound.{" "}
          <PageLink name="why">An argument checked in Coq</PageLink>, which is not peer-reviewed, closes the gap.
        </p>
      )}
    </>
  );
}

function Terms({ run }: { run: RunOf<typeof ELEMENTS> }): JSX.Element {
  const rows = run.rows.value;
  return (
    <>
      <h2>
        The exact terms, up to <i>n</i> = {rows.length - 1}
      </h2>
      <SeriesExport
        name={stemOf(run)}
        table={() => run.ask((series) => series.terms())}
        bfile={() => run.ask((series) => series.bfile())}
        bfileNote={run.news.value?.bfile_note}
      />
      <PagedTable
        label="terms"
        offers="latex"
        wraps
        stacks
        headings={["n", "nth root, rounded up", "ratio", "f(n)"]}
        rows={rows}
        cells={(row) => [row.n, row.root, row.ratio, row.value]}
      />
    </>
  );
}

export default function GrowthView(): JSX.Element {
  const run = count.shown.value;
  const bound = run?.news.value?.bound;
  return (
    <>
      <FirstScreen
        title="How many elements have length n?"
        idea={
          <>
            Call their number <i>f</i>(<i>n</i>). It grows like the <i>n</i>th power of a constant, the growth rate, so
            its <i>n</i>th root closes in on that rate.
          </>
        }
        picture={run && <GrowthPlots run={run} stem={stemOf(run)} />}
        about={<About boundIndex={bound?.[1]} />}
      >
        <SeriesForm
          holder={count}
          field="n"
          initial={USUAL_LAST}
          most={LIMITS.growth}
          action="Compute"
          command={(last) => `growth ${last} --work parts`}
        />
        {bound && <Bounds subject="F" lower={`${GAMMA_DIGITS}…`} upper={bound[0]} />}
      </FirstScreen>
      {run && <Terms run={run} />}
    </>
  );
}
