// gh beside hg, and the conjugate beside the commutator, each with its diagram, its normal form and its length.

import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { MAX_STAGED_LETTERS } from "../../../pkg/constants";
import type { Pair, Value } from "../../engine/workerHandle";
import { action, openWord } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { Word } from "../common/Maths";
import { useAnswer } from "../common/useAnswer";
import { useSize } from "../common/useSize";
import { kind } from "./staging";

function Diagram({ word }: { word: string }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host).value;
  const subject = { word, kind: kind.value, action: action.value, width, height } as const;
  const { value: svg, isStale } = useAnswer(width > 0 ? subject : undefined, (api, about) =>
    api.reducedDiagram(about.word, about.kind, about.action, about.width, about.height),
  );
  // The core writes this markup from numbers and labels. None of the user's text is in it.
  return <div ref={host} class="board" aria-busy={isStale} dangerouslySetInnerHTML={{ __html: svg ?? "" }} />;
}

interface ResultProps {
  /** Its name in plain text, and as it is set. */
  name: string;
  children: ComponentChildren;
  value: Value;
}

function Result({ name, children, value: { normal_form, length } }: ResultProps): JSX.Element {
  return (
    <div>
      <dt class="bar">
        <span>{children}</span> <span class="aside">length {length}</span>
      </dt>
      <dd>
        {length <= MAX_STAGED_LETTERS && <Diagram word={normal_form} />}
        <Word text={normal_form} /> <CopyButton what={name} text={() => normal_form} />{" "}
        <button type="button" class="quiet" aria-label={`Open ${name}`} onClick={() => openWord(normal_form)}>
          Open
        </button>
      </dd>
    </div>
  );
}

const Inverse = ({ of }: { of: string }): JSX.Element => (
  <>
    <i>{of}</i>
    <sup>−1</sup>
  </>
);

export function Products({ pair }: { pair: Pair }): JSX.Element {
  return (
    <dl class="four-products">
      <Result name="the product gh" value={pair.gh}>
        <i>gh</i>
      </Result>
      <Result name="the product hg" value={pair.hg}>
        <i>hg</i>
      </Result>
      <Result name="the conjugate" value={pair.conjugate}>
        The conjugate <Inverse of="h" />
        <i>gh</i>
      </Result>
      <Result name="the commutator" value={pair.commutator}>
        The commutator <Inverse of="g" />
        <Inverse of="h" />
        <i>gh</i>
      </Result>
    </dl>
  );
}
