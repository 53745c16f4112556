// The view of two elements: their boxes, and the answers once both are read. It is always about the whole words.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { MAX_LETTERS_UNASKED } from "../../../pkg/constants";
import { ask, type ReadWord, type Refusal } from "../../engine/element";
import { first, isEditorApart, second } from "../../state/drawing";
import { action, options, text, typeWord } from "../../state/word";
import "../../styles/pair.css";
import "../../styles/stages.css";
import { Choice } from "../common/Buttons";
import { useSize } from "../common/useSize";
import { Editor } from "../drawing/Editor";
import { TypedAside } from "../drawing/TypedAside";
import { Unfinished } from "../drawing/Unfinished";
import { ActionSetting } from "../element/ActionSetting";
import { CapitalsSetting } from "../element/CapitalsSetting";
import { listenForShortcuts } from "../element/shortcuts";
import { ReadingMessage, WordField } from "../element/WordField";
import { Conjugacy } from "./Conjugacy";
import { PairFacts } from "./PairFacts";
import { Product } from "./Product";
import { Stages } from "./Stages";
import { secondText, typeSecond } from "./second";
import { edit, editing, isReversed, kind, type Method, method, type Name, setMethod, setOrder } from "./staging";
import type { Texts } from "./texts";
import { useTaggedAnswer } from "./useTaggedAnswer";
import { CompareAnyway, Verdict } from "./Verdict";

/** After the worked example, some of its letters shorten the product and some lengthen it. */
const EXAMPLE_H = "x1 x0^-1 x1 x0^2 x1";
const DRAWABLES = { g: first, h: second };
const METHODS: [Method, string][] = [
  ["trees", "Tree pairs"],
  ["forests", "Forests"],
  ["letters", "Letter by letter"],
];

interface Entry {
  text: string;
  reading?: ReadWord;
  refusal?: Refusal;
}

function useEntry(text: string): Entry {
  const settings = options.value;
  return useMemo(() => {
    const outcome = ask((core) => core.readElement(text, settings));
    return outcome && "read" in outcome ? { text, reading: outcome.read } : { text, refusal: outcome?.refused };
  }, [text, settings]);
}

function Box({ name, entry, onInput }: { name: Name; entry: Entry; onInput: (text: string) => void }): JSX.Element {
  const id = `element-${name}`;
  const isBeingDrawn = editing.value === name;
  return (
    <div class="box">
      <label for={id}>
        <i>{name}</i>
      </label>
      <WordField id={id} text={entry.text} refusal={entry.refusal} placeholder="x0 x1^-1" onInput={onInput} />
      <button
        type="button"
        class="draw"
        aria-label={`Draw ${name}`}
        aria-pressed={isBeingDrawn}
        onClick={() => edit(isBeingDrawn ? undefined : name)}
      >
        Draw
      </button>
      <ReadingMessage id={id} text={entry.text} reading={entry.reading} refusal={entry.refusal} onChoose={onInput} />
      {!isBeingDrawn && <Unfinished of={DRAWABLES[name]} onResume={() => [setMethod("trees"), edit(name)]} />}
      {!isBeingDrawn && <TypedAside of={DRAWABLES[name]} />}
    </div>
  );
}

function FactorEditor({ name, entry }: { name: Name; entry: Entry }): JSX.Element {
  useLayoutEffect(() => listenForShortcuts(() => false), []);
  const title = (
    <>
      Drawing <i>{name}</i>
    </>
  );
  return (
    <Editor
      key={name}
      of={DRAWABLES[name]}
      title={title}
      word={entry.reading?.word}
      isRefused={entry.reading === undefined}
      kind={kind.value}
      onKind={setMethod}
      onDone={() => edit(undefined)}
    />
  );
}

function ProductRule(): JSX.Element {
  const [outer, inner] = action.value === "left" ? ["f", "g"] : ["g", "f"];
  return (
    <p class="aside" data-testid="product-rule">
      <i>fg</i> = <i>{outer}</i>∘<i>{inner}</i>: the {action.value === "left" ? "right" : "left"} factor acts first.
    </p>
  );
}

