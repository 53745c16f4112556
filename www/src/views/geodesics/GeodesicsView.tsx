// The view that counts geodesic words, in F and in the example groups.

import type { JSX } from "preact";
import { GEODESIC_LIMITS } from "../../../pkg/constants";
import { Job } from "../../engine/job";
import type { GeodesicCounts, GroupName } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { GoesFurther, JobForm } from "../common/NumberForm";
import { PastMergedLimit } from "../common/PastMergedLimit";
import { GeodesicResults } from "./GeodesicResults";
import { Walk } from "./Walk";

const TITLES: Record<GroupName, string> = { f: "F", free: "Free group", z2: "Z²", triangular: "Triangular Z²" };
const NAMES = Object.keys(TITLES) as GroupName[];

const groupField = field("group");
const count = new Job<GeodesicCounts>();

export default function GeodesicsView(): JSX.Element {
  const group = NAMES.find((name) => name === groupField.value) ?? "f";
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
        <Choice
          label="Group"
          value={group}
          options={NAMES.map((name) => [name, TITLES[name]])}
          onChange={(name) =>
            update({ group: name === "f" ? undefined : name, last: undefined, step: undefined }, "move")
          }
        />
      </JobForm>
      {count.value && <GeodesicResults counts={count.value} />}
      <Walk group={group} />
    </>
  );
}
