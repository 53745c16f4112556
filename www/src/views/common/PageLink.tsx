// A link to another page of the explorer, which keeps the rest of the state.

import type { ComponentChildren, JSX } from "preact";
import { formatLink, type Link } from "../../state/link";
import { store, update } from "../../state/store";

interface Props {
  /** The page's name in a link. */
  name: string | undefined;
  /** What the page is to open on. */
  fields?: Link;
  isCurrent?: boolean;
  children: ComponentChildren;
}

export function PageLink({ name, fields, isCurrent, children }: Props): JSX.Element {
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (store.peek().link.view !== name) update({ ...fields, view: name }, "move");
  };
  return (
    <a href={formatLink({ ...fields, view: name }) || "#"} aria-current={isCurrent ? "page" : undefined} onClick={open}>
      {children}
    </a>
  );
}
