// An element's shortest words: their number beside its factors, and the ways to it beside the Cayley graph.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, type Neighbours, type Report, reading, snapshot } from "../../engine/element";
import { update } from "../../state/store";
import { rewriteAs } from "../../state/word";
import { Fact } from "../common/Fact";
import { counted, Typeset, Word } from "../common/Maths";
import { PageLink } from "../common/PageLink";
import { CopiedWord } from "./CopiedWord";
import { Marking } from "./Marking";
import { markedColumn } from "./marked";
import { NeighbourCaption } from "./NeighbourCaption";
import { Picture } from "./Picture";
import { Powers } from "./Powers";
import { goTo } from "./playback";
import { ShortestWords } from "./ShortestWords";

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
  if (reading.value?.has_map) return <>The text gives a map, and not a word of its own.</>;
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
      <button type="button" class="quiet" onClick={() => [update({ view: undefined }, "move"), goTo(letter)]}>
        Show
      </button>
    </>
  );
}

function FactorLine(): JSX.Element {
  const column = markedColumn.value;
  const why = column === undefined ? undefined : ask((core) => core.factorOfColumn(column));
  return (
    <p class="column-line" aria-live="polite" data-testid="column-factor">
      {why ? (
        <>
          <b>Factor {why.factor ?? "too long to show"}.</b> <Typeset text={why.reason} />
        </>
      ) : (
        "Each gap gives a shortest word some choices, and the choices multiply. Point at a column to see its own."
      )}
    </p>
  );
}

/** A power stands for whichever of its columns is pointed at, or else for the first. */
function asMarking(power: JSX.Element, columns: number[]): JSX.Element {
  const at = columns.find((column) => column === markedColumn.value) ?? columns[0] ?? 0;
  return <Marking target={{ kind: "column", at }}>{power}</Marking>;
}

export default function WordsPage(): JSX.Element | null {
  const shown = snapshot.value;
  const report = useMemo(() => shown && ask((core) => core.report()), [shown]);
  const powers = useMemo(() => shown && ask((core) => core.factorPowers()), [shown]);
  if (!report) return null;
  return (
    <>
      <div class="picture-and-facts">
        <Picture diagram="factors" title="Forest diagram">
          <FactorLine />
        </Picture>
        <dl class="facts">
          <Fact name="Number of shortest words" meaning="the product of the factors">
            <Powers powers={powers} each={asMarking} />
            <ShortestWords report={report} />
            <div>
              <PageLink name="shortest" fields={powers && { factored: report.geodesic, gap: undefined }}>
                Why is it a product?
              </PageLink>
            </div>
          </Fact>
          <Fact name="A shortest word" meaning="also called a geodesic">
            <CopiedWord text={report.geodesic} what="geodesic" />
            <button type="button" class="quiet" onClick={() => rewriteAs(report.geodesic)}>
              Use
            </button>
          </Fact>
          <Fact name="Is this word geodesic?" meaning="once it is written out in x₀ and x₁">
            <Verdict report={report} />
          </Fact>
        </dl>
      </div>
      <div class="picture-and-facts spaced">
        <Picture diagram="geodesics" title="Cayley graph">
          <NeighbourCaption />
        </Picture>
        <dl class="facts">
          <Fact name="Its neighbours">
            A letter of <i>d</i>
            <sub>−</sub> shortens it, and one of <i>d</i>
            <sub>+</sub> lengthens it. At a dead end, no letter lengthens.
          </Fact>
          <Fact name="Multiplied on the right">
            <Sets neighbours={report.right} />
          </Fact>
          <Fact name="Multiplied on the left">
            <Sets neighbours={report.left} />
          </Fact>
        </dl>
      </div>
    </>
  );
}
