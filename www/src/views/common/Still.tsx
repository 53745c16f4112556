// Pictures that do not respond to the pointer, and the button that opens one in the Element view.

import type { JSX } from "preact";
import type { Panel } from "../../engine/workerHandle";
import { action, openWord } from "../../state/word";
import { type Answer, useAnswer } from "./useAnswer";

/** A figure from the core, which never holds a user's text. */
export function Still({ svg, isStale }: { svg: string | undefined; isStale?: boolean }): JSX.Element {
  return <div class="still" aria-busy={isStale} dangerouslySetInnerHTML={{ __html: svg ?? "" }} />;
}

/** A picture of a word, under the reader's conventions. */
export function useStill(word: string, panel: Panel = "forest"): Answer<string> {
  return useAnswer({ word, panel, action: action.value } as const, (api, asked) =>
    api.stillSvg(asked.word, asked.panel, asked.action),
  );
}

export function StillOf({ word, panel }: { word: string; panel?: Panel }): JSX.Element {
  const { value, isStale } = useStill(word, panel);
  return <Still svg={value} isStale={isStale} />;
}

export function OpenButton({ word, label }: { word: string; label?: string }): JSX.Element {
  return (
    <button type="button" class="quiet" aria-label={label} onClick={() => openWord(word)}>
      {label ? "Open" : "Open in the Element view"}
    </button>
  );
}
