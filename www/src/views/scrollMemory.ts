// Opens a new page at its top, and returns Back and Forward to where they left off.

import { effect } from "@preact/signals";
import { formatLink, type Link } from "../state/link";
import { store } from "../state/store";

/** A page's content may arrive this long after its link. */
const MAX_WAIT_MS = 5000;
const USER_EVENTS = ["wheel", "touchstart", "pointerdown", "keydown"];

/** Holds the page at `top` while it fills, until the user takes over. Gives the way to stop sooner. */
function scrollWhileFilling(top: number): () => void {
  const observer = new ResizeObserver(() => scrollTo(0, top));
  const stop = (): void => {
    observer.disconnect();
    clearTimeout(timer);
    for (const name of USER_EVENTS) removeEventListener(name, stop);
  };
  const timer = setTimeout(stop, MAX_WAIT_MS);
  for (const name of USER_EVENTS) addEventListener(name, stop, { passive: true });
  observer.observe(document.body);
  return stop;
}

export function rememberScrolling(): void {
  history.scrollRestoration = "manual";
  const positions = new Map<string, number>();
  let left: Link = store.peek().link;
  let stopScrolling: (() => void) | undefined;
  effect(() => {
    const { link, cause } = store.value;
    const previous = left;
    left = link;
    const isNewPage = link.view !== previous.view;
    if (link === previous || (cause === "edit" && !isNewPage)) return;
    stopScrolling?.();
    // Nothing has been redrawn yet, so this is still the old page's position.
    positions.set(formatLink(previous), scrollY);
    const remembered = cause === "address" ? positions.get(formatLink(link)) : undefined;
    if (remembered !== undefined) stopScrolling = scrollWhileFilling(remembered);
    else if (isNewPage) scrollTo(0, 0);
  });
}
