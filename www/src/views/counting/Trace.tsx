// The lesson that shows any element's path through Algorithm B's states.

import type { JSX } from "preact";
import { field, update } from "../../state/store";
import { options, text } from "../../state/word";
import { TextField } from "../common/Fields";
import { Word } from "../common/Maths";
import { OpenButton, Still } from "../common/Still";
import { useAnswer } from "../common/useAnswer";
import { Conventions, Notes } from "../element/Remarks";
import { PathTable } from "./PathTable";

const traceField = field("trace");

export function Trace(): JSX.Element {
  const word = traceField.value ?? text.value;
  const { value: traced, refusal } = useAnswer({ word, options: options.value }, (api, asked) =>
    api.traceWord(asked.word, asked.options),
  );
  const trace = traced?.trace;
  return (
    <section aria-labelledby="trace">
      <h2 id="trace">Any element’s path</h2>
      <p class="lead">The other way round: an element’s diagram, read from left to right, gives its states.</p>
      <TextField label="Element" value={word} isInvalid={!!refusal} onInput={(trace) => update({ trace })} />
      <p class="verdict" role="status">
        {refusal ? (
          <span class="problem">This is not read: {refusal}</span>
        ) : (
          traced && (
            <>
              Read as <Word text={traced.trace.word} />. <OpenButton word={traced.trace.word} />
              <Conventions conventions={traced.conventions} />
              <Notes notes={traced.notes} />
            </>
          )
        )}
      </p>
      {trace && (
        <div class={refusal ? "pair stale" : "pair"}>
          <Still svg={trace.svg} />
          {trace.path.length > 0 ? (
            <PathTable label="columns of the element" columns={trace.path} />
          ) : (
            <p>The identity has no columns.</p>
          )}
        </div>
      )}
    </section>
  );
}
