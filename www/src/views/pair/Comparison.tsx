// Compares the element that the Element view shows with a second: equality, distance and a shortest path.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { MAX_LETTERS_UNASKED } from "../../../pkg/constants";
import { ask, type Comparison as Compared, multiply, reading, refusal, snapshot } from "../../engine/element";
import { update } from "../../state/store";
import { options } from "../../state/word";
import { counted } from "../common/Maths";
import { isPlaying, shownLetters } from "../element/playback";
import { ReadingMessage, WordField } from "../element/WordField";
import { secondText, typeSecond } from "./second";
import { useWhileInSight } from "./useWhileInSight";
import { CompareAnyway, Path, Verdict } from "./Verdict";

/** More than any word has. */
const ANY_LETTERS = 2 ** 31;

function shownName(): string {
  const letters = snapshot.value?.letters ?? 0;
  const whole = reading.value?.several ? "the first element above" : "the word above";
  if (letters === reading.value?.letters) return whole;
  return `the first ${letters === 1 ? "letter" : counted(letters, "letter")} of ${whole}`;
}

function Outcome({ comparison }: { comparison: Compared }): JSX.Element {
  const walk = (): void => {
    multiply("right", comparison.path, shownLetters());
    isPlaying.value = true;
    scrollTo(0, 0);
  };
  return (
    <>
      <Verdict comparison={comparison}>
        The element shown ({shownName()}) and <i>h</i>
      </Verdict>
      {!comparison.equal && (
        <p>
          A shortest path to <i>h</i> is <Path path={comparison.path} onWalk={walk} />
        </p>
      )}
    </>
  );
}

export default function Comparison(): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const isAskedFor = useSignal(false);
  const text = secondText.value ?? "";
  const isBlank = text.trim() === "";
  const hasFirst = snapshot.value !== undefined && refusal.value === undefined;
  const mostLetters = isAskedFor.value ? ANY_LETTERS : MAX_LETTERS_UNASKED;
  const found = useWhileInSight(section, [text, options.value, snapshot.value, mostLetters], () =>
    isBlank ? undefined : ask((core) => core.compareWith(text, options.value, mostLetters)),
  );
  const outcome = found?.answer;
  const refused = outcome && "refused" in outcome ? outcome.refused : undefined;
  const [read, comparison] = outcome && "compared" in outcome ? outcome.compared : [];

  const answer = (): JSX.Element | null => {
    if (isBlank) return <p class="aside">Give a second element to learn whether they are equal, and how far apart.</p>;
    if (refused) return null;
    if (!hasFirst) return <p class="aside">There is no comparison until the word above is read and drawn.</p>;
    if (!found) return <p class="aside">The comparison is made when it is in sight.</p>;
    return comparison ? (
      <Outcome comparison={comparison} />
    ) : (
      <CompareAnyway onClick={() => (isAskedFor.value = true)} />
    );
  };
  return (
    <section ref={section} aria-labelledby="compare">
      <h2 id="compare">
        A second element, <i>h</i>
      </h2>
      <label for="other">Compare with</label>
      <WordField id="other" text={text} refusal={refused} placeholder="x1^x0" onInput={typeSecond} />
      <ReadingMessage id="other" text={text} reading={read} refusal={refused} onChoose={typeSecond} />
      <div data-testid="comparison">{answer()}</div>
      <button type="button" class="quiet" onClick={() => update({ view: "pair" }, "move")}>
        Open the whole word and <i>h</i> in Two elements
      </button>
    </section>
  );
}
