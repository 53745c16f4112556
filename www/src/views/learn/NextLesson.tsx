// The end of a lesson: the question that it leaves, and the page that answers it.

import type { ComponentChildren, JSX } from "preact";
import { PageLink } from "../common/PageLink";

interface Props {
  /** Of the page, in a link. */
  name: string;
  title: string;
  children: ComponentChildren;
}

export function NextLesson({ name, title, children }: Props): JSX.Element {
  return (
    <nav class="next-lesson" aria-label="Next lesson">
      <p>{children}</p>
      <PageLink name={name}>Next: {title} →</PageLink>
    </nav>
  );
}
