// The first lesson: what F is, from its generators to forest diagrams.

import type { JSX } from "preact";
import "../../styles/learn.css";
import { action } from "../../state/word";
import { Word } from "../common/Maths";
import { OpenButton, StillOf } from "../common/Still";
import { NextLesson } from "./NextLesson";
import { Figure, Passage } from "./Passage";

/** Play multiplies on the right, one letter after another, so these tell the story of the bottom forest. */
const EXAMPLES = [
  {
    title: "Order matters",
    word: "x0 x1",
    why: "The bottom pointer moves left first, and then a caret is made where it stands.",
  },
  {
    title: "The other order",
    word: "x1 x0",
    why: "The caret is made first, and then the bottom pointer moves off it.",
  },
  {
    title: "A relation",
    word: "x1^-1 x2 x1 x3^-1",
    why: "Carets come and go, and nothing is left: this word is the identity.",
  },
];

const x0 = <Word text="x0" />;
const x1 = <Word text="x1" />;

function OfBothGenerators({ panel }: { panel: "interval" | "treePair" | "forest" }): JSX.Element {
  return (
    <>
      <Figure word="x0" panel={panel} />
      <Figure word="x1" panel={panel} />
    </>
  );
}

function Examples(): JSX.Element {
  return (
    <section aria-labelledby="examples">
      <h2 id="examples">Three words to try</h2>
      <p class="lead">
        A <dfn>word</dfn> is a product of the four <dfn>letters</dfn> {x0}, <Word text="x0^-1" />, {x1} and{" "}
        <Word text="x1^-1" />. We write <Word text="x2" /> for <Word text="x0^-1 x1 x0" />, <Word text="x3" /> for{" "}
        <Word text="x0^-1 x2 x0" />, and so on. Open a word, and press Play to watch its diagram grow as each letter
        multiplies it on the right.
      </p>
      <div class="specimens">
        {EXAMPLES.map(({ title, word, why }) => (
          <figure key={word}>
            <StillOf word={word} />
            <figcaption>
              <b>{title}:</b> <Word text={word} />. {why}{" "}
              <OpenButton word={word} label={`Open ${word} in the Element view`} />
            </figcaption>
          </figure>
        ))}
      </div>
    </section>
  );
}

export default function WhatIsF(): JSX.Element {
  const isOnTheLeft = action.value === "left";
  // A tree has the colour of its forest.
  const [domain, range] = isOnTheLeft ? ["bottom", "top"] : ["top", "bottom"];
  return (
    <div class="lesson">
      <Passage
        title={
          <>
            <i>F</i> is a group of maps of the interval
          </>
        }
        figures={<OfBothGenerators panel="interval" />}
      >
        <p>
          An element of Thompson’s group <i>F</i> is an increasing, continuous map of [0, 1] onto itself, made of
          finitely many straight pieces. Each slope is a power of 2, and the pieces meet at <dfn>dyadic</dfn> fractions,
          such as 3/4, whose denominators are powers of 2.
        </p>
        <p>
          In the product <i>fg</i>, the map <i>{isOnTheLeft ? "g" : "f"}</i> acts first. These two maps, {x0} and {x1},
          generate the whole group. Their graphs are shaded where points move. A filled dot is a fixed point that
          attracts, and a hollow one repels.
        </p>
      </Passage>
      <Passage title="A map is a pair of trees" figures={<OfBothGenerators panel="treePair" />}>
        <p>
          Halve the interval, halve one of the pieces, and go on as you like. A binary tree records this: each halving
          is a <dfn>caret</dfn> ∧, and the final pieces are the <dfn>leaves</dfn>.
        </p>
        <p>
          Two trees with equally many leaves give an element. It sends each piece of the{" "}
          <span class={domain}>lower tree</span> linearly onto the piece of the <span class={range}>upper tree</span>{" "}
          that has the same number. So {x0} sends {isOnTheLeft ? "[0, 1/2] to [0, 1/4]" : "[0, 1/4] to [0, 1/2]"}.
        </p>
      </Passage>
      <Passage title="Stretched over the line, a tree is a forest" figures={<OfBothGenerators panel="forest" />}>
        <p>
          Stretch the interval over the real line, so that …, 1/4, 1/2, 3/4, … become …, −1, 0, 1, …. Now each unit
          interval has a tree of its own. That row of trees is a <dfn>forest</dfn>, and an arrow, the <dfn>pointer</dfn>
          , marks the tree over [0, 1]. The two forests, leaf over leaf, are the <dfn>forest diagram</dfn>. The element
          maps the <span class={domain}>{domain}</span> one to the <span class={range}>{range}</span> one.
        </p>
        <p>
          Here the generators are simple. Multiplying on the left by {x0} moves the top pointer one tree to the right,
          and by {x1} joins the pointed top tree to the next with a caret. If both forests then have a caret on the same
          two leaves, those carets cancel. Multiplying on the right does the opposite to the bottom forest: {x0} moves
          its pointer left, and {x1} splits its pointed tree, or makes a caret above if that is one leaf.
        </p>
      </Passage>
      <Examples />
      <NextLesson name="lengths" title="Length">
        Many words give the same element. How short can one be? The letters and numbers between the forests tell.
      </NextLesson>
    </div>
  );
}
