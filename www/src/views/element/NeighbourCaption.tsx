// The caption of the picture of the Cayley graph near the element.

import type { JSX } from "preact";
import { Typeset, Word } from "../common/Maths";
import { marked, pathTo } from "./marked";

export function NeighbourCaption(): JSX.Element {
  const path = pathTo(marked.value);
  return (
    <>
      <Typeset text="The lengths of the elements within three steps; shorter ones are shaded more. A solid arrow multiplies by x0 on the right, a dashed one by x1." />{" "}
      <span aria-live="polite">
        {path ? (
          <>
            Click, or press Enter, to multiply by <Word text={path} />.
          </>
        ) : (
          "Click one to walk there."
        )}
      </span>
    </>
  );
}
