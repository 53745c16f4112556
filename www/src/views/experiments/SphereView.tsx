// Every element of one length, or only its dead ends.

import type { JSX } from "preact";
import { LIMITS } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { FirstScreen } from "../common/FirstScreen";
import { counted } from "../common/Maths";
import { GoesFurther } from "../common/NumberForm";
import { pageField } from "../common/PagedTable";
import { Histograms } from "../random/Histograms";
import { FirstElement, MEMBERS_LABEL, Members } from "../random/Members";
import { ExperimentForm, type Outcome } from "./ExperimentForm";

/** The first dead ends have this length. */
const SHORTEST_DEAD_END = 11;
/** Up to these lengths it takes a moment, so a link needs no click. */
const LIGHT = { all: 8, "dead-ends": 12 };

const keepField = field("keep");
const spheres = new Results<Outcome<"sphere">>();

export default function SphereView(): JSX.Element {
  const keep = keepField.value === "dead-ends" ? "dead-ends" : "all";
  const dead_ends = keep === "dead-ends";
  const sphere = {
    label: "Length",
    initial: dead_ends ? SHORTEST_DEAD_END : 6,
    most: dead_ends ? LIMITS.dead_ends : LIMITS.sphere,
    beyond: (length: number) => <GoesFurther command={`sphere ${length}${dead_ends ? " --dead-ends" : ""}`} />,
  };
  const found = spheres.shown;
  const [first, stem] = [found?.sphere.members[0], `${dead_ends ? "dead-ends" : "sphere"}-F-length-${found?.length}`];
  return (
    <>
      <FirstScreen
        title="Every element of one length"
        picture={first && <FirstElement word={first.normal_form} caption="The first of them." />}
        about={
          <p>
            The elements of one length in <i>x</i>
            <sub>0</sub> and <i>x</i>
            <sub>1</sub> are a sphere of the Cayley graph. A dead end is an element that every letter shortens, and none
            has length below {SHORTEST_DEAD_END}.
          </p>
        }
      >
        <Choice
          label="Which to keep"
          value={keep}
          options={[
            ["all", "All"],
            ["dead-ends", "Only dead ends"],
          ]}
          onChange={(kept) => update({ keep: kept === "all" ? undefined : kept, sphere: undefined }, "move")}
        />
        <ExperimentForm
          name="The sphere"
          results={spheres}
          action="List"
          settings={{ sphere }}
          context={keep}
          clears={[pageField(MEMBERS_LABEL)]}
          experiment={({ sphere: length }) => ({ kind: "sphere", length, dead_ends })}
          isLight={({ sphere: length }) => length <= LIGHT[keep]}
        />
        {found && (
          <p class="headline" data-testid="sphere">
            {counted(found.sphere.members.length, dead_ends ? "dead end" : "element")} of length {found.length}
          </p>
        )}
      </FirstScreen>
      {found && first && <Histograms histograms={found.sphere.histograms} stem={stem} />}
      {found && first && <Members title="The elements" sample={found.sphere} stem={stem} />}
    </>
  );
}
