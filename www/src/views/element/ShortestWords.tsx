// How many shortest words the element has, the first few, and a random one.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Report } from "../../engine/element";
import { Job } from "../../engine/job";
import { field, update } from "../../state/store";
import { CopyButton } from "../common/Buttons";
import { abridged, counted } from "../common/Maths";
import { type Loader, Part } from "../common/Part";
import { CopiedWord } from "./CopiedWord";

/** A long word's count waits until typing pauses. */
const COUNT_DELAY_MS = 250;
/** At each end of a number that is too long to show. */
const DIGITS_SHOWN = 30;

const longCount = new Job<string>();
const seedField = field("word-seed");
const randomWord: Loader<{ word: string }> = () => import("./RandomWord");

function Digits({ count }: { count: string }): JSX.Element {
  const shown = abridged(count, DIGITS_SHOWN);
  return (
    <>
      <span class="maths digits">{shown}</span>
      {shown !== count && (
        <>
          {" "}
          <span class="aside">{counted(count.length, "digit")}</span>{" "}
          <CopyButton what="number of shortest words" text={() => count} />
        </>
      )}
    </>
  );
}

function Count({ report }: { report: Report }): JSX.Element {
  useEffect(() => {
    if (report.geodesic_count !== undefined) return;
    const start = (): unknown => longCount.start(report, (api) => api.countShortestWords(report.geodesic));
    const timer = setTimeout(start, COUNT_DELAY_MS);
    return () => {
      clearTimeout(timer);
      longCount.cancel();
    };
  }, [report]);
  const state = longCount.state.value;
  const count = report.geodesic_count ?? (longCount.question === report ? longCount.value : undefined);
  if (count !== undefined) return <Digits count={count} />;
  if (state.status === "failed") return <span class="problem">Not counted, because {state.message}.</span>;
  return <span class="aside">Counting…</span>;
}

function ListedGeodesics({ words }: { words: string[] }): JSX.Element {
  return (
    <ol>
      {words.map((word) => (
        <li key={word}>
          <CopiedWord text={word} what="geodesic" />
        </li>
      ))}
    </ol>
  );
}

export function ShortestWords({ report }: { report: Report }): JSX.Element {
  const isListOpen = useSignal(false);
  const hasSeed = seedField.value !== undefined;
  const toggleSeed = (isOpen: boolean): void => {
    if (isOpen !== hasSeed) update({ "word-seed": isOpen ? "1" : undefined });
  };
  return (
    <>
      <span data-testid="geodesic-count">
        <Count report={report} />
      </span>
      {report.geodesics.length > 1 && (
        <details open={isListOpen.value} onToggle={(event) => (isListOpen.value = event.currentTarget.open)}>
          <summary>The first {report.geodesics.length}</summary>
          {isListOpen.value && <ListedGeodesics words={report.geodesics} />}
        </details>
      )}
      {(report.geodesic_count !== "1" || hasSeed) && (
        <details open={hasSeed} onToggle={(event) => toggleSeed(event.currentTarget.open)}>
          <summary>A random one</summary>
          {hasSeed && <Part load={randomWord} props={{ word: report.geodesic }} />}
        </details>
      )}
    </>
  );
}
