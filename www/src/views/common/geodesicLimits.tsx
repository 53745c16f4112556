import type { JSX } from "preact";
import { GoesFurther } from "./NumberForm";
import { useAnswer } from "./useAnswer";

/** Past this the merged count takes more memory than a browser tab should ask for. */
export const GREATEST_MERGED_N = 30;
/** The published terms take a fraction of a second. */
export const LAST_PUBLISHED = 22;

export function PastMergedLimit({ last }: { last: number }): JSX.Element {
  const memory = useAnswer(last, (api, last) => api.geodesicMemory(last)).value;
  return (
    <>
      {memory && `That would need about ${memory} of memory. `}
      <GoesFurther command={`geodesics ${last}`} />
    </>
  );
}
