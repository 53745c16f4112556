// What the Geodesics view has in every group.

import type { ComponentChildren, JSX } from "preact";

/** A group fills these in, and the view stays in place, so that the button for the group keeps the focus. */
export interface Sections {
  answer: ComponentChildren;
  picture: ComponentChildren;
  about: ComponentChildren;
  rest: ComponentChildren;
}

export const IDEA = (
  <>
    A word is geodesic if no shorter word gives the same element. <i>g</i>(<i>n</i>) counts those of <i>n</i> letters.
  </>
);

export function WhyTheUpperBound({ n }: { n: number }): JSX.Element {
  return (
    <>
      The upper bound is <i>g</i>({n})<sup>1/{n}</sup> rounded up, by Fekete’s lemma.
    </>
  );
}
