// The facts about the element, such as its normal form and its shortest words.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { DEFAULT_COUNT_BUDGET } from "../../../pkg/constants";
import { ask, type Neighbours, type Report, reading } from "../../engine/element";
import { Job } from "../../engine/job";
import { openWord } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { abridged, counted, minus, Word } from "../common/Maths";
import { Follower } from "./Follower";
import { OtherForms } from "./OtherForms";
import { goTo } from "./playback";
import { Subject } from "./Subject";

/** The full count waits until typing pauses. */
const COUNT_DELAY_MS = 250;

const fullCount = new Job<string | undefined>();

function CopiedWord({ text, what }: { text: string; what: string }): JSX.Element {
  return (
    <>
      <Word text={text} longest={200} /> <CopyButton what={what} text={() => text} />
    </>
  );
}

function Count({ report }: { report: Report }): JSX.Element {
  useEffect(() => {
    if (report.geodesic_count !== undefined) return;
    const start = (): unknown => fullCount.start(report, (api) => api.countShortestWords(report.geodesic));
    const timer = setTimeout(start, COUNT_DELAY_MS);
    return () => {
      clearTimeout(timer);
      fullCount.cancel();
    };
  }, [report]);
  const state = fullCount.state.value;
  const isAnswered = state.status === "done" && fullCount.question === report;
  const count = report.geodesic_count ?? (isAnswered ? state.value : undefined);
  if (count !== undefined) return <span class="maths digits">{count}</span>;
  if (state.status === "failed") return <span class="problem">Not counted, because {state.message}.</span>;
  if (!isAnswered) return <span class="aside">Counting…</span>;
  return (
    <span class="aside">
      Not counted: that is past the page’s budget of {DEFAULT_COUNT_BUDGET.toLocaleString("en")} leaves handled.{" "}
      <code>thompson show --budget</code> can go further.
    </span>
  );
}

function ListedGeodesics({ words }: { words: string[] }): JSX.Element {
  return (
    <ol>
      {words.map((word) => (
        <li key={word}>
          <CopiedWord text={word} what="geodesic" />
        </li>
      ))}
    </ol>
  );
}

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
  const isListOpen = useSignal(false);
  return (
    <dl class="facts">
      <Fact name="A shortest word" meaning="also called a geodesic">
        <CopiedWord text={report.geodesic} what="geodesic" />
        <button type="button" class="quiet" onClick={() => [openWord(report.geodesic), scrollTo(0, 0)]}>
          Use
        </button>
      </Fact>
      <Fact name="Number of shortest words">
        <span data-testid="geodesic-count">
          <Count report={report} />
        </span>
        {report.geodesics.length > 1 && (
          <details open={isListOpen.value} onToggle={(event) => (isListOpen.value = event.currentTarget.open)}>
            <summary>The first {report.geodesics.length}</summary>
            {isListOpen.value && <ListedGeodesics words={report.geodesics} />}
          </details>
        )}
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
