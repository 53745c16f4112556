// The view that counts geodesic words, in F and in the example groups.

import type { JSX } from "preact";
import { GEODESIC_LIMITS } from "../../../pkg/constants";
import { Job } from "../../engine/job";
import type { GeodesicCounts } from "../../engine/workerHandle";
import { field } from "../../state/store";
import { GoesFurther, JobForm } from "../common/NumberForm";
import { PastMergedLimit } from "../common/PastMergedLimit";
import { GeodesicResults } from "./GeodesicResults";
import { chosenGroup, GroupChoice } from "./groups";
import { Walk } from "./Walk";

const [walkField, stepField] = [field("walk"), field("step")];
const count = new Job<GeodesicCounts>();

export default function GeodesicsView(): JSX.Element {
  const group = chosenGroup.value;
  const { usual, most } = GEODESIC_LIMITS[group];
  const beyond = (last: number): JSX.Element =>
    group === "f" ? <PastMergedLimit last={last} /> : <GoesFurther command={`geodesics ${last} --group ${group}`} />;
  return (
    <>
      <h2>How many words of length n are geodesic?</h2>
      <p class="lead">
        A word is geodesic if no shorter word gives the same element. <i>g</i>(<i>n</i>) counts those with <i>n</i>{" "}
        letters, and <i>f</i>(<i>n</i>) the elements that they reach. For <i>F</i>, words that can go on in the same
        ways are counted together. In the other groups, the paper’s Algorithm A visits every one.
      </p>
      <JobForm
        job={count}
        action="Compute"
        context={group}
        settings={{ last: { label: "N", initial: usual, most, beyond } }}
        isLight={({ last }) => last <= usual}
        work={({ last }) =>
          (api, onProgress) =>
            api.countGeodesics(group, last, onProgress)
          }
      >
        <GroupChoice />
      </JobForm>
      {count.value && <GeodesicResults counts={count.value} />}
      {/* Released links open the walk here. */}
      {(walkField.value ?? stepField.value) !== undefined && <Walk group={group} />}
    </>
  );
}
