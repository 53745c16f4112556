// The forest diagrams of g, h and their product, which is built from one factor by the letters of the other.

import type { JSX } from "preact";
import type { Pair, PartialProduct } from "../../engine/workerHandle";
import { counted, Typeset, Word } from "../common/Maths";
import { ForestPanel } from "./ForestPanel";
import { lettersTaken, takeLetters } from "./second";
import { isReversed, type Name } from "./staging";
import type { Texts } from "./texts";
import { useTaggedAnswer } from "./useTaggedAnswer";

const IDENTITY = "1";

function Slider({ taken, letters, name }: { taken: number; letters: number; name: Name }): JSX.Element {
  const goTo = (place: number): void => takeLetters(place < letters ? Math.max(0, place) : undefined);
  return (
    <>
      {/* At an end a button stays enabled, so that it keeps the focus. */}
      <button type="button" aria-label="One letter fewer" aria-disabled={taken === 0} onClick={() => goTo(taken - 1)}>
        ‹
      </button>
      <input
        type="range"
        aria-label={`Letters of ${name} in the product`}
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
  names: [left, right],
}: {
  names: [Name, Name];
  taken: number;
  letters: number;
  partial: PartialProduct;
}): JSX.Element {
  return (
    <>
      <p class="letters-of-h" data-testid="letters-of-h">
        <i>{right}</i> = <Word text={partial.before} />{" "}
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
              : `The product starts as ${left}. Each letter of ${right} then multiplies it on the right.`
          }
        />
      </p>
    </>
  );
}

interface Props {
  texts: Texts;
  pair: Pair;
  /** How many letters each has, when spelled in x0 and x1. */
  letters: Record<Name, number>;
}

export function Product({ texts, pair, letters: lettersOf }: Props): JSX.Element | null {
  const { options } = texts;
  const names: [Name, Name] = isReversed.value ? ["h", "g"] : ["g", "h"];
  const inOrder = { g: texts[names[0]], h: texts[names[1]], options };
  const letters = lettersOf[names[1]];
  const wanted = Math.min(lettersTaken.value ?? letters, letters);
  const { last } = useTaggedAnswer({ inOrder, names, taken: wanted, letters }, (api) =>
    api.partialProduct(inOrder.g, inOrder.h, wanted, options),
  );
  if (!last) return null;
  const { about, value: partial } = last;
  const [left, right] = about.names;
  const isWhole = about.taken === about.letters;
  const name = isWhole ? left + right : `${left} times ${counted(about.taken, "letter")} of ${right}`;
  const { length, normal_form } = partial.value;
  const factor = (id: Name): JSX.Element => (
    <ForestPanel
      key={id}
      id={id}
      name={id}
      texts={{ g: texts[id], h: IDENTITY, options }}
      taken={0}
      length={pair[id].length}
      word={texts[id]}
    >
      <i>{id}</i>
    </ForestPanel>
  );
  return (
    <div aria-busy={last.isStale}>
      <div class="factors">
        {about.names.map(factor)}
        <ForestPanel
          id="product"
          name={name}
          texts={about.inOrder}
          taken={about.taken}
          length={length}
          word={normal_form}
        >
          {isWhole ? <i>{name}</i> : <Typeset text={name} />}
        </ForestPanel>
      </div>
      {letters > 0 && (
        <div class="steps">
          <Slider taken={wanted} letters={letters} name={names[1]} />
          <LastStep taken={about.taken} letters={about.letters} partial={partial} names={about.names} />
        </div>
      )}
    </div>
  );
}
