// A named value in a list of facts.

import type { ComponentChildren, JSX } from "preact";

interface Props {
  name: ComponentChildren;
  meaning?: string;
  children: ComponentChildren;
}

/** One row of a `<dl class="facts">`. */
export function Fact({ name, meaning, children }: Props): JSX.Element {
  return (
    <div>
      <dt>
        {name} {meaning && <small>{meaning}</small>}
      </dt>
      <dd>{children}</dd>
    </div>
  );
}
