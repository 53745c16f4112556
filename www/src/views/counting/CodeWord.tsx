// The lesson in which a tree and its code word change each other.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { CodeReading, TreeNode } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { TextField } from "../common/Fields";
import { useAnswer } from "../common/useAnswer";
import { ThePaper } from "../learn/ThePaper";
import { Waiting } from "../learn/Waiting";
import { TreeEditor } from "./TreeEditor";

const PAPERS_EXAMPLE = "nInNiInNnIiI";
const CONDITIONS = [
  "It starts with n.",
  "It ends with I.",
  "Small letters and capitals alternate.",
  "No beginning of it has more of i and I than of n and N.",
  "The whole has as many of i and I as of n and N.",
];

const codeField = field("code");

function Verdict({ reading }: { reading: CodeReading }): JSX.Element {
  if ("tree" in reading) return <>All five conditions hold, so this is a tree’s code.</>;
  const { condition, cause } = reading.fault;
  return (
    <span class="problem">
      {condition ? `Condition ${condition} fails` : "This is not read"}: {cause}.
    </span>
  );
}

export function CodeWord(): JSX.Element {
  const code = codeField.value ?? PAPERS_EXAMPLE;
  const { value, isStale } = useAnswer(code, async (api, code) => await api.readCodeWord(code));
  const current = isStale ? undefined : value;
  const fault = current && "fault" in current ? current.fault : undefined;
  const tree = current && "tree" in current ? current.tree : undefined;
  // The last tree stays while the word is being mended.
  const nodes = useRef<TreeNode[]>([]);
  if (tree) nodes.current = tree;
  return (
    <section aria-labelledby="code-word">
      <h2 id="code-word">A tree is a word</h2>
      <p class="lead">
        Algorithm B, from <ThePaper />, counts the elements of each length by reading their diagrams from left to right.
        It starts by spelling a tree.
      </p>
      <div class="code-word">
        <figure class={nodes.current.length === 0 ? "unseen" : tree ? undefined : "outdated"}>
          <TreeEditor nodes={nodes.current} onEdit={(code) => update({ code }, "move")} />
          <figcaption class="centred">Press a leaf to grow a caret, or a caret to prune it.</figcaption>
        </figure>
        <div>
          <TextField label="Code word" value={code} isInvalid={!!fault} onInput={(code) => update({ code })} />
          <p class="verdict" role="status">
            {current ? <Verdict reading={current} /> : <Waiting />}
          </p>
          <ol class="conditions">
            {CONDITIONS.map((condition, at) => (
              <li key={condition} aria-current={fault?.condition === at + 1 || undefined}>
                {condition}
              </li>
            ))}
          </ol>
        </div>
      </div>
      <p class="lead">
        From left to right, a tree’s carets and leaves alternate. Write <i>n</i> for a caret that is a left child or the
        root, and <i>i</i> for a right child. Under each leaf but the first, write the label that you know for the gap
        on its left: <i>N</i> if a caret starts at the leaf, and <i>I</i> if not. The <dfn>excess</dfn> is how many more
        pairs <i>iI</i> must come before the word can end.
      </p>
    </section>
  );
}
