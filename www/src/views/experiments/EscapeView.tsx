// Random walks, and the rate at which they leave the identity.

import type { JSX } from "preact";
import { LIMITS, MAX_ESTIMATED_LETTERS_UNASKED } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { Chart } from "../common/Chart";
import { FirstScreen } from "../common/FirstScreen";
import { counted, Word } from "../common/Maths";
import { GoesFurther } from "../common/NumberForm";
import { pageField } from "../common/PagedTable";
import { OpenButton } from "../common/Still";
import { SEED } from "../random/seed";
import { CountsTable, TABLE_LABEL } from "./columns";
import { ExperimentForm, type Outcome } from "./ExperimentForm";

const SETTINGS = {
  steps: {
    label: "Steps",
    initial: 1000,
    least: 1,
    most: LIMITS.walk_steps,
    beyond: (steps: number) => <GoesFurther command={`walk ${steps}`} />,
  },
  walks: { label: "Walks", initial: 1000, least: 1, most: LIMITS.walks },
  "walk-seed": SEED,
};

const escapes = new Results<Outcome<"walk">>();

const stemOf = ({ steps, walks, seed }: Outcome<"walk">): string => `walk-F-steps-${steps}-count-${walks}-seed-${seed}`;

function Plots({ found }: { found: Outcome<"walk"> }): JSX.Element {
  const shared = { stem: stemOf(found), data: () => found.means.packed };
  return (
    <div class="pair">
      <Chart {...shared} name="length" title="The mean length" plot={found.exhibits.plots.get("length")} />
      <Chart {...shared} name="rate" title="For each step" plot={found.exhibits.plots.get("rate")} />
    </div>
  );
}

export default function EscapeView(): JSX.Element {
  const found = escapes.shown;
  return (
    <>
      <FirstScreen
        title="How fast does a random walk escape?"
        idea="At each step, multiply by one of the four letters at random. The length grows in proportion to the number of steps, and the ratio is the rate of escape."
        picture={found && <Plots found={found} />}
        about={
          found && (
            <>
              <p class="aside">
                The estimate is the mean length at the end, divided by the steps. On average that is above the limit for
                long walks, and the standard error after ± does not allow for it.
              </p>
              <p>
                The first walk ends at <Word text={found.end} longest={40} /> <OpenButton word={found.end} />
              </p>
            </>
          )
        }
      >
        <ExperimentForm
          name="The random walks"
          results={escapes}
          action="Walk"
          settings={SETTINGS}
          clears={[pageField(TABLE_LABEL)]}
          experiment={({ steps, walks, "walk-seed": seed }) => ({ kind: "walk", steps, walks, seed })}
          isLight={({ steps, walks }) => steps * walks <= MAX_ESTIMATED_LETTERS_UNASKED}
        />
        {found && (
          <p class="headline">
            <span data-testid="escape">
              rate, estimated: <b>{found.rate}</b>
              {found.standard_error && ` ± ${found.standard_error}`}
            </span>
            <span class="aside">
              From {counted(found.walks, "walk")} of {counted(found.steps, "step")}, with seed {found.seed}.
            </span>
          </p>
        )}
      </FirstScreen>
      {found && <CountsTable title="The mean lengths, all estimates" columns={found.means} stem={stemOf(found)} />}
    </>
  );
}
