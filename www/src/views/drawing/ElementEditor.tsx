// The editor as the Element view shows it.

import type { JSX } from "preact";
import { reading, refusal } from "../../engine/element";
import { editorKind, first, showEditor } from "../../state/drawing";
import { Editor } from "./Editor";

export default function ElementEditor(): JSX.Element {
  return (
    <Editor
      of={first}
      title="Drawing"
      word={reading.value?.word}
      isRefused={refusal.value !== undefined}
      kind={editorKind.value ?? "trees"}
      onKind={showEditor}
      onDone={() => showEditor(undefined)}
    />
  );
}
