// The links between views, and between the pages of a view.

import type { JSX } from "preact";
import { formatLink } from "../state/link";
import { store, update } from "../state/store";
import { type Page, placeNamed, VIEWS, type View } from "./places";

function PageLink({ page, text, isCurrent }: { page: Page; text: string; isCurrent: boolean }): JSX.Element {
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (placeNamed(store.peek().link.view).page !== page) update({ view: page.name }, "move");
  };
  return (
    <a href={formatLink({ view: page.name }) || "#"} aria-current={isCurrent ? "page" : undefined} onClick={open}>
      {text}
    </a>
  );
}

/** The page at which each view was left, so that its link leads back there. */
const lastPages = new Map<View, Page>();

export function ViewLinks({ view: current, page }: { view: View; page: Page }): JSX.Element {
  lastPages.set(current, page);
  return (
    <nav aria-label="Views">
      {VIEWS.map((view) => (
        <PageLink
          key={view.title}
          page={lastPages.get(view) ?? view.pages[0]}
          text={view.title}
          isCurrent={view === current}
        />
      ))}
    </nav>
  );
}

export function PageLinks({ view, page: current }: { view: View; page: Page }): JSX.Element | null {
  if (view.pages.length === 1) return null;
  return (
    <nav class="pages" aria-label={`Pages of ${view.title}`}>
      {view.pages.map(
        (page) =>
          !page.isUnlisted && <PageLink key={page.name} page={page} text={page.title} isCurrent={page === current} />,
      )}
    </nav>
  );
}
