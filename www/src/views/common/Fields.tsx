// Labelled text boxes, the form that holds them, and a waiting time in words.

import type { ComponentChildren, JSX } from "preact";

interface Props {
  label: ComponentChildren;
  value: string;
  onInput: (value: string) => void;
  isInvalid?: boolean;
}

/** Keeps whatever is typed, so that the view can say what is wrong with it. */
function Field({ label, value, onInput, isInvalid, isNumber }: Props & { isNumber: boolean }): JSX.Element {
  return (
    <label class={isNumber ? "number-field" : "text-field"}>
      <span>{label}</span>
      <input
        type="text"
        inputMode={isNumber ? "numeric" : "text"}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={value}
        aria-invalid={isInvalid}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

export const NumberField = (props: Props): JSX.Element => <Field {...props} isNumber />;
export const TextField = (props: Props): JSX.Element => <Field {...props} isNumber={false} />;

export function Form({ onSubmit, children }: { onSubmit: () => void; children: ComponentChildren }): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <form class="controls" onSubmit={submit}>
      {children}
    </form>
  );
}

export function roughly(seconds: number): string {
  if (seconds < 1) return "under a second";
  if (seconds < 1.5) return "about a second";
  return seconds < 90 ? `about ${Math.round(seconds)} seconds` : `about ${Math.round(seconds / 60)} minutes`;
}
