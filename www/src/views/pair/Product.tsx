// The forest diagrams of g, h and gh, and the steps that build gh from g letter by letter of h.

import type { JSX } from "preact";
import type { Pair, PartialProduct } from "../../engine/workerHandle";
import { counted, Typeset, Word } from "../common/Maths";
import { ForestPanel } from "./ForestPanel";
import { lettersTaken, takeLetters } from "./second";
import type { Texts } from "./texts";
import { useTaggedAnswer } from "./useTaggedAnswer";

const IDENTITY = "1";

function Slider({ taken, letters }: { taken: number; letters: number }): JSX.Element {
  const goTo = (place: number): void => takeLetters(place < letters ? Math.max(0, place) : undefined);
  return (
    <>
      {/* At an end a button stays enabled, so that it keeps the focus. */}
      <button type="button" aria-label="One letter fewer" aria-disabled={taken === 0} onClick={() => goTo(taken - 1)}>
        ‹
      </button>
      <input
        type="range"
        aria-label="Letters of h in the product"
        aria-valuetext={`${taken} of ${letters}`}
        min={0}
        max={letters}
        value={taken}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
      />
      <button
        type="button"
        aria-label="One letter more"
        aria-disabled={taken === letters}
        onClick={() => goTo(taken + 1)}
      >
        ›
      </button>
    </>
  );
}

function LastStep({
  taken,
  letters,
  partial,
}: {
  taken: number;
  letters: number;
  partial: PartialProduct;
}): JSX.Element {
  return (
    <>
      <p class="letters-of-h" data-testid="letters-of-h">
        <i>h</i> = <Word text={partial.before} />{" "}
        {partial.letter && (
          <mark>
            <Word text={partial.letter} />
          </mark>
        )}{" "}
        <span class="to-come">
          <Word text={partial.after} />
        </span>
      </p>
      <p class="told" data-testid="product-step" aria-live="polite">
        <Typeset
          text={
            partial.sentence
              ? `Letter ${taken} of ${letters}: ${partial.sentence}`
              : "The product starts as g. Each letter of h then multiplies it on the right."
          }
        />
      </p>
    </>
  );
}

interface Props {
  texts: Texts;
  pair: Pair;
  /** How many letters h has, when spelled in x0 and x1. */
  letters: number;
}

export function Product({ texts, pair, letters }: Props): JSX.Element | null {
  const { g, h, options } = texts;
  const wanted = Math.min(lettersTaken.value ?? letters, letters);
  const { last } = useTaggedAnswer({ texts, taken: wanted, letters }, (api) =>
    api.partialProduct(g, h, wanted, options),
  );
  if (!last) return null;
  const { about, value: partial } = last;
  const isWhole = about.taken === about.letters;
  const name = isWhole ? "gh" : `g times ${counted(about.taken, "letter")} of h`;
  const { length, normal_form } = partial.value;
  return (
    <div aria-busy={last.isStale}>
      <div class="factors">
        <ForestPanel id="g" name="g" texts={{ g, h: IDENTITY, options }} taken={0} length={pair.g.length} word={g}>
          <i>g</i>
        </ForestPanel>
        <ForestPanel id="h" name="h" texts={{ g: h, h: IDENTITY, options }} taken={0} length={pair.h.length} word={h}>
          <i>h</i>
        </ForestPanel>
        <ForestPanel
          id="product"
          name={name}
          texts={about.texts}
          taken={about.taken}
          length={length}
          word={normal_form}
        >
          {isWhole ? <i>gh</i> : <Typeset text={name} />}
        </ForestPanel>
      </div>
      {letters > 0 && (
        <div class="steps">
          <Slider taken={wanted} letters={letters} />
          <LastStep taken={about.taken} letters={about.letters} partial={partial} />
        </div>
      )}
    </div>
  );
}
