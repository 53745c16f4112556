// Links into the manual, which keep the rest of the address.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { parseLink } from "../../state/link";
import { type Entry, store, trail, update } from "../../state/store";
import { addressOf } from "./places";

/** Counts the links followed, so that one to the present place still scrolls there. */
export const linksFollowed = signal(0);
/** How far each entry of the history was scrolled, for Back and Forward. */
export const scrolledTo = new WeakMap<Entry, number>();

export function goTo(manual: string | undefined): void {
  if (manual !== store.peek().link.manual) update({ manual }, "move");
  else scrolledTo.delete(trail.peek().current);
  linksFollowed.value += 1;
}

/** Left to the browser, a link into the manual would drop the other fields of the address. */
export function followManualLink(event: MouseEvent): void {
  const href = (event.target as Element).closest("a")?.getAttribute("href");
  if (!href?.startsWith("#") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  goTo(parseLink(href).manual);
}

export function ManualLink({ page, children }: { page: string; children: string }): JSX.Element {
  return (
    <a href={addressOf({ page })} onClick={followManualLink}>
      {children}
    </a>
  );
}

/** Some of docs/, as the build has written it. */
export function Prose({ html }: { html: string }): JSX.Element {
  // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: it hears only the clicks of links
  return <div class="from-docs" onClick={followManualLink} dangerouslySetInnerHTML={{ __html: html }} />;
}
