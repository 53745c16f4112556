// Jones's link of the element on show: from its trees to its Tait graph to the link, and the link's invariants.

import type { JSX } from "preact";
import type { KnotFacts, KnotPanel } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { action, openWord } from "../../state/word";
import { ManualLink } from "../about/ManualLink";
import { Choice, CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { FigureExport } from "../common/FigureExport";
import { FittedPicture } from "../common/FittedPicture";
import { abridged, minus } from "../common/Maths";
import { useAnswer } from "../common/useAnswer";
import { useShownWord } from "../dynamics/useShownWord";
import { Subject } from "./Subject";

const STAGES: Record<KnotPanel, { name: string; sentence: string }> = {
  trees: {
    name: "Trees",
    sentence: "The element’s two trees, joined at their leaves. Each caret stands over one gap.",
  },
  tait: {
    name: "Tait graph",
    sentence:
      "Each gap is a vertex. Each caret gives an edge, from the gap left of its first leaf to its own gap. Solid edges are positive, and dashed ones negative.",
  },
  link: {
    name: "Link",
    sentence:
      "Each caret becomes a crossing. Its two children are joined on top, and its parent goes under them, through its gap, to the other tree.",
  },
};
const PANELS = Object.keys(STAGES) as KnotPanel[];
const EXAMPLES = { Trefoil: "x1 x2^-1 x0^-2", "Figure eight": "x1 x2^2 x4^-1 x3^-1 x0^-1" };

const panelField = field("knot");

/** The core prints one as `t^-2 - 2*t + 1`. */
function Polynomial({ text }: { text: string }): JSX.Element {
  const piece = (part: string, place: number): JSX.Element | string => {
    if (part === "t") return <i key={place}>t</i>;
    return part.startsWith("^") ? <sup key={place}>{minus(part.slice(1))}</sup> : minus(part.replace("*", ""));
  };
  return <span class="maths">{text.split(/(t|\^-?\d+)/).map(piece)}</span>;
}

function Invariants({ facts }: { facts: KnotFacts }): JSX.Element {
  const { components, crossings, determinant, jones, pd, too_large } = facts;
  return (
    <>
      <Fact name="Components" meaning="a knot has one">
        {components}, drawn with {crossings} crossings
      </Fact>
      {determinant && <Fact name="Determinant">{abridged(determinant)}</Fact>}
      {jones && (
        <Fact name="Jones polynomial" meaning="the unknot’s is 1">
          <Polynomial text={jones} /> <CopyButton what="Jones polynomial" text={() => jones} />
        </Fact>
      )}
      <Fact name="PD code" meaning="for SnapPy or Spherogram">
        <code>{abridged(pd, 14)}</code> <CopyButton what="PD code" text={() => pd} />
      </Fact>
      {too_large.length > 0 && <Fact name="Left out">{too_large.join("; ")}</Fact>}
    </>
  );
}

export default function KnotPage(): JSX.Element {
  const { word, fileStem, isStale } = useShownWord();
  const panel = PANELS.find((name) => name === panelField.value) ?? "link";
  const picture = useAnswer(word === undefined ? undefined : { word, panel }, (api, asked) =>
    api.knotSvg(asked.word, asked.panel),
  );
  const facts = useAnswer(word, (api, asked) => api.knotFacts(asked));
  const side = action.value;
  return (
    <div class="picture-and-facts">
      <figure>
        <div class="bar">
          <Choice
            label="Stage"
            value={panel}
            options={PANELS.map((name) => [name, STAGES[name].name])}
            onChange={(name) => update({ knot: name === "link" ? undefined : name })}
          />
          {word !== undefined && picture.refusal === undefined && (
            <div class="tools">
              <FigureExport
                what="link diagram"
                take={() => ({
                  stem: `knot-${panel}_${fileStem}`,
                  make: (api, request) => api.exportKnot(word, side, panel, request),
                })}
              />
            </div>
          )}
        </div>
        {picture.refusal === undefined ? (
          <FittedPicture label="The link" svg={picture.value} leastScale={0.3} isStale={isStale || picture.isStale} />
        ) : (
          <p class="aside">It is not drawn, since {picture.refusal}.</p>
        )}
        <figcaption>
          <p aria-live="polite">{STAGES[panel].sentence}</p>
        </figcaption>
      </figure>
      <div>
        <Subject />
        {facts.refusal !== undefined && <p class="aside">There are no invariants here, since {facts.refusal}.</p>}
        <dl class="facts" data-testid="knot" aria-busy={isStale || facts.isStale}>
          {facts.refusal === undefined && facts.value && <Invariants facts={facts.value} />}
        </dl>
        <p>
          Jones showed that every link arises in this way. <ManualLink page="mathematics/knots">The manual</ManualLink>{" "}
          gives the convention for handedness.
        </p>
        {Object.entries(EXAMPLES).map(([name, example]) => (
          <button key={name} type="button" class="quiet" onClick={() => openWord(example)}>
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}
