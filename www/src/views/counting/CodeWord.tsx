// The lesson in which a tree and its code word change each other.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { TreeNode } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { TextField } from "../common/Fields";
import { useAnswer } from "../common/useAnswer";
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

export function CodeWord(): JSX.Element {
  const code = codeField.value ?? PAPERS_EXAMPLE;
  const { value: answer, refusal } = useAnswer(code, async (api, code) => await api.readCodeWord(code));
  const fault = answer && "fault" in answer ? answer.fault : undefined;
  // The last tree stays while the word is being mended.
  const nodes = useRef<TreeNode[]>([]);
  if (answer && "tree" in answer) nodes.current = answer.tree;
  const problem = refusal ?? fault?.cause;
  return (
    <section aria-labelledby="code-word">
      <h2 id="code-word">A tree is a word</h2>
      <p class="lead">
        From left to right, a tree’s carets and leaves alternate. Write <i>n</i> for a caret that is a left child or the
        root, and <i>i</i> for a right child. Write <i>N</i> and <i>I</i> likewise for each leaf but the first. The
        excess is how many more pairs <i>iI</i> must come before the word can end.
      </p>
      <div class="pair uneven">
        <figure class={nodes.current.length === 0 ? "unseen" : problem ? "stale" : undefined}>
          <TreeEditor nodes={nodes.current} onEdit={(code) => update({ code }, "move")} />
          <figcaption class="centred">Press a leaf to grow a caret there, or a caret to prune it.</figcaption>
        </figure>
        <div>
          <TextField label="Code word" value={code} isInvalid={!!problem} onInput={(code) => update({ code })} />
          <p class="verdict" role="status">
            {problem ? (
              <span class="problem">
                {fault?.condition ? `Condition ${fault.condition} fails` : "This is not read"}: {problem}.
              </span>
            ) : (
              "All five conditions hold, so this is a tree’s code."
            )}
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
    </section>
  );
}
