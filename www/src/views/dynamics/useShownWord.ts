// The element on show, as a word for a worker, once typing has paused.

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { ask, snapshot } from "../../engine/element";

/** Shorter than the gap between a hesitant typist's keystrokes, and longer than a held key's. */
const PAUSE_MS = 120;

interface ShownWord {
  word: string | undefined;
  /** Whether the element has changed since. */
  isStale: boolean;
}

/** While it `isHeld`, it keeps the word that it has. */
export function useShownWord(isHeld = false): ShownWord {
  const read = (): { shown: unknown; word: string | undefined } => ({
    shown: snapshot.peek(),
    word: ask((core) => core.shownWord()),
  });
  const last = useSignal<ReturnType<typeof read> | undefined>(undefined);
  const shown = snapshot.value;
  useEffect(() => {
    const isFirst = last.peek() === undefined;
    if (isHeld && !isFirst) return;
    const timer = setTimeout(() => (last.value = read()), isFirst ? 0 : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [shown, isHeld]);
  return { word: last.value?.word, isStale: last.value?.shown !== shown };
}
