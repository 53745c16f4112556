// The caption of the picture of the element's geodesics in the Cayley graph.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { ask } from "../../engine/element";
import { Typeset, Word } from "../common/Maths";
import { Follower } from "./Follower";
import { marked, pathTo } from "./marked";

export function NeighbourCaption(): JSX.Element {
  const host = useRef<HTMLSpanElement>(null);
  const follower = useMemo(() => new Follower(), []);
  // It follows the whole figure, so that the picture and its caption are always about the same element.
  useLayoutEffect(() => {
    const figure = host.current?.closest("figure");
    return figure ? follower.start(figure) : undefined;
  }, [follower]);
  const shown = follower.shown.value;
  const summary = useMemo(() => shown && ask((core) => core.cayleySummary()), [shown]);
  const path = pathTo(marked.value);
  return (
    <>
      <span ref={host} data-testid="cayley-summary">
        <Typeset text={summary ?? ""} />
      </span>{" "}
      <Typeset text="Each dot is an element, and g is the one shown. An arrow multiplies on the right by its letter, and going against it by the inverse. A number counts the shortest ways on from that dot to g." />{" "}
      <span aria-live="polite">
        {path ? (
          <>
            Click, or press Enter, to multiply by <Word text={path} />.
          </>
        ) : (
          "Click a dot to walk there."
        )}
      </span>
    </>
  );
}
