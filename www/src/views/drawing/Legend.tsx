// Says what each of the editor's handles does.

import type { JSX } from "preact";
import { askAtOnce, hasStarted, type Tool } from "../../engine/atOnce";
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

function Sign({ tool }: { tool: Tool }): JSX.Element {
  const svg = hasStarted.value ? askAtOnce((core) => core.toolSign(tool)).answer : undefined;
  // The core writes this markup from numbers. None of the user's text is in it.
  return <span class="sign" aria-hidden="true" dangerouslySetInnerHTML={{ __html: svg ?? "" }} />;
}

export function Legend({ kind }: { kind: Kind }): JSX.Element {
  return (
    <p class="legend aside">
      {(kind === "trees" ? TREE_TOOLS : FOREST_TOOLS).map(([tool, what]) => (
        <span key={tool}>
          <Sign tool={tool} /> {what}
        </span>
      ))}
      <span class="keys wide-only">
        Click one, or use the arrows and <kbd>Enter</kbd>
      </span>
    </p>
  );
}
