// An element's strand diagram, its closure, and each reduction, one step at a time.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { action } from "../../state/word";
import { FigureExport } from "../common/FigureExport";
import { Pager } from "../common/Pager";
import { useAnswer } from "../common/useAnswer";
import { useSize } from "../common/useSize";

const stepField = field("strands");
/** Past any step that there can be, so that it stays the last when the word changes. */
const LAST = 999;

export function StrandSteps({ word, fileStem }: { word: string; fileStem: string | undefined }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host).value;
  const wanted = Math.min(wholeNumber(stepField.value) || 1, LAST);
  const subject = { word, action: action.value, step: wanted, width, height } as const;
  const { value, refusal } = useAnswer(width > 0 ? subject : undefined, (api, about) =>
    api.strandStep(about.word, about.action, about.step, about.width, about.height),
  );

  const shown = refusal === undefined ? value : undefined;
  const step = Math.min(wanted, shown?.count ?? 1);
  const move = (place: number): void => update({ strands: String(place + 1 === shown?.count ? LAST : place + 1) });
  return (
    <figure class="strands">
      <div class="bar">
        <h2>Strand diagram</h2>
        {shown && (
          <div class="tools">
            <FigureExport
              what="strand diagram"
              take={() => ({
                stem: `strand-diagram_${fileStem}_step-${step}`,
                make: (api, request) => api.exportStrands(word, subject.action, step, request),
              })}
            />
          </div>
        )}
      </div>
      {refusal !== undefined && <p class="aside">It is not drawn, since {refusal}.</p>}
      {/* The core writes this markup from numbers and labels. None of the user's text is in it. */}
      <div ref={host} class="board" data-testid="strands" dangerouslySetInnerHTML={{ __html: shown?.svg ?? "" }} />
      {shown && (
        <figcaption>
          <Pager
            label="Steps of the reduction"
            sliderLabel="Step of the reduction"
            count={shown.count}
            place={step - 1}
            onMove={move}
            before={[
              ["Start", 0],
              ["Back", step - 2],
            ]}
            after={[
              ["Next", step],
              ["Reduced", shown.count - 1],
            ]}
          />
          <p aria-live="polite" data-testid="strand-sentence">
            Step {shown.step} of {shown.count}. {shown.sentence}
          </p>
        </figcaption>
      )}
    </figure>
  );
}
