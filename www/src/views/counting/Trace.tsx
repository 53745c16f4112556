// The lesson that shows any element's path through Algorithm B's states.

import type { JSX } from "preact";
import { field, update } from "../../state/store";
import { options, text } from "../../state/word";
import { Word } from "../common/Maths";
import { OpenButton } from "../common/Still";
import { useAnswer } from "../common/useAnswer";
import { WordInput } from "../common/WordInput";
import { Conventions, Notes } from "../element/Remarks";
import { Diagram } from "../learn/Diagram";
import { Waiting } from "../learn/Waiting";
import { PathTable } from "./PathTable";

const traceField = field("trace");

export function Trace(): JSX.Element {
  const word = traceField.value ?? text.value;
  const { value, isStale, refusal } = useAnswer({ word, options: options.value }, (api, asked) =>
    api.traceWord(asked.word, asked.options),
  );
  const traced = isStale ? undefined : value;
  const trace = value?.trace;
  return (
    <section aria-labelledby="trace">
      <h2 id="trace">Any element’s path</h2>
      <p class="lead">The other way round: an element’s diagram, read from left to right, gives its states.</p>
      <WordInput
        label="Element"
        kind="element"
        value={word}
        isInvalid={!!refusal}
        onInput={(trace) => update({ trace })}
      />
      <p class="verdict" role="status">
        {refusal !== undefined && <span class="problem">This is not read: {refusal}</span>}
        {refusal === undefined && !traced && <Waiting />}
        {traced && (
          <>
            Read as <Word text={traced.trace.word} />. <OpenButton word={traced.trace.word} />
            <Conventions conventions={traced.conventions} />
            <Notes notes={traced.notes} />
          </>
        )}
      </p>
      {trace && (
        <div class={traced ? "pair" : "pair outdated"}>
          <Diagram label="The element’s diagram" svg={trace.svg} />
          {traced && trace.path.length > 0 && <PathTable label="columns of the element" columns={trace.path} />}
          {traced && trace.path.length === 0 && <p>The identity has no columns.</p>}
        </div>
      )}
    </section>
  );
}
