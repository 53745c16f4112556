// What to say when more terms of g are asked for than the page's memory allows.

import type { JSX } from "preact";
import { GoesFurther } from "./NumberForm";
import { useAnswer } from "./useAnswer";

export function PastMergedLimit({ last }: { last: number }): JSX.Element {
  const { value: memory, isStale } = useAnswer(last, (api, last) => api.geodesicMemory(last));
  return (
    <>
      {memory && !isStale && `That would need about ${memory} of memory. `}
      <GoesFurther command={`geodesics ${last}`} />
    </>
  );
}
