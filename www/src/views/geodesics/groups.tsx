// The groups whose geodesics are counted, and the buttons that choose one.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { GroupName } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";

export const GROUP_TITLES: Record<GroupName, string> = {
  f: "F",
  free: "Free group",
  z2: "Z²",
  triangular: "Triangular Z²",
};
const NAMES = Object.keys(GROUP_TITLES) as GroupName[];

const groupField = field("group");
export const chosenGroup = computed(() => NAMES.find((name) => name === groupField.value) ?? "f");

export function GroupChoice(): JSX.Element {
  return (
    <Choice
      label="Group"
      value={chosenGroup.value}
      options={NAMES.map((name) => [name, GROUP_TITLES[name]])}
      onChange={(name) => update({ group: name === "f" ? undefined : name, last: undefined, step: undefined }, "move")}
    />
  );
}
