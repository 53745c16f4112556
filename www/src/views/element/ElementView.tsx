// The view of one element: its word, pictures and facts.

import type { JSX } from "preact";
import { catchUp, heldBack, reading } from "../../engine/element";
import { field, update } from "../../state/store";
import { action } from "../../state/word";
import { Choice } from "../common/Buttons";
import { counted } from "../common/Maths";
import { ColumnGuide } from "./ColumnGuide";
import { Compare } from "./Compare";
import { Facts } from "./Facts";
import { Gallery } from "./Gallery";
import { MapValues } from "./MapValues";
import { NeighbourCaption } from "./NeighbourCaption";
import { Picture } from "./Picture";
import { SeveralElements } from "./SeveralElements";
import { Stepper } from "./Stepper";
import { WordEntry } from "./WordEntry";

const mapField = field("map");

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
        <MapValues onLine={model === "line"} />
      </Picture>
      <Picture diagram="neighbourhood" title="Cayley graph">
        <NeighbourCaption />
      </Picture>
    </section>
  );
}

function Workbench(): JSX.Element {
  if (heldBack.value) return <HeldBack />;
  return (
    <>
      <div class="stage">
        <Picture diagram="forest" title="Forest diagram" />
        <Stepper />
        <ColumnGuide />
      </div>
      <OtherPictures />
      <div class="pair uneven">
        <Facts />
        <Compare />
      </div>
    </>
  );
}

export function ElementView(): JSX.Element {
  return (
    <>
      <WordEntry />
      <SeveralElements />
      <Workbench />
      <Gallery />
    </>
  );
}
