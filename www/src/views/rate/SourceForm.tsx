// Chooses the series to analyse: f, g or the user's file.

import type { JSX } from "preact";
import { GEODESIC_LIMITS, LIMITS } from "../../../pkg/constants";
import { update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { SeriesForm } from "../common/SeriesForm";
import { OwnSeries } from "./OwnSeries";
import { elementCount, geodesicCount, kind } from "./source";

/** Enough for the approximants of the greatest degree, and quick enough to need no click. */
const USUAL_LAST = 250;

export function SourceForm(): JSX.Element {
  const choice = (
    <Choice
      label="Series"
      value={kind.value}
      options={[
        ["f", "Elements, f"],
        ["g", "Geodesics, g"],
        ["file", "Your own"],
      ]}
      onChange={(series) => update({ series: series === "f" ? undefined : series, terms: undefined }, "move")}
    />
  );
  return (
    <>
      <div class="controls">{choice}</div>
      {kind.value === "f" && (
        <SeriesForm
          holder={elementCount}
          field="terms"
          initial={USUAL_LAST}
          most={LIMITS.growth}
          action="Analyse"
          command={(last) => `analyse --growth ${last}`}
        />
      )}
      {kind.value === "g" && (
        <SeriesForm
          holder={geodesicCount}
          field="terms"
          initial={GEODESIC_LIMITS.f.usual}
          most={GEODESIC_LIMITS.f.most}
          action="Analyse"
          command={(last) => `analyse --geodesics ${last}`}
        />
      )}
      {kind.value === "file" && <OwnSeries />}
    </>
  );
}
