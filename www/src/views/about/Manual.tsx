// The manual and the licences, in a dialog over the view, which stays as it was.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { trail } from "../../state/store";
import { CopyButton, DownloadButton } from "../common/Buttons";
import { counted } from "../common/Maths";
import { type Enclosure, enclosed } from "./enclosures";
import { followManualLink, goTo, linksFollowed, ManualLink, Prose, scrolledTo } from "./ManualLink";
import { addressOf, CONTENTS, headingId, LICENCES, type ManualPage, placeOf } from "./places";
import { search, sectionsOf } from "./search";

const query = signal("");
function searchFor(words: string): void {
  query.value = words;
  goTo(CONTENTS);
}

function showContents(event: MouseEvent): void {
  query.value = "";
  followManualLink(event);
}

function Found({ pages }: { pages: ManualPage[] }): JSX.Element {
  const sections = useMemo(() => pages.flatMap(sectionsOf), [pages]);
  const found = search(sections, query.value);
  return (
    <>
      <h1 tabIndex={-1}>Search</h1>
      <p role="status">
        {found.length === 0 ? "No section has all of those words." : `${counted(found.length, "section")}.`}
      </p>
      {found.map(({ title, text, ...place }) => (
        <p key={addressOf(place)}>
          <a href={addressOf(place)} onClick={followManualLink}>
            {title}
          </a>
          <br />
          <span class="aside">{text}</span>
        </p>
      ))}
    </>
  );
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
  if (name === CONTENTS && query.value.trim()) return <Found pages={pages} />;
  const place = pages.findIndex((each) => each.name === name);
  const page = pages[place];
  if (page) {
    const { bibtex, html } = page;
    const next = pages[place + 1];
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
        {next && (
          <p class="spaced">
            Next: <ManualLink page={next.name}>{next.title}</ManualLink>
          </p>
        )}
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
  const entry = trail.value.current;
  useLayoutEffect(() => {
    const named = section === undefined ? null : document.getElementById(headingId(section));
    const heading = named ?? article.current?.querySelector("h1");
    // Typing a query turns to the contents, and must go on.
    if (document.activeElement?.id !== "manual-search") heading?.focus({ preventScroll: true });
    const remembered = scrolledTo.get(entry);
    if (named && remembered === undefined) named.scrollIntoView();
    else article.current?.scrollTo(0, remembered ?? 0);
  }, [entry, field, text.value, linksFollowed.value]);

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
    <article
      ref={article}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and keys must reach it
      tabIndex={0}
      onScroll={({ currentTarget }) => scrolledTo.set(entry, currentTarget.scrollTop)}
    >
      {content()}
    </article>
  );
}

export default function Manual({ field }: { field: string | undefined }): JSX.Element {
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
            <a href={addressOf({ page: CONTENTS })} onClick={showContents}>
              Contents
            </a>
            <input
              id="manual-search"
              type="search"
              aria-label="Search the manual"
              placeholder="Search"
              value={query.value}
              onInput={(event) => searchFor(event.currentTarget.value)}
            />
            <span class="aside wide-only">thompson-f {import.meta.env.VERSION}</span>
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
