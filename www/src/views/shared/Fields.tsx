import type { ComponentChildren, JSX } from "preact";

interface Props {
  label: ComponentChildren;
  value: string;
  onInput: (value: string) => void;
  isInvalid?: boolean;
}

/** Keeps whatever is typed, so that the view can say what is wrong with it. */
export function NumberField({ label, value, onInput, isInvalid }: Props): JSX.Element {
  return (
    <label class="number-field">
      <span>{label}</span>
      <input
        type="text"
        inputMode="numeric"
        autocomplete="off"
        value={value}
        aria-invalid={isInvalid}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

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
