// A list of facts about the dynamics of the element on show, which a worker finds.

import type { JSX } from "preact";
import type { Behaviour, Whereabouts } from "../../engine/workerHandle";
import { action } from "../../state/word";
import { useAnswer } from "../common/useAnswer";
import { useShownWord } from "./useShownWord";

interface Props {
  label: string;
  children: (behaviour: Behaviour, where: Whereabouts) => JSX.Element;
}

export function WithBehaviour({ label, children }: Props): JSX.Element {
  const shown = useShownWord();
  const subject = shown.word === undefined ? undefined : ({ word: shown.word, action: action.value } as const);
  const { value, refusal, isStale } = useAnswer(subject, (api, { word, action }) =>
    Promise.all([api.dynamics(word, { action }), api.whereabouts(word)]),
  );
  if (refusal !== undefined) return <p role="alert">There is no answer: {refusal}.</p>;
  if (!value) return <p class="aside">Working it out…</p>;
  return (
    <section aria-label={label} aria-busy={isStale || shown.isStale}>
      <dl class="facts">{children(...value)}</dl>
      {value[0].too_large.map((why) => (
        <p key={why} class="aside">
          Left out, since {why}.
        </p>
      ))}
    </section>
  );
}
