// The element on show, as a word for a worker, once typing has paused.

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { ask, type Snapshot, snapshot } from "../../engine/element";

/** Shorter than the gap between a hesitant typist's keystrokes, and longer than a held key's. */
const PAUSE_MS = 120;

interface ShownWord {
  word: string | undefined;
  /** Its part in the name of a file. */
  fileStem: string | undefined;
  /** Whether the element has changed since. */
  isStale: boolean;
}

export function useShownWord(): ShownWord {
  const last = useSignal<{ shown: Snapshot | undefined; word: string | undefined } | undefined>(undefined);
  const shown = snapshot.value;
  useEffect(() => {
    const read = (): void => {
      last.value = { shown: snapshot.peek(), word: ask((core) => core.shownWord()) };
    };
    const timer = setTimeout(read, last.peek() === undefined ? 0 : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return { word: last.value?.word, fileStem: last.value?.shown?.file_stem, isStale: last.value?.shown !== shown };
}
