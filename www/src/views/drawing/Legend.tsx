// Says what each of the editor's handles does.

import type { JSX } from "preact";
import type { Tool } from "../../engine/atOnce";
import type { Kind } from "../../state/drawing";

const TREE_TOOLS: [Tool, string][] = [
  ["split", "split a leaf"],
  ["prune", "prune a caret"],
];
const FOREST_TOOLS: [Tool, string][] = [
  ...TREE_TOOLS,
  ["join", "join two trees"],
  ["part", "part them"],
  ["point", "move the pointer"],
];

export function Legend({ kind }: { kind: Kind }): JSX.Element {
  return (
    <p class="legend aside" id="editor-legend">
      {(kind === "trees" ? TREE_TOOLS : FOREST_TOOLS).map(([tool, what]) => (
        <span key={tool}>
          <span class={`handle ${tool}`} /> {what}
        </span>
      ))}
      <span class="keys wide-only">
        Click one, or use the arrows and <kbd>Enter</kbd>
      </span>
    </p>
  );
}
