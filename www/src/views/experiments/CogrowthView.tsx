// The words that equal the identity, and the bounds that they give on the norm of the random walk.

import type { JSX } from "preact";
import { ABOUT_COGROWTH, MAX_RADIUS } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { ManualLink } from "../about/ManualLink";
import { Chart } from "../common/Chart";
import { FirstScreen } from "../common/FirstScreen";
import { Word } from "../common/Maths";
import { pageField } from "../common/PagedTable";
import { CountsTable, TABLE_LABEL } from "./columns";
import { ExperimentForm, type Outcome, ReadingSettings, slug, textOf } from "./ExperimentForm";

const GENERATORS = { field: "generators", label: "Generators", kind: "generators", initial: "x0, x1" } as const;
/** Up to this length the initial generators take a moment, so a link needs no click. */
const LIGHT_LENGTH = 48;
/** Other generators need a search, which reaches less far. */
const USUAL_SEARCH_LENGTH = 20;

const counts = new Results<Outcome<"cogrowth">>();

const stemOf = ({ readAs, last }: Outcome<"cogrowth">): string => `cogrowth-${slug(readAs)}-0-${last}`;

function Norm({ found }: { found: Outcome<"cogrowth"> }): JSX.Element {
  return (
    <Chart
      name="norm"
      stem={stemOf(found)}
      title="Lower bounds on the norm"
      plot={found.exhibits.plots.get("norm")}
      data={() => found.exhibits.tables.get("norm-bounds")}
    >
      Filled dots are the best bound that the counts give, which is an eigenvalue. Hollow ones are from the ratio of two
      counts. Both rise towards the norm, which is at least the free group’s.
    </Chart>
  );
}

function Headline({ found: { best, free_norm, readAs, caution } }: { found: Outcome<"cogrowth"> }): JSX.Element {
  return (
    <p class="headline" data-testid="norm">
      <span>
        The norm is at least <b>{best?.[0] ?? free_norm}</b>
      </span>
      <span class="aside">
        In <Word text={readAs} longest={60} />,{" "}
        {best ? `as length ${best[1]} proves.` : "as in a free group. These lengths prove no more."}
        {caution && ` The ${caution}.`}
      </span>
    </p>
  );
}

export default function CogrowthView(): JSX.Element {
  const found = counts.shown;
  const initial = textOf(GENERATORS) === GENERATORS.initial ? LIGHT_LENGTH : USUAL_SEARCH_LENGTH;
  return (
    <>
      <FirstScreen
        title="How many words equal the identity?"
        idea="Such a word is trivial. The more there are, the more often a random walk comes home, and the rate at which it does is the walk’s norm."
        picture={found?.exhibits.plots.has("norm") && <Norm found={found} />}
        about={
          <>
            <p>
              These numbers are called the cogrowth. The table also counts the reduced trivial words, in which no letter
              stands next to its own inverse.
            </p>
            <p>
              {ABOUT_COGROWTH} For x0 and x1 the words are counted by{" "}
              <ManualLink page="mathematics/cogrowth">a method that is not peer-reviewed</ManualLink>.
            </p>
            <ReadingSettings />
          </>
        }
      >
        <ExperimentForm
          name="Trivial words"
          results={counts}
          action="Count"
          texts={[GENERATORS]}
          settings={{ trivial: { label: "Length", initial, most: MAX_RADIUS } }}
          clears={[pageField(TABLE_LABEL)]}
          experiment={({ trivial: last }) => ({ kind: "cogrowth", generators: textOf(GENERATORS), last })}
          isLight={({ trivial }) => trivial <= LIGHT_LENGTH}
        />
        {found && <Headline found={found} />}
      </FirstScreen>
      {found && <CountsTable columns={found.counts} stem={stemOf(found)} />}
    </>
  );
}
