// Keeps the caret of the word's box with each entry of the history, and knows when it is in a half-typed letter.

import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { refusal } from "../../engine/element";
import { type Entry, trail } from "../../state/store";
import { isExample, text } from "../../state/word";

const selections = new WeakMap<Entry, [number, number]>();

interface Caret {
  /** For an element round the box. */
  listeners: Record<"onBeforeInput" | "onKeyDown" | "onFocusOut", (event: Event) => void>;
  /** To be called once the store has the edited text, and before it is drawn. */
  afterEdit: () => void;
  /** Whether the text is refused only for what is being typed at the caret. */
  isHalfTyped: boolean;
}

export function useCaret(input: RefObject<HTMLTextAreaElement | null>): Caret {
  const keystroke = useSignal<{ text: string; caret: number } | undefined>(undefined);
  const isKeystroke = useRef(false);
  const entry = trail.value.current;
  const note = (): void => {
    const box = input.current;
    if (box) selections.set(trail.peek().current, [box.selectionStart, box.selectionEnd]);
  };
  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), [input]);
  useLayoutEffect(() => {
    const box = input.current;
    const end = text.peek().length;
    // The example is selected, so that typing replaces it.
    const [from, to] = selections.get(entry) ?? [isExample.peek() ? 0 : end, end];
    if (!box || (box.selectionStart === from && box.selectionEnd === to)) return;
    const focused = document.activeElement;
    box.setSelectionRange(from, to);
    // Safari gives the focus to a box whose selection is set.
    if (focused instanceof HTMLElement && focused !== document.activeElement) {
      box.blur();
      focused.focus({ preventScroll: true });
    }
  }, [entry, input]);

  const onBeforeInput = (event: Event): void => {
    const { inputType, data } = event as InputEvent;
    isKeystroke.current = data?.length === 1 || inputType.startsWith("deleteContent");
    note();
  };
  const afterEdit = (): void => {
    keystroke.value = isKeystroke.current ? { text: text.peek(), caret: input.current?.selectionEnd ?? 0 } : undefined;
    note();
  };
  const onFocusOut = (): void => {
    keystroke.value = undefined;
    note();
  };
  const fault = refusal.value;
  const caret = keystroke.value?.text === text.value ? keystroke.value.caret : undefined;
  return {
    listeners: { onBeforeInput, onKeyDown: note, onFocusOut },
    afterEdit,
    isHalfTyped: caret !== undefined && !!fault && fault.start <= caret && caret <= (fault.unfinished_to ?? -1),
  };
}
