// The second lesson: how an element's length is read off its forest diagram.

import type { JSX } from "preact";
import "../../styles/learn.css";
import { ManualLink } from "../about/ManualLink";
import { Weights } from "../element/Weights";
import { GAP_LABELS } from "./gapLabels";
import { NextLesson } from "./NextLesson";
import { Figure, Passage } from "./Passage";

/** The one that docs/guide/what-is-f.md works through. */
const WORKED_EXAMPLE = "x1 x3 x4 x2^-1 x0^-1";
const DEAD_END = "x0^2 x1 x6 x3^-1 x0^-2";

export default function LengthLesson(): JSX.Element {
  return (
    <div class="lesson">
      <Passage title="Length can be read off the diagram" figures={<Figure word={WORKED_EXAMPLE} />}>
        <p>
          An element’s <dfn>length</dfn> is the number of letters in a shortest word for it, and such a word is a{" "}
          <dfn>geodesic</dfn>. To find the length, take each <dfn>gap</dfn> between two leaves of a forest, and label it
          by where it lies.
        </p>
        <dl class="labels">
          {Object.entries(GAP_LABELS).map(([label, meaning]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </Passage>
      <Passage title="Each column has a weight" figures={<Weights />}>
        <p>
          A top gap and the gap under it make a <dfn>column</dfn>, and its two labels give it a <dfn>weight</dfn> from 1
          to 4. That is how many letters a shortest word spends there, in moving a pointer over the gap and in making
          its carets.
        </p>
        <p>
          By a theorem of Belk and Brown, <b>the length is the sum of the weights</b>. Check it on the diagram above.{" "}
          <ManualLink page="guide/what-is-f">The manual</ManualLink> works through that example.
        </p>
      </Passage>
      <Passage title="Sometimes every letter leads back" figures={<Figure word={DEAD_END} />}>
        <p>
          One more letter changes the length by exactly 1, up or down. Usually some letter lengthens an element. This
          one is a <dfn>dead end</dfn>: each of the four letters on its right shortens it. Open it, and try them.
        </p>
      </Passage>
      <NextLesson name="shortest" title="Shortest words">
        The weights say how long a shortest word is. How many shortest words are there?
      </NextLesson>
    </div>
  );
}
