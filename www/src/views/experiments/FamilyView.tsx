// A word in n, measured over a range of n.

import type { JSX } from "preact";
import { MAX_FAMILY_N } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { update } from "../../state/store";
import { Chart } from "../common/Chart";
import { FirstScreen } from "../common/FirstScreen";
import { pageField } from "../common/PagedTable";
import { tableText } from "../common/TableFiles";
import { setOpenedFileAside } from "../rate/openedFile";
import { CountsTable, inWords, TABLE_LABEL } from "./columns";
import { ExperimentForm, type Outcome, ReadingSettings, slug, textOf } from "./ExperimentForm";

const FAMILY = { field: "family", label: "Family", kind: "family", initial: "[x0^n, x_{n+1}]" } as const;
const SETTINGS = {
  "n-from": { label: "From n", initial: 1, most: MAX_FAMILY_N },
  "n-to": { label: "To n", initial: 30, most: MAX_FAMILY_N },
};
/** Up to this n the initial family takes a moment, so a link needs no click. */
const LIGHT_N = 300;
const TITLES = { length: "Length", carets: "Carets in each tree", shortest_words: "Number of shortest words" };

const families = new Results<Outcome<"family">>();

const stemOf = ({ family, first, last }: Outcome<"family">): string => `family-${slug(family)}-${first}-${last}`;

function Column({ found, heading }: { found: Outcome<"family">; heading: keyof typeof TITLES }): JSX.Element {
  const name = heading.replaceAll("_", "-");
  const data = (): string => found.counts.packed;
  const analyse = async (): Promise<void> => {
    const csv = await tableText(data, "CSV");
    setOpenedFileAside();
    update({ view: "analysis", series: "file", data: csv, column: heading, first: undefined }, "move");
  };
  return (
    <Chart name={name} stem={stemOf(found)} title={TITLES[heading]} plot={found.exhibits.plots.get(name)} data={data}>
      <button type="button" class="quiet" aria-label={`Analyse the ${inWords(heading)}`} onClick={analyse}>
        Analyse this series
      </button>
    </Chart>
  );
}

export default function FamilyView(): JSX.Element {
  const found = families.shown;
  return (
    <>
      <FirstScreen
        title="A family of elements"
        picture={found && <Column found={found} heading="length" />}
        about={
          <>
            <p>
              Put <i>n</i> in any exponent or index, with arithmetic in brackets: <code>x0^n x1^n</code> or{" "}
              <code>{"x_{2n+1}^(n^2)"}</code>. Analysing a series puts it in the place of any that is there, and Back
              returns.
            </p>
            <ReadingSettings />
          </>
        }
      >
        <ExperimentForm
          name="The family"
          results={families}
          action="Measure"
          texts={[FAMILY]}
          settings={SETTINGS}
          clears={[pageField(TABLE_LABEL)]}
          experiment={(values) => ({
            kind: "family",
            family: textOf(FAMILY),
            first: values["n-from"],
            last: values["n-to"],
          })}
          isLight={(values) => values["n-to"] <= LIGHT_N}
        />
        {found && (
          <p data-testid="family">
            <code>{found.family}</code> has length <b>{found.counts.rows.at(-1)?.[1]}</b> at <i>n</i> = {found.last}.
          </p>
        )}
      </FirstScreen>
      {found && (
        <div class="trio">
          <Column found={found} heading="carets" />
          <Column found={found} heading="shortest_words" />
        </div>
      )}
      {found && <CountsTable columns={found.counts} stem={stemOf(found)} />}
    </>
  );
}
