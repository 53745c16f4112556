// The masthead's links to the manual, the citations and the licences, and the version.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { field } from "../state/store";
import { enclosed } from "./about/enclosures";
import { Manual, ManualLink } from "./about/Manual";
import { CITING, CONTENTS, LICENCES } from "./about/places";

/** The first view has the connection to itself for this long. */
const PREFETCH_DELAY_MS = 2000;

const manualField = field("manual");

/** Fetches the texts before they are wanted, so that they still open when the network has gone. */
function prefetch(): void {
  if (!navigator.onLine) {
    addEventListener("online", prefetch, { once: true });
    return;
  }
  void enclosed("manual.json");
  void enclosed("licences.txt");
}

export function About(): JSX.Element {
  useEffect(() => void setTimeout(prefetch, PREFETCH_DELAY_MS), []);
  return (
    <>
      <div class="about">
        <ManualLink page={CONTENTS}>Manual</ManualLink>
        <ManualLink page={CITING}>Cite</ManualLink>
        <ManualLink page={LICENCES}>Licences</ManualLink>
        <span title="The version of thompson-f">v{import.meta.env.VERSION}</span>
      </div>
      <Manual field={manualField.value} />
    </>
  );
}
