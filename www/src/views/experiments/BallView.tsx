// Spheres and geodesics for any generators, and one element's length in them.

import type { JSX } from "preact";
import { MAX_RADIUS } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { CopyButton } from "../common/Buttons";
import { Chart } from "../common/Chart";
import { FirstScreen } from "../common/FirstScreen";
import { counted, Word } from "../common/Maths";
import { pageField } from "../common/PagedTable";
import { CountsTable, TABLE_LABEL } from "./columns";
import { ExperimentForm, type Outcome, ReadingSettings, slug, textOf } from "./ExperimentForm";

const GENERATORS = { field: "generators", label: "Generators", kind: "generators", initial: "x0, x1, x2" } as const;
const SOUGHT = { field: "find", label: "Element", kind: "element", initial: "x5 x1^-1" } as const;
/** Up to this radius the initial generators take a moment, so a link needs no click. */
const LIGHT_RADIUS = 7;

const balls = new Results<Outcome<"ball">>();
const searches = new Results<Outcome<"search">>();

const stemOf = ({ readAs, radius }: Outcome<"ball">): string => `ball-${slug(readAs)}-radius-${radius}`;

function Growth({ ball }: { ball: Outcome<"ball"> }): JSX.Element {
  return (
    <Chart
      name="growth"
      stem={stemOf(ball)}
      title="Spheres and geodesics"
      plot={ball.exhibits.plots.get("growth")}
      data={() => ball.counts.packed}
    >
      The solid line, with filled dots, is elements. The dashed line, with hollow ones, is geodesics.
    </Chart>
  );
}

function Found({ search }: { search: Outcome<"search"> }): JSX.Element {
  const { spelling, length, radius } = search;
  if (spelling === undefined || length === undefined) {
    return <>It has more than {counted(radius, "letter")} in these generators, or is not in their subgroup.</>;
  }
  return (
    <>
      Its length is <b>{length}</b>. It is <Word text={spelling} /> <CopyButton what="word" text={() => spelling} />
    </>
  );
}

function Search(): JSX.Element {
  const [generators, word, search] = [textOf(GENERATORS), textOf(SOUGHT), searches.shown];
  return (
    <section aria-labelledby="search">
      <h2 id="search">One element’s length in these generators</h2>
      <p class="aside">The search meets in the middle, so it reaches twice as far as the ball above.</p>
      <ExperimentForm
        name="The search for a word"
        results={searches}
        action="Find"
        texts={[SOUGHT]}
        context={generators}
        settings={{ within: { label: "Most letters", initial: 12, most: MAX_RADIUS } }}
        experiment={({ within: radius }) => ({ kind: "search", generators, radius, word })}
        isLight={({ within }) => generators === GENERATORS.initial && within <= 2 * LIGHT_RADIUS}
      />
      <p data-testid="spelling">{search && <Found search={search} />}</p>
    </section>
  );
}

export default function BallView(): JSX.Element {
  const ball = balls.shown;
  return (
    <>
      <FirstScreen
        title="Growth in other generators"
        picture={ball && <Growth ball={ball} />}
        about={
          <>
            <p>
              List any elements, with commas between or one a line. Their inverses are added, and they may generate only
              a subgroup. A sphere is the elements of one length in them, and a geodesic is a word that is as short as
              any for its element.
            </p>
            <ReadingSettings />
          </>
        }
      >
        <ExperimentForm
          name="The ball"
          results={balls}
          action="Count"
          texts={[GENERATORS]}
          settings={{ radius: { label: "Radius", initial: LIGHT_RADIUS, most: MAX_RADIUS } }}
          clears={[pageField(TABLE_LABEL)]}
          experiment={({ radius }) => ({ kind: "ball", generators: textOf(GENERATORS), radius })}
          isLight={({ radius }) => radius <= LIGHT_RADIUS}
        />
        {ball && (
          <p class="headline" data-testid="ball">
            <span>
              {ball.counts.rows.at(-1)?.[1]} of length {ball.radius} in <Word text={ball.readAs} longest={60} />
            </span>
          </p>
        )}
      </FirstScreen>
      {ball && <CountsTable columns={ball.counts} stem={stemOf(ball)} />}
      <Search />
    </>
  );
}
