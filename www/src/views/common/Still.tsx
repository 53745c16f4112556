// Forest diagrams that do not respond to the pointer, and the button that opens one in the Element view.

import type { JSX } from "preact";
import { openWord } from "../../state/word";
import { useAnswer } from "./useAnswer";

/** A figure from the core, which never holds a user's text. */
export function Still({ svg, isStale }: { svg: string | undefined; isStale?: boolean }): JSX.Element {
  return <div class="still" aria-busy={isStale} dangerouslySetInnerHTML={{ __html: svg ?? "" }} />;
}

export function ForestOf({ word }: { word: string }): JSX.Element {
  const { value, isStale } = useAnswer(word, (api, word) => api.forestSvg(word));
  return <Still svg={value} isStale={isStale} />;
}

export function OpenButton({ word, label }: { word: string; label?: string }): JSX.Element {
  return (
    <button type="button" class="quiet" aria-label={label} onClick={() => openWord(word)}>
      {label ? "Open" : "Open in the Element view"}
    </button>
  );
}
