// Fields that several pages have under one name. Each page keeps its own value, which waits in the link while another
// page is on show: the generators of `ball` are then `ball.generators`.

import type { Link } from "./link";

/** The pages of the Element view, which are one page as far as their state goes. */
export const ELEMENT_PAGES = [undefined, "words", "map", "class", "knot"];
const PAGES_WITH_GENERATORS = ["ball", "cogrowth"];

export function ownerOf(view: string | undefined): string {
  // The two pages of Subgroups are about the same generators.
  if (view === "subgroup") return "ball";
  return view === undefined || ELEMENT_PAGES.includes(view) ? "element" : view;
}

function isOwnedBy(owner: string, name: string): boolean {
  return name.startsWith("page-") || (name === "generators" && PAGES_WITH_GENERATORS.includes(owner));
}

/** The link with the fields of its page set aside, and those that `view` set aside brought back. */
export function turnedTo(view: string | undefined, link: Link): Link {
  const left = ownerOf(link.view);
  const entered = ownerOf(view);
  if (left === entered) return link;
  const renamed = (name: string): string => {
    if (name.startsWith(`${entered}.`)) return name.slice(entered.length + 1);
    return isOwnedBy(left, name) ? `${left}.${name}` : name;
  };
  const present = Object.entries(link).filter(([, value]) => value !== undefined);
  return Object.fromEntries(present.map(([name, value]) => [renamed(name), value]));
}
