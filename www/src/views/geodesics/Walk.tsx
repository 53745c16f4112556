// Algorithm A's walk, one geodesic at a time, with its weight and the running sum.

import type { ComponentChildren, JSX } from "preact";
import "../../styles/learn.css";
import { MAX_STEPPED_WALK_LENGTH } from "../../../pkg/constants";
import type { GroupName, WalkStep } from "../../engine/workerHandle";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { Word } from "../common/Maths";
import { Pager } from "../common/Pager";
import { OpenButton, useStill } from "../common/Still";
import { useAnswer } from "../common/useAnswer";
import { Diagram } from "../learn/Diagram";
import { ThePaper } from "../learn/ThePaper";
import { Waiting } from "../learn/Waiting";

const LENGTHS = Array.from({ length: MAX_STEPPED_WALK_LENGTH }, (_, place) => String(place + 1));
/** The least length at which two geodesics of F meet. */
const USUAL_LENGTH = "5";

const GROUP_PHRASES: Record<GroupName, ComponentChildren> = {
  f: <i>F</i>,
  free: "the free group",
  z2: "Z²",
  triangular: "triangular Z²",
};
/** F's letters are explained by the first lesson. */
const GENERATORS: Partial<Record<GroupName, string>> = {
  free: "The letters are a, b and their inverses, with no relation.",
  z2: "The letters are a = (1, 0), b = (0, 1) and their inverses.",
  triangular: "The letters are a = (1, 0), b = (0, 1), c = (1, 1) and their inverses.",
};
const D_MINUS = (
  <span class="power">
    <i>d</i>
    <sub>−</sub>
  </span>
);

const lengthField = field("walk-length");
const stepField = field("walk-step");

function Player({ steps, place }: { steps: WalkStep[]; place: number }): JSX.Element {
  const go = (to: number): void => update({ "walk-step": to === 0 ? undefined : String(to + 1) });
  const nextFraction = steps.findIndex((step, at) => at > place && step.weight !== "1");
  return (
    <Pager
      label="Walk"
      sliderLabel="Geodesic"
      count={steps.length}
      place={place}
      onMove={go}
      before={[
        ["Start", 0],
        ["Back", place - 1],
      ]}
      after={[
        ["Next geodesic", place + 1],
        ["Next fraction", nextFraction],
        ["End", steps.length - 1],
      ]}
    />
  );
}

function Letters({ step }: { step: WalkStep }): JSX.Element {
  return (
    <table class="numbers strip">
      <tbody>
        <tr>
          <th scope="row">letter</th>
          {step.letters.map((letter, at) => (
            <td key={at}>
              <Word text={letter} />
            </td>
          ))}
        </tr>
        <tr>
          <th scope="row">|{D_MINUS}|</th>
          {step.shortening_counts.map((count, at) => (
            <td key={at}>{count > 1 ? <b>{count}</b> : count}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}

function Forest({ word }: { word: string }): JSX.Element {
  const { value: svg, isStale } = useStill(word);
  return (
    <div class={isStale ? "walk-picture outdated" : "walk-picture"}>
      <Diagram label="The geodesic’s element" svg={svg} />
    </div>
  );
}

function Step({ steps, place, group }: { steps: WalkStep[]; place: number; group: GroupName }): JSX.Element | null {
  const step = steps[place];
  if (!step) return null;
  const word = step.letters.join(" ");
  return (
    <>
      {group === "f" && <Forest word={word} />}
      <div class="walk-step">
        <p aria-live="polite">
          Geodesic {place + 1} of {steps.length} in {GROUP_PHRASES[group]}.{" "}
          {group === "f" && <OpenButton word={word} label="Open in the Element view" />}
        </p>
        {group !== "f" && <p class="aside">{GENERATORS[group]}</p>}
        <Letters step={step} />
        <p class="headline" aria-live="polite">
          <span>
            weight <b data-testid="weight">{step.weight}</b>, running sum <b data-testid="sum">{step.sum}</b>
          </span>
          <span class="aside">
            {place === steps.length - 1 ? (
              `The walk is over, and the sum is the number of elements: f(${step.letters.length}) = ${step.sum}.`
            ) : (
              <>
                {D_MINUS} is the set of letters that would shorten the element so far. The weight is 1 over the product
                of its sizes.
              </>
            )}
          </span>
        </p>
        <Player steps={steps} place={place} />
      </div>
    </>
  );
}

/** The children stand beside the choice of length. */
export function Walk({ group, children }: { group: GroupName; children?: ComponentChildren }): JSX.Element {
  const length = LENGTHS.find((text) => text === lengthField.value) ?? USUAL_LENGTH;
  const { value, isStale, refusal } = useAnswer({ group, length }, (api, { group, length }) =>
    api.walkSteps(group, Number(length)),
  );
  const steps = isStale ? undefined : value;
  const place = Math.min(Math.max(wholeNumber(stepField.value) ?? 1, 1), steps?.length ?? 1) - 1;
  return (
    <section aria-labelledby="walk">
      <h2 id="walk">Counting by visiting every shortest word</h2>
      <p class="lead">
        Algorithm A, from <ThePaper />, visits every geodesic of one length, and so counts them. It counts the elements
        too: the geodesics of one element share it, each with a fraction called its weight.
      </p>
      <div class={group === "f" ? "walk has-picture" : "walk"}>
        {steps ? (
          <Step steps={steps} place={place} group={group} />
        ) : (
          <p class="walk-step" role="status">
            {refusal === undefined ? <Waiting /> : `The walk failed, because ${refusal}.`}
          </p>
        )}
      </div>
      <div class="controls">
        {children}
        <span>Length</span>
        <Choice
          label="Length of the walk"
          value={length}
          options={LENGTHS.map((text) => [text, text])}
          onChange={(text) => update({ "walk-length": text, "walk-step": undefined })}
        />
      </div>
      <p class="lead">
        The walk stores no elements. It goes on from a word by each letter of <i>d</i>
        <sub>+</sub>, the set of those that lengthen it, and so meets the geodesics in dictionary order. Going back from
        an element, there is a choice of |{D_MINUS}| letters at each step. So the weights of one element’s geodesics add
        up to 1, and all the weights add up to the number of elements of that length. These are not the weights of a
        diagram’s columns. Most are 1, and Next fraction finds one that is not.
      </p>
    </section>
  );
}
