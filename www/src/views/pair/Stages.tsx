// Plays a product stage by stage, each with its sentence, and saves one stage or the strip of them all.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { MAX_STAGED_LETTERS } from "../../../pkg/constants";
import { askAtOnce, type Factors, hasStarted, type Pair, type StageReport } from "../../engine/atOnce";
import { first, second } from "../../state/drawing";
import { action } from "../../state/word";
import { FigureExport } from "../common/FigureExport";
import { Typeset } from "../common/Maths";
import { sideBySide } from "../drawing/sideBySide";
import { CopyLink } from "../element/CopyLink";
import { StagePicture } from "./StagePicture";
import { isReversed, kind, showStage, wantedStage } from "./staging";

/** Time for the movement, and then to read the sentence. */
const STAGE_MS = 5000;

function Steps({ stages, stage }: { stages: StageReport[]; stage: number }): JSX.Element {
  const isPlaying = useSignal(false);
  useEffect(() => {
    if (stage === stages.length) isPlaying.value = false;
    if (!isPlaying.value) return;
    const timer = setTimeout(() => showStage(stage + 1), STAGE_MS);
    return () => clearTimeout(timer);
  }, [stage, stages, isPlaying.value]);

  const goTo = (number: number): void => {
    isPlaying.value = false;
    showStage(Math.min(Math.max(1, number), stages.length));
  };
  const play = (): void => {
    if (!isPlaying.value) showStage(stage === stages.length ? 1 : stage + 1);
    isPlaying.value = !isPlaying.value;
  };
  const press = ({ key, altKey, metaKey }: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step && !altKey && !metaKey) goTo(stage + step);
  };
  return (
    <fieldset class="stage-steps" aria-label="Stages" onKeyDown={press}>
      <button type="button" class="primary" onClick={play}>
        {isPlaying.value ? "Pause" : "Play"}
      </button>
      {/* At an end a button stays enabled, so that it keeps the focus. */}
      <button type="button" aria-label="Previous stage" aria-disabled={stage === 1} onClick={() => goTo(stage - 1)}>
        ‹
      </button>
      <ol>
        {stages.map(({ title }, place) => (
          <li key={place}>
            <button
              type="button"
              aria-label={`${place + 1} ${title}`}
              aria-current={place + 1 === stage ? "step" : undefined}
              onClick={() => goTo(place + 1)}
            >
              {place + 1}{" "}
              <span class="wide-only">
                <Typeset text={title} />
              </span>
            </button>
          </li>
        ))}
      </ol>
      <button
        type="button"
        aria-label="Next stage"
        aria-disabled={stage === stages.length}
        onClick={() => goTo(stage + 1)}
      >
        ›
      </button>
    </fieldset>
  );
}

function Saving({ factors, stage }: { factors: Factors; stage: number }): JSX.Element {
  const isStrip = useSignal(false);
  const [what, number] = isStrip.value ? ["the strip", undefined] : [`stage ${stage}`, stage];
  const order = factors.is_reversed ? "hg" : "gh";
  return (
    <div class="tools saving">
      <CopyLink />
      <select aria-label="What to save" onChange={(event) => (isStrip.value = event.currentTarget.value === "strip")}>
        <option value="stage">Save this stage</option>
        <option value="strip">Save all as a strip</option>
      </select>
      <FigureExport
        what={what}
        take={() => ({
          stem: `product-${order}_${factors.kind}_${number ? `stage-${number}` : "strip"}`,
          make: (api, request) => api.exportStages(factors, number, sideBySide(request)),
        })}
      />
    </div>
  );
}

/** `children` stand first in its bar. */
export function Stages({ pair, children }: { pair: Pair; children: ComponentChildren }): JSX.Element {
  const factors: Factors = {
    g: { word: pair.g.normal_form, drawing: first.drawing.value },
    h: { word: pair.h.normal_form, drawing: second.drawing.value },
    kind: kind.value,
    is_reversed: isReversed.value,
    action: action.value,
  };
  const isTooLong = pair.g.length + pair.h.length > MAX_STAGED_LETTERS;
  const { answer: stages, refusal } = useMemo(
    () =>
      isTooLong
        ? { refusal: `the lengths of g and h add up to more than ${MAX_STAGED_LETTERS}, which is too much to follow` }
        : askAtOnce((core) => core.productStages(factors)),
    [JSON.stringify(factors), hasStarted.value],
  );
  const stage = Math.min(wantedStage.value, stages?.length ?? 1);
  return (
    <section class="stages" aria-label="The product in stages">
      <div class="bar">{children}</div>
      {refusal !== undefined && (
        <p class="aside waiting">
          <Typeset text={`The stages are not drawn: ${refusal}. “Letter by letter” takes any length.`} />
        </p>
      )}
      {stages && (
        <>
          <StagePicture factors={factors} stage={stage} />
          <Steps stages={stages} stage={stage} />
          <p class="said" data-testid="stage-sentence" aria-live="polite">
            <Typeset text={stages[stage - 1]?.sentence ?? ""} />
          </p>
          <Saving factors={factors} stage={stage} />
        </>
      )}
    </section>
  );
}
