// The elements of a list, sorted into conjugacy classes.

import type { JSX } from "preact";
import { Word } from "../common/Maths";
import { PagedTable } from "../common/PagedTable";
import { useAnswer } from "../common/useAnswer";

export default function Classes({ words }: { words: string[] }): JSX.Element {
  const { value, refusal, isStale } = useAnswer(words, (api, all) => api.classes(all));
  if (refusal !== undefined) return <p role="alert">They were not sorted: {refusal}.</p>;
  if (!value) return <p class="aside">Sorting…</p>;
  return (
    <div aria-busy={isStale} data-testid="classes">
      <PagedTable
        label="classes"
        pageSize={8}
        wraps
        headings={["class", "its key, a conjugate of them all", "elements"]}
        rows={value}
        cellsInFull={({ key, members }, place) => [place + 1, key, members.join(", ")]}
        cells={({ key, members }, place) => [place + 1, <Word key="key" text={key} longest={70} />, members.join(", ")]}
      />
    </div>
  );
}
