// The lesson in which a forest diagram is built by choosing among Algorithm B's legal columns.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isDeath, messageOf } from "../../engine/failure";
import type { Building, PathColumn } from "../../engine/workerHandle";
import { field, update } from "../../state/store";
import { Word } from "../common/Maths";
import { OpenButton } from "../common/Still";
import { useAnswer } from "../common/useAnswer";
import { Diagram } from "../learn/Diagram";
import { GAP_LABELS } from "../learn/gapLabels";
import { Waiting } from "../learn/Waiting";
import { Choices } from "./Choices";
import { PathTable } from "./PathTable";

interface Built extends Building {
  /** Why the core would refuse one more column. */
  limit?: string;
}

const columnsField = field("columns");

function build(columns: string): void {
  update({ columns: columns || undefined }, "move");
}

/** The core alone knows how many columns it takes, so it is asked for one more. */
async function withLimit(columns: string, ask: (columns: string) => Promise<Building>): Promise<Built> {
  const building = await ask(columns);
  const [longer] = building.next.flat().flatMap((cell) => ("legal" in cell ? cell.legal.columns : []));
  try {
    if (longer !== undefined) await ask(longer);
    return building;
  } catch (error) {
    if (isDeath(error)) throw error;
    return { ...building, limit: messageOf(error) };
  }
}

function Gap({ state, forest }: { state: string; forest: "top" | "bottom" }): JSX.Element {
  // A state is written as in "(N, right, 1)".
  const label = state.charAt(1);
  return (
    <span class={forest}>
      Its {forest} gap is <i>{label}</i>: {GAP_LABELS[label]}.
    </span>
  );
}

function LastColumn({ path }: { path: PathColumn[] }): JSX.Element {
  const column = path.at(-1);
  if (!column) return <>There is no column yet. Press one in the grid.</>;
  return (
    <>
      Column {path.length} weighs {column.weight}. <Gap state={column.top} forest="top" />{" "}
      <Gap state={column.bottom} forest="bottom" />
    </>
  );
}

function Verdict({ building: { path, normal_form } }: { building: Building }): JSX.Element {
  return (
    <>
      The running weight is <b data-testid="running-weight">{path.at(-1)?.total ?? 0}</b>.{" "}
      {normal_form === undefined ? (
        "The diagram cannot end yet. The faint part is one way to finish it."
      ) : (
        <>
          The diagram can end here, as {path.length === 0 ? "the identity" : <Word text={normal_form} longest={40} />}.
        </>
      )}
    </>
  );
}

function Workbench({ built, isCurrent }: { built: Built; isCurrent: boolean }): JSX.Element {
  const { path, normal_form, svg, undone, limit } = built;
  const limitNotice = useRef<HTMLParagraphElement>(null);
  const gridHadFocus = document.activeElement?.closest(".builder .states");
  useLayoutEffect(() => {
    // At the limit, the notice takes the grid's place.
    if (gridHadFocus) limitNotice.current?.focus();
  });
  return (
    <div class={isCurrent ? "builder" : "builder outdated"}>
      <div class="progress">
        <Diagram label="The diagram so far" svg={svg} column={path.length - 1} />
        <p class="verdict" role="status">
          {isCurrent ? <Verdict building={built} /> : <Waiting />}
        </p>
      </div>
      <div>
        {/* Above the grid, whose size changes, so that none of these can move under a second click. */}
        <div class="tools">
          <button type="button" class="quiet" disabled={path.length === 0} onClick={() => build(undone)}>
            Remove the last column
          </button>
          <button type="button" class="quiet" disabled={path.length === 0} onClick={() => build("")}>
            Start again
          </button>
          {normal_form !== undefined && <OpenButton word={normal_form} />}
        </div>
        <p class="last-column aside">{isCurrent && <LastColumn path={path} />}</p>
        {limit === undefined ? (
          <Choices building={built} onAdd={build} />
        ) : (
          <p ref={limitNotice} class="notice" tabIndex={-1}>
            One more column cannot be added, since {limit}.
          </p>
        )}
        {path.length > 0 && <PathTable label="columns built" columns={path} />}
      </div>
    </div>
  );
}

export function Builder(): JSX.Element {
  const {
    value: built,
    isStale,
    refusal,
  } = useAnswer(columnsField.value ?? "", (api, columns) => withLimit(columns, (asked) => api.buildDiagram(asked)));
  return (
    <section aria-labelledby="builder">
      <h2 id="builder">Build a diagram, column by column</h2>
      <p class="lead">
        Algorithm B does the same for two forests at once. Of each it remembers a state: the last gap’s label, whether
        that is left or right of the pointer, and the excess. Every element is one path through these states, and its
        length is the path’s weight. Counting the paths of weight <i>n</i> gives <i>f</i>(<i>n</i>), the number of
        elements of length <i>n</i>.
      </p>
      <p class="aside">
        The grid has the next column’s top state down the side, and its bottom state across. Arrow keys move in it. Some
        columns are barred: a common caret is one that both forests have over the same two leaves, and padding is a
        column outside the diagram. Press one to see why.
      </p>
      {refusal !== undefined && (
        <p role="alert">
          This diagram cannot be built: {refusal}.{" "}
          <button type="button" onClick={() => build("")}>
            Start again
          </button>
        </p>
      )}
      {refusal === undefined && (built ? <Workbench built={built} isCurrent={!isStale} /> : <Waiting />)}
    </section>
  );
}
