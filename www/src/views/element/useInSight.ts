// Follows whether an element of the page is on the screen.

import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

export function useInSight(element: RefObject<HTMLElement | null>): boolean {
  const isInSight = useSignal(false);
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) => (isInSight.value = entries.at(-1)?.isIntersecting ?? true));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, isInSight]);
  return isInSight.value;
}
