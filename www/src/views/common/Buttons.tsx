// Buttons that download, copy, or choose one of several options.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { notice } from "../../state/store";
import { download } from "./download";

type Content = string | Blob | undefined;

interface DownloadProps {
  file: string;
  content: () => Content | Promise<Content>;
  /** The accessible name, where the same text is on several buttons. */
  label?: string;
  children: ComponentChildren;
}

export function DownloadButton({ file, content, label, children }: DownloadProps): JSX.Element {
  const save = async (): Promise<void> => {
    try {
      const made = await content();
      if (made !== undefined) download(file, made);
    } catch (error) {
      notice.value = `${file} could not be made: ${error instanceof Error ? error.message : error}.`;
    }
  };
  return (
    <button type="button" class="quiet" aria-label={label} onClick={save}>
      {children}
    </button>
  );
}

export function CopyButton({
  text,
  what,
  children,
}: {
  text: () => string;
  what: string;
  children?: string;
}): JSX.Element {
  const outcome = useSignal<string | undefined>(undefined);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      outcome.value = "Copied";
    } catch {
      download("copied.txt", text());
      outcome.value = "Saved as a file";
    }
    setTimeout(() => (outcome.value = undefined), 1500);
  };
  return (
    <button type="button" class="quiet" aria-label={`Copy ${what}`} onClick={copy}>
      {outcome.value ?? children ?? "Copy"}
    </button>
  );
}

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: [T, ComponentChildren][];
  onChange: (value: T) => void;
}

/** A row of buttons of which one is pressed. */
export function Choice<T extends string>({ label, value, options, onChange }: ChoiceProps<T>): JSX.Element {
  return (
    <fieldset class="choice" aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => option !== value && onChange(option)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
