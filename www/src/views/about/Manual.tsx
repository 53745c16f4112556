// The manual and the licences, in a dialog over the view, which stays as it was.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { parseLink } from "../../state/link";
import { store, update } from "../../state/store";
import { CopyButton, DownloadButton } from "../common/Buttons";
import { type Enclosure, enclosed } from "./enclosures";
import { addressOf, CONTENTS, headingId, LICENCES, type ManualPage, placeOf } from "./places";

function goTo(manual: string | undefined): void {
  if (manual !== store.peek().link.manual) update({ manual }, "move");
}

/** Left to the browser, a link into the manual would drop the other fields of the address. */
function followManualLink(event: MouseEvent): void {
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

function Contents({ pages }: { pages: ManualPage[] }): JSX.Element {
  const parts = [...new Set(pages.map((page) => page.part))];
  return (
    <>
      <h1 tabIndex={-1}>The manual</h1>
      <div class="contents">
        {parts.map((part) => (
          <div key={part}>
            <h2>{part}</h2>
            {pages
              .filter((page) => page.part === part)
              .map(({ name, title }) => (
                <ManualLink key={name} page={name}>
                  {title}
                </ManualLink>
              ))}
          </div>
        ))}
      </div>
    </>
  );
}

function Docs({ json, name }: { json: string; name: string }): JSX.Element {
  const pages = useMemo((): ManualPage[] => JSON.parse(json), [json]);
  const page = pages.find((each) => each.name === name);
  if (page) {
    const { bibtex, html } = page;
    return (
      <>
        {bibtex && (
          <div class="tools">
            <CopyButton what="the BibTeX" text={() => bibtex}>
              Copy the BibTeX
            </CopyButton>
            <DownloadButton file="thompson-f.bib" content={() => bibtex}>
              Download the BibTeX
            </DownloadButton>
          </div>
        )}
        <Prose key={name} html={html} />
      </>
    );
  }
  return (
    <>
      {name !== CONTENTS && <p role="alert">This version’s manual has no page “{name}”.</p>}
      <Contents pages={pages} />
    </>
  );
}

function Licences({ text }: { text: string }): JSX.Element {
  return (
    <>
      <h1 tabIndex={-1}>Licences</h1>
      <DownloadButton file="licences.txt" content={() => text}>
        Download the licences
      </DownloadButton>
      <pre class="licences">{text}</pre>
    </>
  );
}

/** The text of one enclosure, at the place that the field names. */
function Reader({ file, field }: { file: Enclosure; field: string }): JSX.Element {
  const { page, section } = placeOf(field);
  const text = useSignal<string | undefined>(undefined);
  const hasFailed = useSignal(false);
  const article = useRef<HTMLElement>(null);
  const load = (): void => {
    enclosed(file).then(
      (loaded) => (text.value = loaded),
      () => (hasFailed.value = true),
    );
  };
  useLayoutEffect(load, []);
  useLayoutEffect(() => {
    const named = section === undefined ? null : document.getElementById(headingId(section));
    const heading = named ?? article.current?.querySelector("h1");
    heading?.focus({ preventScroll: true });
    if (named) named.scrollIntoView();
    else article.current?.scrollTo(0, 0);
  }, [page, section, text.value]);

  const content = (): JSX.Element => {
    if (text.value !== undefined) {
      return page === LICENCES ? <Licences text={text.value} /> : <Docs json={text.value} name={page} />;
    }
    if (!hasFailed.value) return <p role="status">Loading…</p>;
    return (
      <p role="alert">
        This could not be fetched. Check the connection.{" "}
        <button type="button" onClick={load}>
          Try again
        </button>
      </p>
    );
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and keys must reach it
    <article ref={article} tabIndex={0}>
      {content()}
    </article>
  );
}

export function Manual({ field }: { field: string | undefined }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const isOpen = field !== undefined;
  // Closing it, and not removing it, makes the browser give the focus back.
  useLayoutEffect(() => {
    if (isOpen) dialog.current?.showModal();
    else dialog.current?.close();
  }, [isOpen]);
  const file = field === LICENCES ? "licences.txt" : "manual.json";
  return (
    <dialog
      ref={dialog}
      class="manual"
      aria-label="Manual"
      onClose={(event) => event.currentTarget.open || goTo(undefined)}
      // The shortcuts of the view behind must not act while it cannot be seen.
      onKeyDown={(event) => event.stopPropagation()}
    >
      {isOpen && (
        <>
          <div class="manual-bar">
            <ManualLink page={CONTENTS}>Contents</ManualLink>
            <span class="aside">thompson-f {import.meta.env.VERSION}</span>
            <button type="button" onClick={() => goTo(undefined)}>
              Close
            </button>
          </div>
          <Reader key={file} file={file} field={field} />
        </>
      )}
    </dialog>
  );
}
