// The column, leaf or neighbour that is marked in every picture, and how the arrow keys move it.

import { effect, signal } from "@preact/signals";
import { ask, type DiagramName, type Snapshot, snapshot, type Target } from "../../engine/element";

/** What is being pointed at, in whichever picture. */
export const marked = signal<Target | undefined>(undefined);

export function mark(target: Target | undefined): void {
  if (JSON.stringify(target) !== JSON.stringify(marked.peek())) marked.value = target;
}

effect(() => {
  void snapshot.value;
  mark(undefined);
});

/** The word that leads to the target, if it is a neighbour. */
export function pathTo(target: Target | undefined): string | undefined {
  return target?.kind === "neighbour" ? ask((core) => core.neighbourWord(Uint32Array.from(target.at))) : undefined;
}

/** Where an arrow key takes the mark. In the forest diagram, up and down switch between columns and leaves. */
export function afterArrow(key: string, diagram: DiagramName, shown: Snapshot): Target | undefined {
  const from = marked.peek();
  const stride = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
  if (diagram === "neighbourhood") return afterArrowInTree(key, from?.kind === "neighbour" ? from.at : []);
  const isOnLeaf = diagram !== "forest" || (from?.kind === "leaf") !== (stride === 0) || shown.leaves === 1;
  const inPair = diagram === "treePair" || diagram === "interval";
  const [first, last] = inPair
    ? [-1, (ask((core) => core.pairCarets()) ?? 0) - 1]
    : [0, shown.leaves - (isOnLeaf ? 1 : 2)];
  const at = from && from.kind !== "neighbour" ? from.at + stride : first;
  return { kind: isOnLeaf ? "leaf" : "column", at: Math.max(first, Math.min(last, at)) };
}

/** Left and right choose the last letter, up adds a letter, and down takes one off. */
function afterArrowInTree(key: string, path: number[]): Target {
  const last = path.at(-1);
  if (last === undefined) return { kind: "neighbour", at: [0] };
  if (key === "ArrowUp") return { kind: "neighbour", at: [...path, last].slice(0, 3) };
  if (key === "ArrowDown") return { kind: "neighbour", at: path.slice(0, Math.max(1, path.length - 1)) };
  // Letters 0 and 1 are inverse, and so are 2 and 3. A path never turns straight back.
  const choices = [0, 2, 1, 3].filter((letter) => path.length === 1 || (letter ^ 1) !== path.at(-2));
  const next = choices.at((choices.indexOf(last) + (key === "ArrowLeft" ? 1 : -1)) % choices.length);
  return { kind: "neighbour", at: [...path.slice(0, -1), next ?? last] };
}
