// The facts about the element, such as its normal form and its shortest words.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { ask, type Neighbours, type Report, reading } from "../../engine/element";
import { openWord } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { abridged, counted, minus, Word } from "../common/Maths";
import { CopiedWord } from "./CopiedWord";
import { Follower } from "./Follower";
import { OtherForms } from "./OtherForms";
import { goTo } from "./playback";
import { ShortestWords } from "./ShortestWords";
import { Subject } from "./Subject";

function Sets({ neighbours: { shorten, lengthen, dead_end } }: { neighbours: Neighbours }): JSX.Element {
  const set = (sign: string, letters: string[]): JSX.Element => (
    <span class="maths set">
      <i>d</i>
      <sub>{sign}</sub> = <Word text={letters.length > 0 ? `{${letters.join(", ")}}` : "∅"} />
    </span>
  );
  return (
    <>
      {set("−", shorten)} {set("+", lengthen)} <span class="aside">{dead_end ? "A dead end." : "Not a dead end."}</span>
    </>
  );
}

function Verdict({ report }: { report: Report }): JSX.Element {
  const letter = report.first_non_geodesic_letter;
  const subject = report.letters === reading.value?.letters ? "It" : "The part shown";
  if (letter === undefined)
    return (
      <>
        Yes. {subject} has {counted(report.letters, "letter")}, and no word is shorter.
      </>
    );
  return (
    <>
      No. {subject} has {counted(report.letters, "letter")}, and first stops being geodesic at letter {letter}.{" "}
      <button type="button" class="quiet" onClick={() => [goTo(letter - 1), goTo(letter), scrollTo(0, 0)]}>
        Show
      </button>
    </>
  );
}

function FactList({ report }: { report: Report }): JSX.Element {
  return (
    <dl class="facts">
      <Fact name="A shortest word" meaning="also called a geodesic">
        <CopiedWord text={report.geodesic} what="geodesic" />
        <button type="button" class="quiet" onClick={() => [openWord(report.geodesic), scrollTo(0, 0)]}>
          Use
        </button>
      </Fact>
      <Fact name="Number of shortest words" meaning="the product under the forest diagram">
        <ShortestWords report={report} />
      </Fact>
      <Fact name="Is this word geodesic?" meaning="as short as any for its element">
        <Verdict report={report} />
      </Fact>
      <Fact name="Normal form" meaning="positive letters rising, then negative ones falling">
        <CopiedWord text={report.normal_form} what="normal form" />
      </Fact>
      <Fact name="Inverse" meaning="the element that undoes it">
        <CopiedWord text={report.inverse} what="inverse" />
      </Fact>
      <Fact name="On the right" meaning="d₋ has the letters that shorten it, d₊ those that lengthen it">
        <Sets neighbours={report.right} />
      </Fact>
      <Fact name="On the left" meaning="at a dead end, no letter lengthens">
        <Sets neighbours={report.left} />
      </Fact>
      <Fact name="Image in Z²" meaning="the exponent sums of x₀ and x₁">
        <span class="maths">({report.abelianisation.map(minus).join(", ")})</span>
      </Fact>
      <Fact name="Carets" meaning="the forks ∧ of a tree">
        {report.carets} in each tree of the pair; {report.forest_carets} in the two forests
      </Fact>
      <Fact name="Tree pair" meaning="in preorder: 1 a caret, 0 a leaf">
        <code>{abridged(report.tree_pair, 50)}</code> <CopyButton what="tree pair" text={() => report.tree_pair} />
      </Fact>
    </dl>
  );
}

export function Facts(): JSX.Element {
  const [section, follower] = [useRef<HTMLElement>(null), useMemo(() => new Follower(), [])];
  useLayoutEffect(() => (section.current ? follower.start(section.current) : undefined), [follower]);
  const shown = follower.shown.value;
  const report = useMemo(() => shown && ask((core) => core.report()), [shown]);
  return (
    <section ref={section} aria-labelledby="facts">
      <h2 id="facts">About this element</h2>
      <Subject />
      {report && <FactList report={report} />}
      <OtherForms />
    </section>
  );
}
