// Takes the user's own series: pasted, dropped or chosen as a file.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { notice, update } from "../../state/store";
import { NumberField } from "../common/Fields";
import { openedFile } from "./openedFile";
import { firstIndex, firstIndexText, openFile, pastedText, pasteText } from "./source";

/** A file may be dropped anywhere, since a near miss would make the browser leave the page to show it. */
function useDroppedFiles(): boolean {
  const isOver = useSignal(false);
  useEffect(() => {
    const follow = (event: DragEvent): void => {
      const transfer = event.dataTransfer;
      if (!transfer?.types.includes("Files")) return;
      event.preventDefault();
      isOver.value = event.type === "dragover";
      const [file, another] = transfer.files;
      if (event.type !== "drop" || !file) return;
      if (another) notice.value = `Only one file is analysed at a time, so this is ${file.name}.`;
      void openFile(file);
    };
    const names = ["dragover", "dragleave", "drop"] as const;
    for (const name of names) addEventListener(name, follow);
    return () => {
      for (const name of names) removeEventListener(name, follow);
    };
  }, [isOver]);
  return isOver.value;
}

export function OwnSeries(): JSX.Element {
  const isOver = useDroppedFiles();
  const choose = async (input: HTMLInputElement): Promise<void> => {
    if (input.files?.[0]) await openFile(input.files[0]);
    // Otherwise choosing the same file again, perhaps after changing it, would be no change.
    input.value = "";
  };
  const isIndexWrong = Number.isNaN(firstIndex.value);
  return (
    <div class={isOver ? "own-series over" : "own-series"}>
      <textarea
        aria-label="Series"
        rows={3}
        spellcheck={false}
        placeholder="Paste a list, a table, a b-file or a power series, such as 1, 1, 2, 5, 14, 42. Or drop a file here."
        value={pastedText.value ?? ""}
        onInput={(event) => pasteText(event.currentTarget.value)}
      />
      <div class="controls">
        <label class="file-button">
          Open a file…
          <input type="file" aria-label="Series file" onChange={(event) => choose(event.currentTarget)} />
        </label>
        {openedFile.value && pastedText.value && (
          <button type="button" onClick={() => (openedFile.value = undefined)}>
            Analyse the pasted text instead
          </button>
        )}
        <NumberField
          label="First index, if it gives none"
          value={firstIndexText.value ?? ""}
          isInvalid={isIndexWrong}
          onInput={(text) => update({ first: text || undefined })}
        />
        {isIndexWrong ? (
          <span role="alert">The first index must be an integer of up to nine digits.</span>
        ) : (
          <span class="aside">It stays on your computer. Pasted text is kept in the link, and a file is not.</span>
        )}
      </div>
    </div>
  );
}
