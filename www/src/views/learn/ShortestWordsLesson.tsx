// The lesson on why an element's number of shortest words is a product, on a diagram that the reader can change.

import type { JSX } from "preact";
import "../../styles/learn.css";
import type { ProductLesson } from "../../engine/workerHandle";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { action, options } from "../../state/word";
import { FirstScreen } from "../common/FirstScreen";
import { Typeset, Word } from "../common/Maths";
import { PageLink } from "../common/PageLink";
import { OpenButton } from "../common/Still";
import { useAnswer } from "../common/useAnswer";
import { WordInput } from "../common/WordInput";
import { Powers } from "../element/Powers";
import { Diagram } from "./Diagram";
import { NextLesson } from "./NextLesson";
import { Waiting } from "./Waiting";

const FIRST_EXAMPLE = "x1 x2 x4 x1^-2";
/** Each shows one rule. */
const EXAMPLES = [
  { word: FIRST_EXAMPLE, shows: "Three choices" },
  { word: "x5", shows: "R/R gaps" },
  { word: "x60", shows: "Very many" },
  { word: "x0^2 x5 x1^-1 x0^-1", shows: "An L/L gap" },
  { word: "x0^2 x1 x4 x5 x7 x0^-3", shows: "A fraction" },
];

const [wordField, columnField] = [field("factored"), field("gap")];

function change(word: string, cause: "edit" | "move"): void {
  update({ factored: word, gap: undefined }, cause);
}

/** Unless the link names one, it is the first that gives a choice. */
function chosenColumn({ columns }: ProductLesson): number {
  const named = (wholeNumber(columnField.value) ?? 0) - 1;
  if (named >= 0 && named < columns.length) return named;
  return Math.max(
    0,
    columns.findIndex(({ factor }) => factor !== "1"),
  );
}

function Columns({ lesson }: { lesson: ProductLesson }): JSX.Element {
  const chosen = chosenColumn(lesson);
  const gap = lesson.columns[chosen];
  const subject = { word: lesson.normal_form, action: action.value, chosen } as const;
  const { value: svg, isStale } = useAnswer(subject, (api, asked) =>
    api.factorsSvg(asked.word, asked.action, asked.chosen),
  );
  return (
    <div class="factor-lesson">
      <div class={isStale ? "outdated" : undefined}>
        <Diagram label="The diagram and its factors" svg={svg} column={chosen} />
      </div>
      <fieldset class="choice" aria-label="Gap">
        {lesson.columns.map(({ labels }, column) => (
          <button
            key={column}
            type="button"
            aria-label={`Gap ${column + 1}, ${labels}`}
            aria-pressed={column === chosen}
            onClick={() => update({ gap: String(column + 1) })}
          >
            {labels}
          </button>
        ))}
      </fieldset>
      <p class="explained" aria-live="polite" data-testid="gap-reason">
        {gap ? (
          <>
            <b>
              Gap {chosen + 1} has the factor {gap.factor ?? "shown as …"}.
            </b>{" "}
            <Typeset text={gap.reason} />
          </>
        ) : (
          "The identity has no gaps, and one shortest word: the empty one."
        )}
      </p>
    </div>
  );
}

function Argument(): JSX.Element {
  return (
    <>
      <p>
        Build a word from its last letter to its first, which is the opposite way to Play. Each new letter then
        multiplies on the left, so it moves the top pointer over a gap, or joins or splits the pointed tree. In a
        shortest word, a gap’s two labels already fix what happens at it. Only the order is left to choose.
      </p>
      <p>
        The pointer must cross some gaps and come back. It can set out whenever the pointed tree ends at that gap. Such
        a tree is a <em>span</em> of the gap, and is shaded here. The choices do not affect each other, so they
        multiply.
      </p>
    </>
  );
}

function Listed({ lesson }: { lesson: ProductLesson }): JSX.Element {
  const isWhole = String(lesson.words.length) === lesson.count;
  return (
    <section aria-labelledby="listed">
      <h2 id="listed">{isWhole ? "All its shortest words" : `Its first ${lesson.words.length} shortest words`}</h2>
      <p class="lead">These are found letter by letter, without the product.</p>
      <ol class="listed-words">
        {lesson.words.map((word) => (
          <li key={word}>
            <Word text={word} /> <OpenButton word={word} label={`Open ${word}`} />
          </li>
        ))}
      </ol>
    </section>
  );
}

function OtherRules(): JSX.Element {
  return (
    <section aria-labelledby="other-rules">
      <h2 id="other-rules">Two kinds of gap give more choice</h2>
      <p class="lead">
        R/R is a gap whose top and bottom labels are both R. There the pointer need not cross. It can join the two trees
        and later split them again, in as many letters. That doubles the gap’s factor.
      </p>
      <p class="lead">
        An L/L gap is crossed the other way, to the left and back, at any moment when the pointer is there. The number
        of moments depends on the choices to its right, so its factor is their mean, and may be a fraction. The whole
        product is still a whole number.
      </p>
      <p class="lead">
        Adding the product up over all diagrams <PageLink name="geodesics">counts every geodesic</PageLink>. The manual
        has the proof, which has not been peer-reviewed.
      </p>
    </section>
  );
}

export default function ShortestWordsLesson(): JSX.Element {
  const word = wordField.value ?? FIRST_EXAMPLE;
  const { value, isStale, refusal } = useAnswer({ word, options: options.value }, (api, asked) =>
    api.factorWord(asked.word, asked.options),
  );
  const present = isStale ? undefined : value;
  return (
    <>
      <FirstScreen
        title="Counting an element’s shortest words"
        idea="A shortest word has a few choices at each gap of the diagram. Their number is the gap’s factor, and the factors multiply."
        picture={
          value &&
          refusal === undefined && (
            <div class={present ? undefined : "outdated"}>
              <Columns lesson={value.lesson} />
            </div>
          )
        }
        about={
          <>
            <div class="controls">
              <span>Try</span>
              {EXAMPLES.map(({ word, shows }) => (
                <button key={word} type="button" class="quiet" onClick={() => change(word, "move")}>
                  {shows}
                </button>
              ))}
            </div>
            <Argument />
          </>
        }
      >
        <WordInput
          label="Element"
          kind="element"
          value={word}
          isInvalid={!!refusal}
          onInput={(text) => change(text, "edit")}
        />
        <div class="controls">
          <span>On the left</span>
          {value?.lesson.neighbours.map(([letter, product]) => (
            <button
              key={letter}
              type="button"
              aria-label={`Multiply by ${letter}`}
              aria-disabled={!present || product === undefined}
              onClick={() => present && product !== undefined && change(product, "move")}
            >
              <Word text={letter} />
            </button>
          ))}
        </div>
        <p class="headline" role="status">
          {refusal !== undefined && <span class="problem">This is not shown: {refusal}</span>}
          {refusal === undefined && !present && <Waiting />}
          {present && (
            <span>
              <Word text={present.lesson.normal_form} longest={60} /> has <Powers powers={present.lesson.powers} />
              <b data-testid="lesson-count">{present.lesson.count}</b> shortest{" "}
              {present.lesson.count === "1" ? "word" : "words"}.
            </span>
          )}
          {present?.remarks.map((remark) => (
            <span key={remark} class="aside">
              {remark}
            </span>
          ))}
        </p>
      </FirstScreen>
      <OtherRules />
      {present && <Listed lesson={present.lesson} />}
      <NextLesson name="walk" title="Counting by a walk">
        That counts the shortest words of one element. How many are there in all, and how many elements?
      </NextLesson>
    </>
  );
}
