// Gives a component the shared worker's answer to a quick question.

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { isDeath, messageOf } from "../../engine/failure";
import { askWorker, type Question } from "../../engine/quick";
import { notice } from "../../state/store";

export interface Answer<T> {
  /** The last answer, which stays while the next is found, and when that is refused. */
  value?: T;
  /** Why the core has no answer for the present subject. */
  refusal?: string;
  /** Whether there is no `value` about the present subject. */
  isStale: boolean;
}

type Api = Parameters<Question<unknown>>[0];

/** Asks the shared worker whenever `subject` changes. An undefined subject asks nothing. */
export function useAnswer<Subject, T>(
  subject: Subject | undefined,
  question: (api: Api, subject: Subject) => Promise<T>,
): Answer<T> {
  const answered = useSignal<{ key: string; value: T } | undefined>(undefined);
  const refused = useSignal<{ key: string; why: string } | undefined>(undefined);
  const key = JSON.stringify(subject);
  useEffect(() => {
    if (subject === undefined) return;
    let isCurrent = true;
    askWorker((api) => question(api, subject)).then(
      (value) => {
        if (isCurrent) answered.value = { key, value };
      },
      (error: unknown) => {
        // A dead worker says nothing about the subject.
        if (isDeath(error)) notice.value = `An answer is missing, because ${messageOf(error)}. Reload to ask again.`;
        else if (isCurrent) refused.value = { key, why: messageOf(error) };
      },
    );
    return () => {
      isCurrent = false;
    };
  }, [key]);
  return {
    value: answered.value?.value,
    refusal: refused.value?.key === key ? refused.value?.why : undefined,
    isStale: answered.value === undefined || answered.value.key !== key,
  };
}
