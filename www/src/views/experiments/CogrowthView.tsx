// The words that equal the identity, and the bounds that they give on the norm of the random walk.

import type { JSX } from "preact";
import { ABOUT_COGROWTH, MAX_RADIUS } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { Chart } from "../common/Chart";
import { FirstScreen } from "../common/FirstScreen";
import { Word } from "../common/Maths";
import { pageField } from "../common/PagedTable";
import { CountsTable, TABLE_LABEL } from "./columns";
import { ExperimentForm, type Outcome, ReadingSettings, slug, textOf } from "./ExperimentForm";

const GENERATORS = { field: "generators", label: "Generators", kind: "generators", initial: "x0, x1" } as const;
/** Up to this length the initial generators take a moment, so a link needs no click. */
const LIGHT_LENGTH = 20;

const counts = new Results<Outcome<"cogrowth">>();

const stemOf = ({ readAs, last }: Outcome<"cogrowth">): string => `cogrowth-${slug(readAs)}-0-${last}`;

function Norm({ found }: { found: Outcome<"cogrowth"> }): JSX.Element {
  return (
    <Chart
      name="norm"
      stem={stemOf(found)}
      title="Lower bounds on the norm"
      plot={found.exhibits.plots.get("norm")}
      data={() => found.bounds.packed}
    >
      With <i>t</i>(<i>n</i>) trivial words and <i>d</i> letters, filled dots are √(<i>t</i>(<i>n</i>)/<i>t</i>(<i>n</i>{" "}
      − 2))/
      <i>d</i>, and hollow ones <i>t</i>(<i>n</i>)
      <sup>
        1/<i>n</i>
      </sup>
      /<i>d</i>. Both rise towards the norm, which is at least the free group’s. It is 1 just when the group is
      amenable.
    </Chart>
  );
}

export default function CogrowthView(): JSX.Element {
  const found = counts.shown;
  const [n, , bound] = found?.bounds.rows.at(-1) ?? [];
  return (
    <>
      <FirstScreen
        title="How many words equal the identity?"
        idea="Such a word is trivial. The more there are, the more often a random walk comes home, and the rate at which it does is the walk’s norm."
        picture={found && bound !== undefined && <Norm found={found} />}
        about={
          <>
            <p>
              These numbers are called the cogrowth. The table also counts the reduced trivial words, in which no letter
              stands next to its own inverse.
            </p>
            <p>{ABOUT_COGROWTH}</p>
            <ReadingSettings />
          </>
        }
      >
        <ExperimentForm
          name="Trivial words"
          results={counts}
          action="Count"
          texts={[GENERATORS]}
          settings={{ trivial: { label: "Length", initial: LIGHT_LENGTH, most: MAX_RADIUS } }}
          clears={[pageField(TABLE_LABEL)]}
          experiment={({ trivial: last }) => ({ kind: "cogrowth", generators: textOf(GENERATORS), last })}
          isLight={({ trivial }) => trivial <= LIGHT_LENGTH}
        />
        {found && bound !== undefined && (
          <p data-testid="norm">
            In <Word text={found.readAs} longest={60} /> the norm is at least <b>{bound}</b>, as length {n} proves.
          </p>
        )}
      </FirstScreen>
      {found && <CountsTable columns={found.counts} stem={stemOf(found)} />}
    </>
  );
}
