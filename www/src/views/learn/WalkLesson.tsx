// The lesson on the walk that counts geodesics and elements, in F and in the other groups.

import type { JSX } from "preact";
import { chosenGroup, GroupChoice } from "../geodesics/groups";
import { Walk } from "../geodesics/Walk";
import { NextLesson } from "./NextLesson";

export default function WalkLesson(): JSX.Element {
  return (
    <>
      <Walk group={chosenGroup.value}>
        <GroupChoice />
      </Walk>
      <NextLesson name="counting" title="Counting by columns">
        The walk takes nearly three times as long for each further letter, so it stops near length 22. Forest diagrams
        reach thousands.
      </NextLesson>
    </>
  );
}
