// The exact values of the orbit that the graph draws as a cobweb.

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { MAX_ORBIT_STEPS, USUAL_ORBIT_STEPS } from "../../../pkg/constants";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { action } from "../../state/word";
import "../../styles/dynamics.css";
import { CopyButton } from "../common/Buttons";
import { Fraction } from "../common/Fraction";
import { useAnswer } from "../common/useAnswer";
import { cobweb } from "../element/orbit";
import { useShownWord } from "./useShownWord";

const stepsField = field("orbit-steps");

export default function Orbit({ point, onLine }: { point: string; onLine: boolean }): JSX.Element {
  const { word, isStale: isWordStale } = useShownWord();
  const steps = Math.min(wholeNumber(stepsField.value) || USUAL_ORBIT_STEPS, MAX_ORBIT_STEPS);
  const subject = word === undefined ? undefined : ({ word, onLine, action: action.value, point, steps } as const);
  const { value, refusal, isStale } = useAnswer(subject, (api, about) =>
    api.orbit(about.word, about.onLine, about.action, about.point, about.steps),
  );
  const current = isStale || isWordStale ? undefined : value;
  useLayoutEffect(() => {
    cobweb.value = current;
    return () => {
      cobweb.value = undefined;
    };
  }, [current]);

  if (refusal !== undefined) return <p class="problem">There is no orbit: {refusal}.</p>;
  if (!value) return <p class="aside">Following it…</p>;
  const isFixed = value.points.length === 1;
  const more = (): void => update({ "orbit-steps": String(Math.min(2 * steps, MAX_ORBIT_STEPS)) });
  return (
    <p class="orbit" data-testid="orbit" aria-busy={!current}>
      {value.points.map((text, place) => (
        <span key={text}>
          {place > 0 && " ↦ "}
          <Fraction text={text} />
        </span>
      ))}
      {isFixed ? " is fixed." : " … "}
      {!isFixed && steps < MAX_ORBIT_STEPS && (
        <button type="button" class="quiet" onClick={more}>
          More steps
        </button>
      )}
      {!isFixed && <CopyButton what="orbit" text={() => value.points.join(", ")} />}
    </p>
  );
}
