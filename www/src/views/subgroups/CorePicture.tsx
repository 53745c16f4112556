// A subgroup's core, each step of its folding, and an element traced through it.

import type { JSX } from "preact";
import type { CorePanel } from "../../engine/workerHandle";
import { wholeNumber } from "../../state/link";
import { field, update } from "../../state/store";
import { options } from "../../state/word";
import { Choice } from "../common/Buttons";
import { FigureExport } from "../common/FigureExport";
import { FittedPicture } from "../common/FittedPicture";
import { Pager } from "../common/Pager";
import { useAnswer } from "../common/useAnswer";
import { slug } from "../experiments/ExperimentForm";

const PANELS: [CorePanel, string][] = [
  ["core", "Core"],
  ["folding", "Folding"],
  ["trace", "Trace"],
];
/** More than any picture has. */
const MAX_STEP = 999;

const panelField = field("show");
const stepFields = { fold: field("fold"), leaf: field("leaf") };

export function CorePicture({ generators, contains }: { generators: string; contains: string }): JSX.Element {
  const panel = PANELS.find(([name]) => name === panelField.value)?.[0] ?? "core";
  const stepField = panel === "trace" ? "leaf" : "fold";
  const wanted = Math.min(wholeNumber(stepFields[stepField].value) || 1, MAX_STEP);
  const subject = { generators, contains, panel, step: wanted, options: options.value };
  const lacksElement = panel === "trace" && contains.trim() === "";
  const { value, refusal, isStale } = useAnswer(lacksElement ? undefined : subject, (api, asked) =>
    api.coreStep(asked),
  );
  const shown = refusal === undefined && !lacksElement ? value : undefined;
  const step = Math.min(wanted, shown?.count ?? 1);
  return (
    <figure>
      <div class="bar">
        <Choice label="Picture" value={panel} options={PANELS} onChange={(show) => update({ show })} />
        {shown && !isStale && (
          <div class="tools">
            <FigureExport
              what="core"
              take={() => ({
                stem: `${panel}_${slug(generators)}${panel === "core" ? "" : `_step-${step}`}`,
                make: (api, request) => api.exportCore({ ...subject, step }, request),
              })}
            />
          </div>
        )}
      </div>
      {lacksElement && <p class="aside">Type an element, to trace its two trees through the core.</p>}
      {refusal !== undefined && <p class="aside">It is not drawn: {refusal}.</p>}
      <FittedPicture label="The core" svg={shown?.svg} leastScale={0.62} isStale={isStale} />
      {shown && (
        <figcaption>
          {panel !== "core" && (
            <Pager
              label="Steps"
              sliderLabel="Step"
              count={shown.count}
              place={step - 1}
              onMove={(place) => update({ [stepField]: String(place + 1) })}
              before={[
                ["Start", 0],
                ["Back", step - 2],
              ]}
              after={[
                ["Next", step],
                ["End", shown.count - 1],
              ]}
            />
          )}
          <p aria-live="polite" data-testid="core-sentence">
            {panel === "core"
              ? "Each number is a state, and each of the core’s carets is drawn once. To read an address, start at 0, and go left for 0 and right for 1. At a leaf, go on from where that state has its caret."
              : `Step ${shown.step} of ${shown.count}. ${shown.sentence}`}
          </p>
        </figcaption>
      )}
    </figure>
  );
}
