// The top of a page, laid out so that its answer and its picture are on the first screen, wide or narrow.

import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface Props {
  title: ComponentChildren;
  /** The idea in plain words, which comes before all else. */
  idea?: ComponentChildren;
  /** The controls, and then the answer. */
  children?: ComponentChildren;
  picture: ComponentChildren;
  /** The detail, which on a narrow screen follows the picture. */
  about: ComponentChildren;
}

export function FirstScreen({ title, idea, children, picture, about }: Props): JSX.Element {
  const id = useId();
  return (
    <section class="first-screen" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <div>
        {idea && <p class="idea">{idea}</p>}
        {children}
      </div>
      <div class="first-screen-picture">{picture}</div>
      <div class="first-screen-about">{about}</div>
    </section>
  );
}
