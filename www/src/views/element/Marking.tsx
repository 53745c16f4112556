// A part of an answer that marks its place in the picture, and is marked when that place is pointed at.

import type { ComponentChildren, JSX } from "preact";
import type { Target } from "../../engine/element";
import { mark, marked } from "./marked";

function covers(own: Target, other: Target | undefined): boolean {
  if (own.kind !== "stretches" || other?.kind !== "stretches") return own.kind === other?.kind && own.at === other.at;
  const isPoint = other.at[0] === other.at[1];
  return isPoint ? own.at.join() === other.at.join() : own.at[0] <= other.at[0] && other.at[1] <= own.at[1];
}

export function Marking({ target, children }: { target: Target; children: ComponentChildren }): JSX.Element {
  return (
    <span
      class={covers(target, marked.value) ? "marking is-marked" : "marking"}
      onPointerEnter={() => mark(target)}
      onPointerLeave={(event) => event.pointerType === "mouse" && mark(undefined)}
    >
      {children}
    </span>
  );
}

/** `range` is a range of bumps and fixed intervals, from the core. */
export function OnGraph({
  range,
  children,
}: {
  range: [number, number] | undefined;
  children: ComponentChildren;
}): JSX.Element {
  return range ? <Marking target={{ kind: "stretches", at: range }}>{children}</Marking> : <span>{children}</span>;
}
