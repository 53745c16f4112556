// The masthead's links to the manual, the citations and the licences, and the version.

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { field } from "../state/store";
import { enclosed } from "./about/enclosures";
import { ManualLink } from "./about/ManualLink";
import { CITING, CONTENTS, LICENCES } from "./about/places";
import { type Loader, Part } from "./common/Part";

/** The first view has the connection to itself for this long. */
const PREFETCH_DELAY_MS = 2000;

const manualField = field("manual");
const dialog: Loader<{ field: string | undefined }> = () => import("./about/Manual");

/** Fetches the texts before they are wanted, so that they still open when the network has gone. */
function prefetch(): void {
  if (!navigator.onLine) {
    addEventListener("online", prefetch, { once: true });
    return;
  }
  // A failure is reported when the manual is opened.
  void dialog()
    .then(() => Promise.all([enclosed("manual.json"), enclosed("licences.txt")]))
    .catch(() => undefined);
}

export function About(): JSX.Element {
  useEffect(() => void setTimeout(prefetch, PREFETCH_DELAY_MS), []);
  // Once opened it stays, since it is what gives the focus back when it closes.
  const wasOpened = useRef(false);
  wasOpened.current ||= manualField.value !== undefined;
  return (
    <>
      <div class="about">
        <ManualLink page={CONTENTS}>Manual</ManualLink>
        <ManualLink page={CITING}>Cite</ManualLink>
        <ManualLink page={LICENCES}>Licences</ManualLink>
        <span title="The version of thompson-f">v{import.meta.env.VERSION}</span>
      </div>
      {wasOpened.current && <Part load={dialog} props={{ field: manualField.value }} />}
    </>
  );
}
