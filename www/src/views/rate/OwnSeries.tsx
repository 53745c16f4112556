// Takes the user's own series: pasted, dropped or chosen as a file.

import type { JSX } from "preact";
import { update } from "../../state/store";
import { NumberField } from "../common/Fields";
import { DropZone, FileButton, type Opened } from "../common/OpenFile";
import { openedFile } from "./openedFile";
import { firstIndex, firstIndexText, pastedText, pasteText } from "./source";

function take(opened: Opened): void {
  openedFile.value = opened;
}

export function OwnSeries(): JSX.Element {
  const isIndexWrong = Number.isNaN(firstIndex.value);
  return (
    <DropZone take={take}>
      <textarea
        aria-label="Series"
        rows={3}
        spellcheck={false}
        placeholder="Paste a list, a table, a b-file or a power series, such as 1, 1, 2, 5, 14, 42. Or drop a file here."
        value={pastedText.value ?? ""}
        onInput={(event) => pasteText(event.currentTarget.value)}
      />
      <div class="controls">
        <FileButton label="Series file" take={take} />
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
    </DropZone>
  );
}