function Settings(): JSX.Element {
  return (
    <div class="tools">
      <CapitalsSetting />
      <ActionSetting />
    </div>
  );
}

function Answers({ texts, letters }: { texts: Texts; letters: { g: number; h: number } }): JSX.Element {
  const { last, refusal } = useTaggedAnswer({ texts, letters }, (api) => api.pair(texts.g, texts.h, texts.options));
  if (refusal !== undefined) return <p role="alert">There is no answer: {refusal}.</p>;
  if (!last) return <p class="aside waiting">Working it out…</p>;
  const { about, value: pair } = last;
  const methods = (
    <>
      <Choice label="How to multiply" value={method.value} options={METHODS} onChange={setMethod} />
      <Choice
        label="Which product"
        value={isReversed.value ? "hg" : "gh"}
        options={[
          ["gh", <i key="gh">gh</i>],
          ["hg", <i key="hg">hg</i>],
        ]}
        onChange={setOrder}
      />
    </>
  );
  return (
    <div aria-busy={last.isStale}>
      <div class="findings">
        <div data-testid="comparison" role="status">
          <Verdict comparison={pair.comparison}>
            <i>g</i> and <i>h</i>
          </Verdict>{" "}
          <p>
            They {pair.commute ? "commute" : "do not commute"}, and are{" "}
            <button type="button" class="jump" onClick={() => document.getElementById("conjugacy")?.focus()}>
              {pair.are_conjugate ? "conjugate" : "not conjugate"}
            </button>
            .
          </p>
        </div>
        <ProductRule />
      </div>
      {method.value === "letters" ? (
        <>
          <div class="bar methods">{methods}</div>
          <Product texts={about.texts} pair={pair} letters={about.letters} />
        </>
      ) : (
        <Stages pair={pair}>{methods}</Stages>
      )}
      <Conjugacy pair={pair} />
      <PairFacts pair={pair} lettersOfG={about.letters.g} />
    </div>
  );
}

function AnswersOnceRead({ g, h }: { g: Entry; h: Entry }): JSX.Element {
  const isAskedFor = useSignal(false);
  if (!g.reading || !h.reading) {
    return (
      <p class="aside waiting" data-testid="comparison">
        There is no answer until <i>{g.reading ? "h" : "g"}</i> can be read.
      </p>
    );
  }
  const unfinished = first.isUnfinished.value ? "g" : second.isUnfinished.value ? "h" : undefined;
  if (unfinished || isEditorApart.value) {
    return (
      <p class="aside waiting" data-testid="comparison">
        There is no answer until the drawing of <i>{unfinished ?? editing.value}</i> is finished.
      </p>
    );
  }
  const letters = { g: g.reading.letters, h: h.reading.letters };
  if (letters.g + letters.h > MAX_LETTERS_UNASKED && !isAskedFor.value) {
    return (
      <p class="waiting" data-testid="comparison">
        <CompareAnyway onClick={() => (isAskedFor.value = true)} />
      </p>
    );
  }
  return <Answers texts={{ g: g.text, h: h.text, options: options.value }} letters={letters} />;
}

export default function PairView(): JSX.Element {
  const g = useEntry(text.value);
  const h = useEntry(secondText.value ?? EXAMPLE_H);
  const boxes = useRef<HTMLDivElement>(null);
  // The picture gives way to taller boxes, so that its sentence stays on the first screen.
  const { height } = useSize(boxes).value;
  return (
    <div class="two-elements" style={{ "--entry-height": `calc(${height}px + 2.6rem)` }}>
      <div class="bar heading">
        <h2>Two elements</h2>
        <Settings />
      </div>
      <div ref={boxes} class="boxes">
        <Box name="g" entry={g} onInput={(typed) => typeWord(typed, performance.now())} />
        <Box name="h" entry={h} onInput={typeSecond} />
      </div>
      {editing.value && <FactorEditor name={editing.value} entry={editing.value === "g" ? g : h} />}
      <AnswersOnceRead g={g} h={h} />
    </div>
  );
}
