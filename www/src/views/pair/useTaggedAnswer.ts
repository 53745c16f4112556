// A worker's answer together with what it is about, so that a picture and its title can never disagree.

import { useAnswer } from "../common/useAnswer";

interface Tagged<Subject, T> {
  about: Subject;
  value: T;
  /** Whether it is about an earlier subject. */
  isStale: boolean;
}

export function useTaggedAnswer<Subject, T>(
  subject: Subject | undefined,
  question: Parameters<typeof useAnswer<Subject, T>>[1],
): { last?: Tagged<Subject, T>; refusal?: string } {
  const { value, refusal, isStale } = useAnswer(subject, async (api, about) => ({
    about,
    value: await question(api, about),
  }));
  return { last: value && { ...value, isStale }, refusal };
}
