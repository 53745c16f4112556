// Puts off a computation while the place for its answer is scrolled out of sight.

import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";

/**
 * The answer for these inputs, or undefined if they have changed while the place was out of sight. The first inputs
 * are answered wherever the place is, since the link that was opened asked for them.
 */
export function useWhileInSight<T>(
  place: RefObject<HTMLElement | null>,
  inputs: unknown[],
  compute: () => T,
): { answer: T } | undefined {
  const isInSight = useSignal(true);
  const last = useRef<{ inputs: unknown[]; answer: T } | undefined>(undefined);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => (isInSight.value = entries.at(-1)?.isIntersecting ?? true));
    if (place.current) observer.observe(place.current);
    return () => observer.disconnect();
  }, [place, isInSight]);
  const isCurrent = last.current?.inputs.every((input, index) => input === inputs[index]);
  if (!isCurrent) last.current = isInSight.value ? { inputs, answer: compute() } : undefined;
  return last.current;
}
