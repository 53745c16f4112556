// The view of one element: the field for its word, and under that one of its pages.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { catchUp, heldBack, reading, refusal, snapshot } from "../../engine/element";
import { hasStayedApart } from "../../state/drawing";
import { counted } from "../common/Maths";
import { PageLink } from "../common/PageLink";
import { type Loader, Part } from "../common/Part";
import { useSize } from "../common/useSize";
import type { Page } from "../places";
import { DiagramPage } from "./DiagramPage";
import { listenForShortcuts } from "./shortcuts";
import { WordEntry } from "./WordEntry";

const severalElements: Loader = () => import("./SeveralElements");
const hasSeveral = computed(() => reading.value?.several !== undefined);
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

function Workbench({ page }: { page: Page }): JSX.Element {
  if (heldBack.value) return <HeldBack />;
  if (!hasElement.value) return <h2 class="aside">There is nothing to draw until the text can be read.</h2>;
  return (
    <div class={isStale.value ? "workbench stale" : "workbench"}>
      {page.load ? <Part key={page.name} load={page.load} /> : <DiagramPage />}
    </div>
  );
}

export function ElementView({ page, links }: { page: Page; links: JSX.Element }): JSX.Element {
  // Before the first paint, so that no key is pressed too early to be heard.
  useLayoutEffect(listenForShortcuts, []);
  const entry = useRef<HTMLDivElement>(null);
  // The picture gives way to a longer entry, so that the buttons under it stay where they are.
  const { height } = useSize(entry).value;
  return (
    <div class="element-view" style={{ "--entry-height": `${height}px` }}>
      <div ref={entry}>
        <WordEntry />
        <div class="page-row">
          {links}
          <span class="aside wide-only">
            New to <i>F</i>, <i>x</i>
            <sub>0</sub> and <i>x</i>
            <sub>1</sub>? <PageLink name="learn">Take the five lessons</PageLink>
          </span>
        </div>
      </div>
      {hasSeveral.value && <Part load={severalElements} />}
      <Workbench page={page} />
    </div>
  );
}
