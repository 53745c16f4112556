// The lesson on how geodesics are counted, in F and in the other groups.

import type { JSX } from "preact";
import { chosenGroup, GroupChoice } from "../geodesics/groups";
import { Walk } from "../geodesics/Walk";

export default function CountingGeodesics(): JSX.Element {
  return (
    <Walk group={chosenGroup.value}>
      <GroupChoice />
    </Walk>
  );
}
