// The view that counts geodesic words, in F and in the example groups.

import type { JSX } from "preact";
import { GEODESIC_LIMITS } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import { field } from "../../state/store";
import { Bounds } from "../common/Bounds";
import { FirstScreen } from "../common/FirstScreen";
import { GoesFurther, JobForm } from "../common/NumberForm";
import { PageLink } from "../common/PageLink";
import { PastMergedLimit } from "../common/PastMergedLimit";
import { type Counted, RootPlot, Terms, WhyTheBounds } from "./GeodesicResults";
import { chosenGroup, GROUPS, GroupChoice } from "./groups";
import { Walk } from "./Walk";

const [walkField, stepField] = [field("walk"), field("step")];
const count = new Results<Counted>();

function About({ counts }: { counts: Counted | undefined }): JSX.Element {
  return (
    <>
      <p>
        A word is geodesic if no shorter word gives the same element. <i>g</i>(<i>n</i>) counts those with <i>n</i>{" "}
        letters, and <i>f</i>(<i>n</i>) the elements that they reach, so <i>g</i>(<i>n</i>)/<i>f</i>(<i>n</i>) is the
        mean number for an element. In <i>F</i>, words that can go on in the same ways are counted together. In the
        other groups, <PageLink name="walk">a walk visits every one</PageLink>.
      </p>
      {counts && <WhyTheBounds counts={counts} />}
    </>
  );
}

export default function GeodesicsView(): JSX.Element {
  const group = chosenGroup.value;
  const { usual, most } = GEODESIC_LIMITS[group];
  const beyond = (last: number): JSX.Element =>
    group === "f" ? <PastMergedLimit last={last} /> : <GoesFurther command={`geodesics ${last} --group ${group}`} />;
  const counts = count.shown;
  return (
    <>
      <FirstScreen
        title="How many words of length n are geodesic?"
        picture={counts && <RootPlot counts={counts} />}
        about={<About counts={counts} />}
      >
        <div class="controls">
          <GroupChoice />
        </div>
        <JobForm
          results={count}
          action="Compute"
          context={group}
          settings={{ last: { label: "N", initial: usual, most, beyond } }}
          isLight={({ last }) => last <= usual}
          work={({ last }) =>
            async (api, onProgress) => ({ group, ...(await api.countGeodesics(group, last, onProgress)) })}
        />
        {counts?.bound && (
          <Bounds
            subject={`geodesics in ${GROUPS[counts.group].inProse}`}
            upper={counts.bound[0]}
            isAboveGuba={counts.group === "f"}
          />
        )}
      </FirstScreen>
      {counts && <Terms counts={counts} />}
      {/* Released links open the walk here. */}
      {(walkField.value ?? stepField.value) !== undefined && <Walk group={group} />}
    </>
  );
}
