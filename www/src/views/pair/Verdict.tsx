// Whether two elements are equal, how far apart they are, and a shortest path between them.

import type { ComponentChildren, JSX } from "preact";
import type { Comparison } from "../../engine/element";
import { CopyButton } from "../common/Buttons";
import { Word } from "../common/Maths";

interface VerdictProps {
  comparison: Comparison;
  /** What the two elements are called. */
  children: ComponentChildren;
}

export function Verdict({ comparison: { equal, distance }, children }: VerdictProps): JSX.Element {
  return (
    <p class="verdict">
      {children} are <b>{equal ? "equal" : "not equal"}</b>: the distance is <b>{distance}</b>.
    </p>
  );
}

export function Path({ path, onWalk }: { path: string; onWalk: () => void }): JSX.Element {
  return (
    <>
      <Word text={path} longest={200} /> <CopyButton what="path" text={() => path} />{" "}
      <button type="button" class="quiet" onClick={onWalk}>
        Walk the path
      </button>
    </>
  );
}

export function CompareAnyway({ onClick }: { onClick: () => void }): JSX.Element {
  return (
    <button type="button" onClick={onClick}>
      It is long: compare anyway
    </button>
  );
}
