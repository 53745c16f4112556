// The view of one element: its word, pictures and facts.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { catchUp, heldBack, reading, refusal, snapshot } from "../../engine/element";
import { editorKind, hasStayedApart } from "../../state/drawing";
import { field, update } from "../../state/store";
import { action } from "../../state/word";
import { Choice } from "../common/Buttons";
import { counted } from "../common/Maths";
import { PageLink } from "../common/PageLink";
import { type Loader, Part } from "../common/Part";
import { useSize } from "../common/useSize";
import { ColumnGuide } from "./ColumnGuide";
import { DynamicsSection } from "./DynamicsSection";
import { Facts } from "./Facts";
import { Gallery } from "./Gallery";
import { MapValues } from "./MapValues";
import { NeighbourCaption } from "./NeighbourCaption";
import { Picture } from "./Picture";
import { SeveralElements } from "./SeveralElements";
import { Stepper } from "./Stepper";
import { listenForShortcuts } from "./shortcuts";
import { WordEntry } from "./WordEntry";

const mapField = field("map");
const hasElement = computed(() => snapshot.value !== undefined);
const isStale = computed(() => refusal.value !== undefined || hasStayedApart.value);

function HeldBack(): JSX.Element {
  return (
    <p class="notice" role="status">
      {heldBack.value === "long"
        ? `This link asks for ${counted(reading.value?.letters ?? 0, "letter")}, which may take a few seconds.`
        : "Drawing this element failed twice."}{" "}
      <button type="button" class="primary" onClick={() => catchUp(true)}>
        Draw it
      </button>
    </p>
  );
}

function OtherPictures(): JSX.Element {
  const model = mapField.value === "line" ? "line" : "interval";
  return (
    <section class="trio" aria-label="Other pictures">
      <Picture diagram="treePair" title="Tree pair">
        The lower tree cuts up the domain [0, 1], and the upper tree the range. Leaves are matched in order. Point at
        one to mark it in every picture.
        {action.value === "right" && " Maps act on the right, so the lower tree goes with the top forest."}
      </Picture>
      <Picture diagram={model} title="Map">
        <Choice
          label="Where the map acts"
          value={model}
          options={[
            ["interval", "on [0, 1]"],
            ["line", "on the line"],
          ]}
          onChange={(choice) => update({ map: choice === "line" ? choice : undefined })}
        />
        <p>
          Bumps are shaded. A fixed point is filled on each side from which it attracts, and hollow where it repels.
        </p>
        <MapValues onLine={model === "line"} />
      </Picture>
      <Picture diagram="geodesics" title="Cayley graph">
        <NeighbourCaption />
      </Picture>
    </section>
  );
}

const secondField = field("to");
const comparison: Loader = () => import("../pair/Comparison");

function SecondElement(): JSX.Element {
  if (secondField.value !== undefined) return <Part load={comparison} />;
  return (
    <p>
      <PageLink name="pair">Compare it with a second element</PageLink>: their product, whether they are equal or
      conjugate, and how far apart they are.
    </p>
  );
}

const editor: Loader = () => import("../drawing/ElementEditor");

function Diagram(): JSX.Element {
  if (editorKind.value) {
    return (
      <div class="editor-place">
        <Part load={editor} />
      </div>
    );
  }
  return (
    <>
      <div class="stage">
        <Picture diagram="forest" title="Forest diagram" />
        <Stepper />
        <ColumnGuide />
      </div>
      <p class="aside stepper-help">
        The length is the least number of letters that spell the element, and each button shows what it would do to
        that. The chart gives the length after each letter.
        <span class="wide-only"> To use the keys, leave the text box with Esc, or hold Alt.</span>
      </p>
    </>
  );
}

function Workbench(): JSX.Element {
  if (heldBack.value) return <HeldBack />;
  if (!hasElement.value) return <h2 class="aside">There is nothing to draw until the text can be read.</h2>;
  return (
    <div class={isStale.value ? "workbench stale" : "workbench"}>
      <Diagram />
      <OtherPictures />
      <Facts />
      <DynamicsSection />
    </div>
  );
}

export function ElementView(): JSX.Element {
  // Before the first paint, so that no key is pressed too early to be heard.
  useLayoutEffect(listenForShortcuts, []);
  const entry = useRef<HTMLDivElement>(null);
  // The diagram gives way to a longer entry, so that the buttons under it stay where they are.
  const { height } = useSize(entry).value;
  return (
    <div style={{ "--entry-height": `${height}px` }}>
      <div ref={entry}>
        <WordEntry />
      </div>
      <SeveralElements />
      <Workbench />
      <SecondElement />
      <Gallery />
    </div>
  );
}
