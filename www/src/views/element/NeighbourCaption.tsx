import type { JSX } from "preact";
import { ask } from "../../engine/element";
import { Typeset, Word } from "../shared/Maths";
import { marked } from "./marked";

export function NeighbourCaption(): JSX.Element {
  const target = marked.value;
  const path = target?.kind === "neighbour" && ask((core) => core.neighbourWord(Uint32Array.from(target.at)));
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
