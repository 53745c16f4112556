// A shortest path from g to h, and the normal forms and lengths of their products.

import type { ComponentChildren, JSX } from "preact";
import type { Pair, Value } from "../../engine/workerHandle";
import { openWord } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { Word } from "../common/Maths";
import { isPlaying } from "../element/playback";
import { Path } from "./Verdict";

interface RowProps {
  /** Its name in plain text, and as it is set. */
  name: string;
  children: ComponentChildren;
  value: Value;
}

function Row({ name, children, value: { normal_form, length } }: RowProps): JSX.Element {
  return (
    <Fact name={children} meaning={`length ${length}`}>
      <Word text={normal_form} /> <CopyButton what={name} text={() => normal_form} />{" "}
      <button type="button" class="quiet" aria-label={`Open ${name}`} onClick={() => openWord(normal_form)}>
        Open
      </button>
    </Fact>
  );
}

const Inverse = ({ of }: { of: string }): JSX.Element => (
  <>
    <i>{of}</i>
    <sup>−1</sup>
  </>
);

export function PairFacts({ pair, lettersOfG }: { pair: Pair; lettersOfG: number }): JSX.Element {
  const walk = (): void => {
    openWord(pair.walk, lettersOfG);
    isPlaying.value = true;
  };
  return (
    <section aria-labelledby="products">
      <h2 id="products">The path and the products</h2>
      <p class="aside">
        Each product is in normal form. Open and Walk show an element in the Element view, in place of <i>g</i>; Back
        returns to this pair.
      </p>
      <dl class="facts" data-testid="products">
        {!pair.comparison.equal && (
          <Fact name="A shortest path" meaning="from g to h, by letters on the right">
            <Path path={pair.comparison.path} onWalk={walk} />
          </Fact>
        )}
        <Row name="the product gh" value={pair.gh}>
          <i>gh</i>
        </Row>
        <Row name="the product hg" value={pair.hg}>
          <i>hg</i>
        </Row>
        <Row name="the conjugate" value={pair.conjugate}>
          The conjugate <Inverse of="h" />
          <i>gh</i>
        </Row>
        <Row name="the commutator" value={pair.commutator}>
          The commutator <Inverse of="g" />
          <Inverse of="h" />
          <i>gh</i>
        </Row>
      </dl>
    </section>
  );
}
