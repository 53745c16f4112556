// What the element on show does to [0, 1], what follows from that, and its strand diagram.

import type { JSX } from "preact";
import type { Behaviour, Bump } from "../../engine/workerHandle";
import { action } from "../../state/word";
import "../../styles/dynamics.css";
import { CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { Fraction } from "../common/Fraction";
import { PagedTable } from "../common/PagedTable";
import { useAnswer } from "../common/useAnswer";
import { Algebra } from "./Algebra";
import { StrandSteps } from "./StrandSteps";
import { useShownWord } from "./useShownWord";

const MAX_FIXED_SHOWN = 24;

const asText = ([from, to]: [string, string]): string => (from === to ? from : `[${from}, ${to}]`);

function FixedSet({ fixed }: { fixed: Behaviour["fixed"] }): JSX.Element {
  if (!fixed) return <span class="aside">Too large to write.</span>;
  return (
    <>
      <span data-testid="fixed-set">
        {fixed.slice(0, MAX_FIXED_SHOWN).map(([from, to], place) => (
          <span key={from}>
            {place > 0 && ", "}
            {from !== to && "["}
            <Fraction text={from} />
            {from !== to && (
              <>
                , <Fraction text={to} />]
              </>
            )}
          </span>
        ))}
      </span>
      {fixed.length > MAX_FIXED_SHOWN && `, and ${fixed.length - MAX_FIXED_SHOWN} more`}{" "}
      <CopyButton what="fixed set" text={() => fixed.map(asText).join(", ")} />
    </>
  );
}

function Bumps({ bumps }: { bumps: Bump[] | undefined }): JSX.Element {
  if (!bumps?.length) return <>{bumps ? "None." : <span class="aside">Too large to write.</span>}</>;
  const inFull = ({ from, to, direction, slopes }: Bump): string[] => [from, to, direction, ...slopes];
  return (
    <PagedTable
      label="bumps"
      pageSize={6}
      headings={["from", "to", "moves", "first slope", "last slope"]}
      rows={bumps}
      cellsInFull={inFull}
      cells={(bump) =>
        inFull(bump).map((text, column) => (column === 2 ? text : <Fraction key={column} text={text} />))
      }
    />
  );
}

export default function Dynamics(): JSX.Element {
  const shown = useShownWord();
  const subject = shown.word === undefined ? undefined : ({ word: shown.word, action: action.value } as const);
  const { value, refusal, isStale } = useAnswer(subject, (api, about) =>
    api.dynamics(about.word, { action: about.action }),
  );
  if (refusal !== undefined) return <p role="alert">There is no answer: {refusal}.</p>;
  if (!value || !subject) return <p class="aside">Working it out…</p>;
  return (
    <div class="beside" aria-busy={isStale || shown.isStale}>
      <div>
        <dl class="facts">
          <Fact name="Fixed set" meaning="the points of [0, 1] that it does not move">
            <FixedSet fixed={value.fixed} />
          </Fact>
          <Fact name="Bumps" meaning="the intervals between, shaded on the graph">
            <Bumps bumps={value.bumps} />
          </Fact>
          <Algebra behaviour={value} />
        </dl>
        {value.too_large.map((why) => (
          <p key={why} class="aside">
            Left out, since {why}.
          </p>
        ))}
      </div>
      <StrandSteps word={subject.word} fileStem={shown.fileStem} />
    </div>
  );
}
