// A labelled box for a word, a family or generators, whose answer comes from a worker.

import type { JSX, TargetedKeyboardEvent } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { ask } from "../../engine/element";
import { options } from "../../state/word";
import { Readings } from "../element/Remarks";

export type TextKind = "element" | "generators" | "family";

const MAX_ROWS = 6;

interface Props {
  label: string;
  kind: TextKind;
  value: string;
  isInvalid?: boolean;
  onInput: (value: string) => void;
}

/** Enter sends the form, as in a box of one line. Shift and Enter starts another line. */
function submitOnEnter(event: TargetedKeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** It is a textarea, since an input would join pasted lines into their product. */
export function WordInput({ label, kind, value, isInvalid, onInput }: Props): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const settings = options.value;
  const refusal = useMemo(() => ask((core) => core.refusalOf(value, kind, settings)), [value, kind, settings]);
  const choose = (chosen: string): void => {
    box.current?.focus();
    onInput(chosen);
  };
  return (
    <>
      <label class="text-field">
        <span>{label}</span>
        <textarea
          ref={box}
          rows={value.split("\n", MAX_ROWS).length}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={value}
          aria-invalid={isInvalid}
          onInput={(event) => onInput(event.currentTarget.value)}
          onKeyDown={submitOnEnter}
        />
      </label>
      <Readings refusal={refusal} onChoose={choose} />
    </>
  );
}
