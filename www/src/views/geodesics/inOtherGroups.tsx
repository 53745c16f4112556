// Geodesics in the example groups, by Algorithm A's walk.

import type { JSX } from "preact";
import { GEODESIC_LIMITS } from "../../../pkg/constants";
import { Results } from "../../engine/results";
import type { GeodesicCounts, GroupName } from "../../engine/workerHandle";
import { Bounds } from "../common/Bounds";
import { GoesFurther, JobForm } from "../common/NumberForm";
import { PageLink } from "../common/PageLink";
import { type Sections, WhyTheUpperBound } from "./explanations";
import { ApproachPlot, type Counted, Terms } from "./GeodesicResults";
import { GROUPS } from "./groups";

const walks = new Results<GeodesicCounts & { group: GroupName }>();

export function inOtherGroup(group: GroupName): Sections {
  const { usual, most } = GEODESIC_LIMITS[group];
  const beyond = (last: number): JSX.Element => <GoesFurther command={`geodesics ${last} --group ${group}`} />;
  const walked = walks.shown?.group === group ? walks.shown : undefined;
  const bound = walked?.bound;
  const counts: Counted | undefined = walked && {
    group,
    rows: walked.rows,
    plots: walked.exhibits.plots,
    table: () => walked.exhibits.tables.get("terms"),
    bfile: () => walked.bfile,
  };
  return {
    answer: (
      <>
        <JobForm
          name="Geodesics"
          results={walks}
          action="Compute"
          context={group}
          settings={{ last: { label: "N", initial: usual, most, beyond } }}
          isLight={({ last }) => last <= usual}
          work={({ last }) =>
            async (api, onProgress) => ({ group, ...(await api.walkGeodesics(group, last, onProgress)) })}
        />
        {bound && <Bounds subject={`geodesics in ${GROUPS[group].inProse}`} upper={bound[0]} />}
      </>
    ),
    picture: counts && <ApproachPlot counts={counts} of="roots" />,
    about: (
      <>
        <p>
          In this group, <PageLink name="walk">a walk visits every one</PageLink>.
        </p>
        {bound && (
          <p class="aside">
            <WhyTheUpperBound n={bound[1]} />
          </p>
        )}
      </>
    ),
    rest: counts && <Terms counts={counts} />,
  };
}
