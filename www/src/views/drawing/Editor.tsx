// Edits a tree pair or a forest diagram by hand, and says which element it is or what it still lacks.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { askAtOnce, type Change, type EditorView, hasStarted, type Sketch, type Touch } from "../../engine/atOnce";
import { type Drawable, isEditorApart, type Kind } from "../../state/drawing";
import { action, canRedo, canUndo, redo, undo } from "../../state/word";
import "../../styles/drawing.css";
import { Choice, CopyButton } from "../common/Buttons";
import { FigureExport } from "../common/FigureExport";
import { counted, Word } from "../common/Maths";
import { useSize } from "../common/useSize";
import { Handles } from "./Handles";
import { Legend } from "./Legend";
import { sideBySide } from "./sideBySide";
import { TypedAside } from "./TypedAside";

const IDENTITY = "1";
/** The handles of a tree pair with no caret yet. */
const BARE_LEAVES = 2;
const KINDS: [Kind, string][] = [
  ["trees", "Tree pair"],
  ["forests", "Forests"],
];

interface Props {
  of: Drawable;
  title: ComponentChildren;
  /** The last word that could be read from its box, and whether the text there now is refused. */
  word: string | undefined;
  isRefused: boolean;
  kind: Kind;
  onKind: (kind: Kind) => void;
  onDone: () => void;
}

interface CommandProps {
  name: string;
  title?: string;
  isOff?: boolean;
  run: () => void;
}

/** It stays enabled when it has nothing to do, so that it keeps the focus. */
function Command({ name, title, isOff = false, run }: CommandProps): JSX.Element {
  return (
    <button type="button" class="quiet" title={title} aria-disabled={isOff} onClick={() => isOff || run()}>
      {name}
    </button>
  );
}

function History(): JSX.Element {
  return (
    <>
      <Command name="Undo" isOff={!canUndo.value} run={undo} />
      <Command name="Redo" isOff={!canRedo.value} run={redo} />
    </>
  );
}

function Outcome({
  view,
  onCancel,
  onUse,
}: {
  view: EditorView;
  onCancel: () => void;
  onUse: () => void;
}): JSX.Element {
  const { normal_form, common_carets } = view;
  if (normal_form === undefined) return <p class="aside">{view.hint}</p>;
  return (
    <>
      <p>
        <span class="aside">Normal form</span>{" "}
        <span data-testid="drawn-normal-form">
          <Word text={normal_form} longest={70} />
        </span>{" "}
        <CopyButton what="the drawing’s normal form" text={() => normal_form} />
      </p>
      {common_carets > 0 && (
        <p class="aside">
          {counted(common_carets, "common caret")}, shaded{" "}
          <button type="button" class="offer" onClick={onCancel}>
            Cancel one
          </button>
        </p>
      )}
      {!view.is_the_word && (
        <p class="aside">
          The box holds another element{" "}
          <button type="button" class="offer" onClick={onUse}>
            Use this one
          </button>
        </p>
      )}
    </>
  );
}

export function Editor({ of, title, word, isRefused, kind, onKind, onDone }: Props): JSX.Element {
  const board = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(board).value;
  const sketch: Sketch = { word: word ?? IDENTITY, drawing: of.drawing.value, kind, action: action.value };
  const subject = JSON.stringify(sketch);
  const { answer: view, refusal } = useMemo(
    () => (width > 0 ? askAtOnce((core) => core.editorView(sketch, width, height)) : {}),
    [subject, width, height, hasStarted.value],
  );
  const declined = useSignal<{ subject: string; why: string } | undefined>(undefined);
  const problem = refusal ?? (declined.value?.subject === subject ? declined.value.why : undefined);

  const isApart = view !== undefined && !view.is_the_word;
  useLayoutEffect(() => {
    isEditorApart.value = isApart;
    return () => {
      isEditorApart.value = false;
    };
  }, [isApart]);

  const change = (wanted: Change): Touch | undefined => {
    const { answer, refusal } = askAtOnce((core) => core.changeDrawing(sketch, wanted));
    if (refusal !== undefined) declined.value = { subject, why: refusal };
    // Text that already says the same element stays as it was typed.
    if (answer) of.draw(answer.drawing, answer.is_the_word && !isRefused ? undefined : answer.normal_form);
    return answer?.next;
  };
  return (
    <section class="editor" aria-labelledby="editor-title" data-testid="editor">
      <div class="bar">
        <h2 id="editor-title">{title}</h2>
        <Choice label="What to draw" value={kind} options={KINDS} onChange={onKind} />
        <div class="tools commands">
          <Command
            name="Clear"
            title="Start again from the identity"
            isOff={!hasStarted.value}
            run={() => change("clear")}
          />
          <Command
            name="Swap"
            title="Exchange the two halves, which inverts"
            isOff={!view}
            run={() => change("swap")}
          />
          <History />
        </div>
        <button type="button" class="done" onClick={onDone}>
          Done
        </button>
      </div>
      <Legend kind={kind} />
      <div ref={board} class="board">
        {view && <Handles view={view} onTouch={(touch) => change({ touch })} />}
        {!hasStarted.value && <p class="aside first-step">The editor is being downloaded…</p>}
        {view?.handles.length === BARE_LEAVES && (
          <p class="aside first-step">Press a + to grow each tree from its root. Split one leaf for each caret.</p>
        )}
      </div>
      <div class="under">
        <div class="outcome" role="status" data-testid="drawing-status">
          {problem !== undefined && (
            <p class="problem">
              That cannot be drawn: {problem}. {!view && "Clear starts a new drawing."}
            </p>
          )}
          {view && (
            <Outcome
              view={view}
              onCancel={() => change("cancel")}
              onUse={() => of.draw(view.drawing, view.normal_form)}
            />
          )}
        </div>
        {view && (
          <div class="tools">
            <FigureExport
              what="the drawing"
              take={() => ({ stem: "drawing", make: (api, request) => api.exportDrawing(sketch, sideBySide(request)) })}
            />
          </div>
        )}
      </div>
      <TypedAside of={of} />
    </section>
  );
}
