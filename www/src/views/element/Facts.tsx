// The facts about the element, such as its normal form.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { ask, type Report } from "../../engine/element";
import { CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { abridged, minus } from "../common/Maths";
import { CopiedWord } from "./CopiedWord";
import { Follower } from "./Follower";
import { OtherForms } from "./OtherForms";
import { Subject } from "./Subject";

function FactList({ report }: { report: Report }): JSX.Element {
  return (
    <dl class="facts">
      <Fact name="Normal form" meaning="positive letters rising, then negative ones falling">
        <CopiedWord text={report.normal_form} what="normal form" />
      </Fact>
      <Fact name="Inverse" meaning="the element that undoes it">
        <CopiedWord text={report.inverse} what="inverse" />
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
  const section = useRef<HTMLElement>(null);
  const follower = useMemo(() => new Follower(), []);
  useLayoutEffect(() => (section.current ? follower.start(section.current) : undefined), [follower]);
  const shown = follower.shown.value;
  const report = useMemo(() => shown && ask((core) => core.report()), [shown]);
  return (
    <section ref={section} class="about-element" aria-labelledby="facts">
      <div class="bar">
        <h2 id="facts">About this element</h2>
      </div>
      <Subject />
      {report && <FactList report={report} />}
      <OtherForms />
    </section>
  );
}
