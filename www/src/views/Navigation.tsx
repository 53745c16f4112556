// The links between views, and between the pages of a view.

import type { JSX } from "preact";
import { PageLink } from "./common/PageLink";
import { type Page, VIEWS, type View } from "./places";

/** The page at which each view was left, so that its link leads back there. */
const lastPages = new Map<View, Page>();

export function ViewLinks({ view: current, page }: { view: View; page: Page }): JSX.Element {
  lastPages.set(current, page);
  return (
    <nav aria-label="Views">
      {VIEWS.map((view) => (
        <PageLink key={view.title} name={(lastPages.get(view) ?? view.pages[0]).name} isCurrent={view === current}>
          {view.brief ?? view.title}
          {view.brief && <span class="rest">{view.title.slice(view.brief.length)}</span>}
        </PageLink>
      ))}
    </nav>
  );
}

export function PageLinks({ view, page: current }: { view: View; page: Page }): JSX.Element | null {
  if (view.pages.length === 1) return null;
  return (
    <nav class="pages" aria-label={`Pages of ${view.title}`}>
      {view.pages.map((page) => (
        <PageLink key={page.name} name={page.name} isCurrent={page === current}>
          {page.brief ?? page.title}
          {page.brief && <span class="wide-only">{page.title.slice(page.brief.length)}</span>}
        </PageLink>
      ))}
    </nav>
  );
}
