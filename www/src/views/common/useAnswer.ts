// Gives a component the shared worker's answer to a quick question.

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { messageOf } from "../../engine/failure";
import { askWorker, type Question } from "../../engine/quick";

export interface Answer<T> {
  /** The last answer, which stays while the next is found, and when that is refused. */
  value?: T;
  refusal?: string;
}

type Api = Parameters<Question<unknown>>[0];

/** Asks the shared worker whenever `subject` changes. An undefined subject asks nothing. */
export function useAnswer<Subject, T>(
  subject: Subject | undefined,
  question: (api: Api, subject: Subject) => Promise<T>,
): Answer<T> {
  const answer = useSignal<Answer<T>>({});
  const key = JSON.stringify(subject);
  useEffect(() => {
    if (subject === undefined) return;
    let isCurrent = true;
    const show = (next: Answer<T>): void => {
      if (isCurrent) answer.value = next;
    };
    askWorker((api) => question(api, subject)).then(
      (value) => show({ value }),
      (error: unknown) => show({ value: answer.peek().value, refusal: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [key]);
  return answer.value;
}
