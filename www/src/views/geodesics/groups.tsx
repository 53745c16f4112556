// The groups whose geodesics are counted, and the buttons that choose one.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { GroupName } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";

export const GROUPS: Record<GroupName, { title: string; inProse: string; inFileName: string }> = {
  f: { title: "F", inProse: "F", inFileName: "F" },
  free: { title: "Free group", inProse: "the free group", inFileName: "free" },
  z2: { title: "Z²", inProse: "Z²", inFileName: "Z2" },
  triangular: { title: "Triangular Z²", inProse: "triangular Z²", inFileName: "triangular" },
};
const NAMES = Object.keys(GROUPS) as GroupName[];

const groupField = field("group");
export const chosenGroup = computed(() => NAMES.find((name) => name === groupField.value) ?? "f");

export function GroupChoice(): JSX.Element {
  return (
    <Choice
      label="Group"
      value={chosenGroup.value}
      options={NAMES.map((name) => [name, GROUPS[name].title])}
      onChange={(name) =>
        update({ group: name === "f" ? undefined : name, last: undefined, "walk-step": undefined }, "move")
      }
    />
  );
}
