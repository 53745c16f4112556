// An element's first page: its forest diagram and stepping, and under them how to read it and other ways to write it.

import type { JSX } from "preact";
import { editorKind } from "../../state/drawing";
import { field } from "../../state/store";
import { action } from "../../state/word";
import { PageLink } from "../common/PageLink";
import { type Loader, Part } from "../common/Part";
import { ColumnLine, HowToRead } from "./ColumnGuide";
import { Facts } from "./Facts";
import { Picture } from "./Picture";
import { Stepper } from "./Stepper";

const secondField = field("to");
const comparison: Loader = () => import("../pair/Comparison");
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
      <Picture diagram="forest" title="Forest diagram">
        <ColumnLine />
      </Picture>
      <Stepper />
      <p class="aside stepper-help">
        Each button shows what it would do to the length. The chart gives the length after each letter.
        <span class="wide-only"> The keys work once you leave the text box with Esc, or while you hold Alt.</span>
      </p>
    </>
  );
}

function SecondElement(): JSX.Element {
  if (secondField.value !== undefined) return <Part load={comparison} />;
  return (
    <p class="spaced">
      <PageLink name="pair">Compare it with a second element</PageLink>: their product, whether they are equal or
      conjugate, and how far apart they are.
    </p>
  );
}

export function DiagramPage(): JSX.Element {
  return (
    <>
      <Diagram />
      <div class="trio">
        <HowToRead />
        <Picture diagram="treePair" title="Tree pair">
          The lower tree cuts up the domain [0, 1], and the upper tree the range. Leaves are matched in order. Point at
          one to mark it in the forest diagram.
          {action.value === "right" && " Maps act on the right, so the lower tree goes with the top forest."}
        </Picture>
        <Facts />
      </div>
      <SecondElement />
    </>
  );
}
