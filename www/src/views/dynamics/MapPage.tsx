// The graph of the element on show, beside what it does to [0, 1] and what follows from that.

import type { JSX } from "preact";
import type { Behaviour, Bump, Whereabouts } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import "../../styles/dynamics.css";
import { Choice, CopyButton } from "../common/Buttons";
import { Fact } from "../common/Fact";
import { Fraction } from "../common/Fraction";
import { PagedTable } from "../common/PagedTable";
import { MapValues } from "../element/MapValues";
import { OnGraph } from "../element/Marking";
import { Picture } from "../element/Picture";
import { Algebra, Interval } from "./Algebra";
import { WithBehaviour } from "./WithBehaviour";

const MAX_FIXED_SHOWN = 24;

const asText = ([from, to]: [string, string]): string => (from === to ? from : `[${from}, ${to}]`);

function FixedSet({ fixed, ranges }: { fixed: Behaviour["fixed"]; ranges: Whereabouts["fixed"] }): JSX.Element {
  if (!fixed) return <span class="aside">Too large to write.</span>;
  return (
    <>
      <span data-testid="fixed-set">
        {fixed.slice(0, MAX_FIXED_SHOWN).map(([from, to], place) => (
          <span key={from}>
            {place > 0 && ", "}
            <OnGraph range={ranges[place]}>
              {from === to ? <Fraction text={from} /> : <Interval ends={[from, to]} />}
            </OnGraph>
          </span>
        ))}
      </span>
      {fixed.length > MAX_FIXED_SHOWN && `, and ${fixed.length - MAX_FIXED_SHOWN} more`}{" "}
      <CopyButton what="fixed set" text={() => fixed.map(asText).join(", ")} />
    </>
  );
}

function Bumps({ bumps, ranges }: { bumps: Bump[] | undefined; ranges: Whereabouts["bumps"] }): JSX.Element {
  if (!bumps?.length) return <>{bumps ? "None." : <span class="aside">Too large to write.</span>}</>;
  const inFull = ({ from, to, direction, slopes }: Bump): string[] => [from, to, direction, ...slopes];
  return (
    <PagedTable
      label="bumps"
      pageSize={6}
      headings={["from", "to", "moves", "first slope", "last slope"]}
      rows={bumps}
      cellsInFull={inFull}
      cells={(bump, place) =>
        inFull(bump).map((text, column) => (
          <OnGraph key={column} range={ranges[place]}>
            {column === 2 ? text : <Fraction text={text} />}
          </OnGraph>
        ))
      }
    />
  );
}

const mapField = field("map");

function Graph(): JSX.Element {
  const model = mapField.value === "line" ? "line" : "interval";
  return (
    <Picture diagram={model} title="Map">
      <Choice
        label="Where the map acts"
        value={model}
        options={[
          ["interval", "on [0, 1]"],
          ["line", "on the line"],
        ]}
        onChange={(choice) => update({ map: choice === "line" ? choice : undefined })}
      />
      <p>
        Bumps, where points move, are shaded. A fixed point is filled on each side from which it attracts, and hollow
        where it repels. Point at the graph, or at an answer beside it, to mark the other.
      </p>
      <MapValues onLine={model === "line"} />
    </Picture>
  );
}

export default function MapPage(): JSX.Element {
  return (
    <div class="picture-and-facts dynamics">
      <Graph />
      <WithBehaviour label="Dynamics">
        {(behaviour, where) => (
          <>
            <Fact name="Fixed set" meaning="the points of [0, 1] that it does not move">
              <FixedSet fixed={behaviour.fixed} ranges={where.fixed} />
            </Fact>
            <Fact name="Bumps" meaning="the intervals between them">
              <Bumps bumps={behaviour.bumps} ranges={where.bumps} />
            </Fact>
            <Algebra behaviour={behaviour} where={where} />
          </>
        )}
      </WithBehaviour>
    </div>
  );
}
