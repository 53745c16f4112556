// The element on show as LaTeX, and as input for GAP and Sage.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, snapshot } from "../../engine/element";
import type { Snippet } from "../../engine/workerHandle";
import { action } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { abridged } from "../common/Maths";
import { useAnswer } from "../common/useAnswer";

function Copy({ snippet, what, children }: { snippet: Snippet; what: string; children?: string }): JSX.Element {
  if ("refused" in snippet)
    return (
      <span class="aside">
        Not {children ?? "as LaTeX"}: {snippet.refused}.{" "}
      </span>
    );
  return (
    <>
      {!children && <code>{abridged(snippet.text.trim(), 36)} </code>}
      <CopyButton what={what} text={() => snippet.text}>
        {children && `Copy ${children}`}
      </CopyButton>
    </>
  );
}

function ForProgram({ name, word, group }: { name: string; word: string; group: string }): JSX.Element {
  return (
    <Fact name={`For ${name}`} meaning="define F once, and then paste any words">
      <Copy snippet={{ text: word }} what={`word for ${name}`} />
      <Copy snippet={{ text: group }} what={`the definition of F for ${name}`}>
        the definition of F
      </Copy>
    </Fact>
  );
}

export default function Snippets(): JSX.Element {
  const word = useMemo(() => ask((core) => core.shownWord()), [snapshot.value]);
  const subject = word === undefined ? undefined : { word, side: action.value };
  const { value, refusal, isStale } = useAnswer(subject, (api, { word, side }) =>
    api.snippets(word, side as "left" | "right"),
  );
  if (refusal || !value) return <p class="aside">{refusal ?? "Writing…"}</p>;
  return (
    <fieldset aria-label="LaTeX, GAP and Sage" aria-busy={isStale} disabled={isStale}>
      <dl class="facts">
        <Fact name="Word in LaTeX" meaning="as it was read">
          <Copy snippet={value.word} what="word as LaTeX" />
        </Fact>
        <Fact name="Normal form in LaTeX" meaning="one for each element">
          <Copy snippet={value.normal_form} what="normal form as LaTeX" />
        </Fact>
        <Fact name="Map in LaTeX" meaning="a formula by cases, for amsmath">
          <Copy snippet={value.cases} what="on [0, 1] as LaTeX cases">
            on [0, 1]
          </Copy>
          <Copy snippet={value.cases_on_line} what="on the line as LaTeX cases">
            on the line
          </Copy>
        </Fact>
        <ForProgram name="GAP" word={value.gap} group={value.gap_group} />
        <ForProgram name="Sage" word={value.sage} group={value.sage_group} />
      </dl>
    </fieldset>
  );
}
