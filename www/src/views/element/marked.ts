// The column, leaf, bump or neighbour that is marked in every picture, and how the arrow keys move it.

import { computed, effect, signal } from "@preact/signals";
import { ask, type DiagramName, type Snapshot, snapshot, type Target } from "../../engine/element";

/** What is being pointed at, in whichever picture. */
export const marked = signal<Target | undefined>(undefined);

export const markedColumn = computed(() => (marked.value?.kind === "column" ? marked.value.at : undefined));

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
  if (diagram === "geodesics") return ask((core) => core.vertexBeside(from, stride > 0 || key === "ArrowDown"));
  if (diagram === "interval" || diagram === "line") {
    const last = (ask((core) => core.stretchCount()) ?? 1) - 1;
    const at = Math.max(0, Math.min(last, from?.kind === "stretches" ? from.at[0] + stride : 0));
    return { kind: "stretches", at: [at, at + 1] };
  }
  const inPair = diagram === "treePair";
  const isOnLeaf = inPair || (from?.kind === "leaf") !== (stride === 0) || shown.leaves === 1;
  const [first, last] = inPair
    ? [-1, (ask((core) => core.pairCarets()) ?? 0) - 1]
    : [0, shown.leaves - (isOnLeaf ? 1 : 2)];
  const at = from?.kind === "leaf" || from?.kind === "column" ? from.at + stride : first;
  return { kind: isOnLeaf ? "leaf" : "column", at: Math.max(first, Math.min(last, at)) };
}
