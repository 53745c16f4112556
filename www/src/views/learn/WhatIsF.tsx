// The first lesson: what F is, from its generators to the length of an element.
// Its figures are the manual's, which the core draws and tests/docs.rs keeps up to date.

import type { ComponentChildren, JSX } from "preact";
import "../../styles/learn.css";
import exampleForest from "../../../../docs/guide/figures/example-forest.svg?raw";
import x0Forest from "../../../../docs/guide/figures/x0-forest.svg?raw";
import x0Graph from "../../../../docs/guide/figures/x0-graph.svg?raw";
import x0TreePair from "../../../../docs/guide/figures/x0-tree-pair.svg?raw";
import x1Forest from "../../../../docs/guide/figures/x1-forest.svg?raw";
import x1Graph from "../../../../docs/guide/figures/x1-graph.svg?raw";
import x1TreePair from "../../../../docs/guide/figures/x1-tree-pair.svg?raw";
import { ManualLink } from "../about/Manual";
import { Word } from "../common/Maths";
import { OpenButton, Still, StillOf } from "../common/Still";
import { GAP_LABELS } from "./gapLabels";

/** The element of example-forest.svg. */
const WORKED_EXAMPLE = "x1 x3 x4 x2^-1 x0^-1";

const EXAMPLES = [
  { title: "Order matters", word: "x0 x1", why: "The caret is made first, and then the pointer moves off it." },
  { title: "The other order", word: "x1 x0", why: "The pointer moves first, so the caret is one leaf further on." },
  {
    title: "A relation",
    word: "[x0 x1^-1, x0^-1 x1 x0]",
    why: "The two entries move different parts of the interval, so their commutator is the identity.",
  },
  { title: "A dead end", word: "x0^2 x1 x6 x3^-1 x0^-2", why: "Each of the four letters on its right shortens it." },
];

const x0 = <Word text="x0" />;
const x1 = <Word text="x1" />;

function Figure({ svg, word }: { svg: string; word: string }): JSX.Element {
  return (
    <figure>
      <Still svg={svg} />
      <figcaption class="centred">
        <Word text={word} /> <OpenButton word={word} label={`Open ${word} in the Element view`} />
      </figcaption>
    </figure>
  );
}

/** A passage beside the same kind of picture of each generator. */
function Passage(props: { title: ComponentChildren; of: [string, string]; children: ComponentChildren }): JSX.Element {
  return (
    <section class="passage">
      <h2>{props.title}</h2>
      <div class="prose">{props.children}</div>
      <div class="figures">
        <Figure svg={props.of[0]} word="x0" />
        <Figure svg={props.of[1]} word="x1" />
      </div>
    </section>
  );
}

function Length(): JSX.Element {
  return (
    <section class="passage">
      <h2>Length can be read off the diagram</h2>
      <div class="prose">
        <p>
          A <dfn>word</dfn> is a product of the four letters <Word text="x0" />, <Word text="x0^-1" />,{" "}
          <Word text="x1" /> and <Word text="x1^-1" />. We write <Word text="x2" /> for <Word text="x0^-1 x1 x0" />,{" "}
          <Word text="x3" /> for <Word text="x0^-1 x2 x0" />, and so on. An element’s <dfn>length</dfn> is the number of
          letters in a shortest word for it, and such a word is a <dfn>geodesic</dfn>. To find the length, label each
          gap between two leaves by where it lies.
        </p>
        <dl class="labels">
          {Object.entries(GAP_LABELS).map(([label, meaning]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
        <p>
          A top gap and the gap under it make a <dfn>column</dfn>, whose two labels give it a <dfn>weight</dfn> from 1
          to 4. By a theorem of Belk and Brown, <b>the length is the sum of the weights</b>.{" "}
          <ManualLink page="guide/what-is-f">The manual</ManualLink> has their table, and works through this example.
        </p>
      </div>
      <div class="figures">
        <Figure svg={exampleForest} word={WORKED_EXAMPLE} />
      </div>
    </section>
  );
}

function Examples(): JSX.Element {
  return (
    <section aria-labelledby="examples">
      <h2 id="examples">Four elements to try</h2>
      <p>Open one, and press Play to watch its diagram grow letter by letter.</p>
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
  return (
    <div class="lesson">
      <Passage
        title={
          <>
            <i>F</i> is a group of maps of the interval
          </>
        }
        of={[x0Graph, x1Graph]}
      >
        <p>
          An element of Thompson’s group <i>F</i> is an increasing, continuous map of [0, 1] onto itself, made of
          finitely many straight pieces. Each slope is a power of 2, and the pieces meet at <dfn>dyadic</dfn> fractions,
          such as 3/4, whose denominators are powers of 2.
        </p>
        <p>
          The product <i>fg</i> is <i>f</i>∘<i>g</i>, so <i>g</i> acts first. These two maps, {x0} and {x1}, generate
          the whole group. Their graphs are shaded where points move. A filled dot is a fixed point that attracts, and a
          hollow one repels.
        </p>
      </Passage>
      <Passage title="A map is a pair of trees" of={[x0TreePair, x1TreePair]}>
        <p>
          Halve the interval, halve one of the pieces, and go on as you like. A binary tree records this: each halving
          is a <dfn>caret</dfn> ∧, and the final pieces are the <dfn>leaves</dfn>.
        </p>
        <p>
          Two trees with equally many leaves give an element. It sends each piece of the{" "}
          <span class="bottom">bottom tree</span> linearly onto the piece of the <span class="top">top tree</span> that
          has the same number. So {x0} sends [0, 1/2] to [0, 1/4].
        </p>
      </Passage>
      <Passage title="Stretched over the line, a tree is a forest" of={[x0Forest, x1Forest]}>
        <p>
          Stretch the interval over the real line, so that …, 1/4, 1/2, 3/4, … become …, −1, 0, 1, …. Now each unit
          interval has a tree of its own. That row of trees is a <dfn>forest</dfn>, and an arrow, the <dfn>pointer</dfn>
          , marks the tree over [0, 1]. The two forests, leaf over leaf, are the <dfn>forest diagram</dfn>.
        </p>
        <p>
          Here the generators are simple. Multiplying on the left by {x0} moves the top pointer one tree to the right,
          and by {x1} joins the pointed top tree to the next with a caret. If both forests then have a caret on the same
          two leaves, those carets cancel.
        </p>
      </Passage>
      <Length />
      <Examples />
    </div>
  );
}
