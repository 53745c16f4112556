// Buttons that download, copy, or choose one of several options.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { messageOf } from "../../engine/failure";
import { notice } from "../../state/store";
import { type Content, download, save } from "./download";

interface DownloadProps {
  file: string;
  content: () => Content | Promise<Content>;
  /** The accessible name, where the same text is on several buttons. */
  label?: string;
  children: ComponentChildren;
}

export function DownloadButton({ file, content, label, children }: DownloadProps): JSX.Element {
  return (
    <button type="button" class="quiet" aria-label={label} onClick={() => save(file, content)}>
      {children}
    </button>
  );
}

/** Safari lets the clipboard be written only during the click, so a text that is still being made is promised to it. */
async function toClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string" || !("ClipboardItem" in window)) return navigator.clipboard.writeText(await text);
  const blob = text.then((made) => new Blob([made], { type: "text/plain" }));
  await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })])]);
}

export function CopyButton({
  text,
  what,
  children,
}: {
  text: () => string | Promise<string>;
  what: string;
  children?: string;
}): JSX.Element {
  const outcome = useSignal<string | undefined>(undefined);
  const copy = async (): Promise<void> => {
    const made = text();
    try {
      outcome.value = await toClipboard(made).then(
        () => "Copied",
        async () => {
          download("copied.txt", await made);
          return "Saved as a file";
        },
      );
    } catch (error) {
      notice.value = `Nothing was copied: ${messageOf(error)}.`;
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
