// The view that counts geodesic words, in F and in the example groups.

import type { JSX } from "preact";
import { FirstScreen } from "../common/FirstScreen";
import { IDEA } from "./explanations";
import { chosenGroup, GroupChoice } from "./groups";
import { inF } from "./inF";
import { inOtherGroup } from "./inOtherGroups";

export default function GeodesicsView(): JSX.Element {
  const group = chosenGroup.value;
  const { answer, picture, about, rest } = group === "f" ? inF() : inOtherGroup(group);
  return (
    <>
      <FirstScreen
        title="How many words of length n are geodesic?"
        idea={IDEA}
        picture={picture}
        about={
          <>
            {about}
            <p>
              The number of elements that these words reach is <i>f</i>(<i>n</i>).
            </p>
          </>
        }
      >
        <div class="controls">
          <GroupChoice />
        </div>
        {answer}
      </FirstScreen>
      {rest}
    </>
  );
}
