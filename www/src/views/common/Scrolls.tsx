// A region that scrolls sideways, by keys too.

import type { ComponentChildren, JSX, Ref } from "preact";

interface Props {
  label: string;
  host?: Ref<HTMLElement>;
  children: ComponentChildren;
}

/** Holds a table that may be wider than the screen. */
export function Scrolls({ label, host, children }: Props): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, and keys must reach it
    <section ref={host} class="scrolls" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
