// The exact breakpoints of the element's map, and its value at a point.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { ask, snapshot } from "../../engine/element";
import { askWorker } from "../../engine/quick";
import { action } from "../../state/word";
import { CopyButton } from "../common/Buttons";
import { Fraction } from "../common/Fraction";
import { PagedTable } from "../common/PagedTable";
import { type Loader, Part } from "../common/Part";
import { TableDownloads } from "../common/TableFiles";
import { useShownWord } from "../dynamics/useShownWord";
import { followPoint, orbitStart } from "./orbit";
import { fileName } from "./Subject";

function valueAt(point: string, onLine: boolean): JSX.Element | null {
  try {
    const value = point.trim() && ask((core) => core.evaluate(onLine, point));
    if (!value) return null;
    return (
      <>
        is <Fraction text={value} /> {value.length > 16 && <CopyButton what="value" text={() => value} />}
      </>
    );
  } catch (error) {
    return <span class="problem">{(error as Error).message}</span>;
  }
}

/** On a long word the value takes longer than a keystroke may, so it waits for a pause. */
function Value({ onLine, point }: { onLine: boolean; point: string }): JSX.Element | null {
  return useShownWord().isStale ? null : valueAt(point, onLine);
}

function Breakpoints({ onLine }: { onLine: boolean }): JSX.Element {
  void snapshot.value;
  const points = ask((core) => core.breakpoints(onLine));
  const what = onLine ? "breakpoints-on-the-line" : "breakpoints";
  const table = async (): Promise<string> => {
    const word = ask((core) => core.report().normal_form);
    if (word === undefined) throw new Error("the WebAssembly is being restarted");
    return askWorker((api) => api.breakpointTable(word, onLine, action.value));
  };
  return (
    <>
      {points ? (
        <PagedTable
          label="breakpoints"
          offers="latex"
          pageSize={12}
          headings={["point", "image"]}
          rows={points}
          cells={(point) => point.map((text) => <Fraction key={text} text={text} />)}
          cellsInFull={(point) => point}
        />
      ) : (
        <p>They are too long to list here.</p>
      )}
      <div class="tools">
        <TableDownloads stem={fileName(what, "csv").replace(/\.csv$/, "")} table={table} />
      </div>
    </>
  );
}

const orbit: Loader<{ point: string; onLine: boolean }> = () => import("../dynamics/Orbit");

export function MapValues({ onLine }: { onLine: boolean }): JSX.Element {
  const [typed, isOpen] = [useSignal("3/8"), useSignal(false)];
  // While its orbit is on show, the point is in the link.
  const hasOrbit = orbitStart.value !== undefined;
  const point = orbitStart.value ?? typed.value;
  const type = (text: string): void => {
    typed.value = text;
    if (hasOrbit) followPoint(text);
  };
  const toggleOrbit = (isWanted: boolean): void => {
    typed.value = point;
    if (isWanted !== hasOrbit) followPoint(isWanted ? point : undefined);
  };
  return (
    <>
      <p class="evaluate">
        <label>
          Value at <input value={point} onInput={(event) => type(event.currentTarget.value)} />
        </label>{" "}
        <span data-testid="value">
          <Value onLine={onLine} point={point} />
        </span>
      </p>
      <details open={hasOrbit} onToggle={(event) => toggleOrbit(event.currentTarget.open)}>
        <summary>Its orbit, as a cobweb; or click the graph</summary>
        {hasOrbit && <Part load={orbit} props={{ point, onLine }} />}
      </details>
      <details onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
        <summary>Exact breakpoints, where the slope changes</summary>
        {isOpen.value && <Breakpoints onLine={onLine} />}
      </details>
    </>
  );
}
