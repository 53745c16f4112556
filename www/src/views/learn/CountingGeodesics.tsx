// The lesson on how geodesics are counted, in F and in the other groups.

import type { JSX } from "preact";
import { chosenGroup, GroupChoice } from "../geodesics/groups";
import { Walk } from "../geodesics/Walk";

export default function CountingGeodesics(): JSX.Element {
  return (
    <>
      <div class="controls">
        <GroupChoice />
      </div>
      <Walk group={chosenGroup.value} />
    </>
  );
}
