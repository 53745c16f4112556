// A shortest path from g to h, and their products.

import type { JSX } from "preact";
import type { Pair } from "../../engine/workerHandle";
import { openWord } from "../../state/word";
import { Fact } from "../common/Fact";
import { isPlaying } from "../element/playback";
import { Products } from "./Products";
import { Path } from "./Verdict";

export function PairFacts({ pair, lettersOfG }: { pair: Pair; lettersOfG: number }): JSX.Element {
  const walk = (): void => {
    openWord(pair.walk, lettersOfG);
    isPlaying.value = true;
  };
  return (
    <section aria-labelledby="products" data-testid="products">
      <h2 id="products">The path and the products</h2>
      <p class="aside">
        Each product is in normal form. Open and Walk show an element in the Element view, in place of <i>g</i>; Back
        returns to this pair.
      </p>
      {!pair.comparison.equal && (
        <dl class="facts">
          <Fact name="A shortest path" meaning="from g to h, by letters on the right">
            <Path path={pair.comparison.path} onWalk={walk} />
          </Fact>
        </dl>
      )}
      <Products pair={pair} />
    </section>
  );
}
