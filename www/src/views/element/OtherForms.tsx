// The element as LaTeX, breakpoints, leaf addresses, bracketed trees and a file of thompsons_v, folded away.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { ask, snapshot } from "../../engine/element";
import { action } from "../../state/word";
import { CopyButton, DownloadButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { abridged } from "../common/Maths";
import { type Loader, Part } from "../common/Part";
import { fileName } from "./Subject";

function TooLong(): JSX.Element {
  return (
    <span class="aside">
      Too long for the page; <code>thompson show --format</code> has no limit.
    </span>
  );
}

function Form({ text, what }: { text: string | undefined; what: string }): JSX.Element {
  if (text === undefined) return <TooLong />;
  return (
    <>
      <code>{abridged(text, 50)}</code> <CopyButton what={what} text={() => text} />
    </>
  );
}

function Forms(): JSX.Element | null {
  void snapshot.value;
  const forms = ask((core) => core.otherForms());
  if (!forms) return null;
  return (
    <>
      <dl class="facts">
        <Fact name="Breakpoints" meaning="each a point of [0, 1] and its image">
          <Form text={forms.breakpoints} what="breakpoints" />
        </Fact>
        <Fact name="Leaf addresses" meaning="from the root: 0 left, 1 right">
          <Form text={forms.addresses} what="leaf addresses" />
        </Fact>
        <Fact name="Bracketed trees" meaning="o a leaf, brackets a caret">
          <Form text={forms.brackets} what="bracketed trees" />
        </Fact>
        <Fact name="For thompsons_v" meaning="a Python package">
          {forms.aut === undefined ? (
            <TooLong />
          ) : (
            <DownloadButton file={fileName("element", "aut")} content={() => forms.aut}>
              Download the .aut file
            </DownloadButton>
          )}
        </Fact>
      </dl>
      <p class="aside">
        The domain comes first, and maps act on the {action.value}. Each can be pasted back as the word.
      </p>
    </>
  );
}

function Fold({ summary, children }: { summary: string; children: JSX.Element }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <details onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen.value && children}
    </details>
  );
}

const snippets: Loader = () => import("./Snippets");

export function OtherForms(): JSX.Element {
  return (
    <>
      <Fold summary="Copy as LaTeX, or for GAP or Sage">
        <Part load={snippets} />
      </Fold>
      <Fold summary="Other ways to write it">
        <Forms />
      </Fold>
    </>
  );
}
