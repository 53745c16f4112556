// Algorithm A's walk, one geodesic at a time, with its weight and the running sum.

import type { JSX } from "preact";
import { LONGEST_STEPPED_WALK } from "../../../pkg/constants";
import type { GroupName, WalkStep } from "../../engine/workerHandle";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { Choice } from "../common/Buttons";
import { Word } from "../common/Maths";
import { Pager } from "../common/Pager";
import { ForestOf, OpenButton } from "../common/Still";
import { useAnswer } from "../common/useAnswer";

const LENGTHS = Array.from({ length: LONGEST_STEPPED_WALK }, (_, place) => String(place + 1));
/** The least length at which two geodesics of F meet. */
const USUAL_LENGTH = "5";

const [lengthField, stepField] = [field("walk"), field("step")];

function Player({ steps, place }: { steps: WalkStep[]; place: number }): JSX.Element {
  const go = (to: number): void => update({ step: to === 0 ? undefined : String(to + 1) });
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
          <th scope="row">
            |<i>d</i>
            <sub>−</sub>|
          </th>
          {step.shortening_counts.map((count, at) => (
            <td key={at}>{count > 1 ? <b>{count}</b> : count}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}

function Step({ steps, place, isF }: { steps: WalkStep[]; place: number; isF: boolean }): JSX.Element | null {
  const step = steps[place];
  if (!step) return null;
  const word = step.letters.join(" ");
  return (
    <div class="pair">
      <div aria-live="polite">
        <p>
          Geodesic {place + 1} of {steps.length}, in dictionary order. {isF && <OpenButton word={word} />}
        </p>
        <Letters step={step} />
        <p class="headline">
          <span>
            weight <b data-testid="weight">{step.weight}</b>, running sum <b data-testid="sum">{step.sum}</b>
          </span>
          <span class="aside">
            {place === steps.length - 1
              ? `The walk is over, and the sum is a whole number: f(${step.letters.length}) = ${step.sum}.`
              : "The weight is 1 over the product of the second row."}
          </span>
        </p>
      </div>
      {isF && <ForestOf word={word} />}
    </div>
  );
}

export function Walk({ group }: { group: GroupName }): JSX.Element {
  const length = LENGTHS.find((text) => text === lengthField.value) ?? USUAL_LENGTH;
  const { value: walk, refusal } = useAnswer({ group, length }, async (api, { group, length }) => ({
    isF: group === "f",
    steps: await api.walkSteps(group, Number(length)),
  }));
  const place = Math.min(Math.max(wholeNumber(stepField.value) ?? 1, 1), walk?.steps.length ?? 1) - 1;
  return (
    <section aria-labelledby="walk">
      <h2 id="walk">The walk, one geodesic at a time</h2>
      <p class="lead">
        Algorithm A counts elements without storing any. After each letter, <i>d</i>
        <sub>−</sub> is the set of letters that would shorten the element. A geodesic weighs 1 over the product of their
        sizes, so the weights of one element’s geodesics add up to 1.
      </p>
      <div class="controls">
        <span>Length</span>
        <Choice
          label="Length of the walk"
          value={length}
          options={LENGTHS.map((text) => [text, text])}
          onChange={(text) => update({ walk: text, step: undefined })}
        />
        {walk && <Player steps={walk.steps} place={place} />}
      </div>
      {refusal && <p role="alert">The walk failed, because {refusal}.</p>}
      {walk && <Step {...walk} place={place} />}
    </section>
  );
}
