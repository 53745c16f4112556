// Links that name a page which has since been split. No field is lost, so the other parts are one click away.

type Fields = Record<string, string>;

/** The first page of the Element view. A link names it only if its fields would open another. */
const DIAGRAM = "diagram";

/** A page, and the fields that are its own. */
interface Half {
  view: string;
  fields: string[];
}

const SPLIT_PAGES = new Map<string | undefined, [upper: Half, lower: Half]>([
  [
    "rate",
    [
      { view: "why", fields: ["state"] },
      { view: "analysis", fields: ["series", "terms", "data", "column", "first", "fit"] },
    ],
  ],
  [
    "random",
    [
      { view: "sample", fields: ["length", "count", "seed"] },
      { view: "estimates", fields: ["estimate", "samples", "estimate-seed"] },
    ],
  ],
  [
    "geodesics",
    [
      { view: "geodesics", fields: ["last"] },
      { view: "walk", fields: ["walk", "step"] },
    ],
  ],
]);

/** The Element view was one page. A link that names none opens the first of these that it has a field for. */
const ELEMENT_PAGES: { view: string | undefined; fields: string[] }[] = [
  { view: undefined, fields: ["draw"] },
  { view: "class", fields: ["strands"] },
  { view: undefined, fields: ["at", "to"] },
  { view: "map", fields: ["orbit", "map"] },
  { view: "words", fields: ["word-seed"] },
];

function elementPageFor(link: Partial<Fields>): string | undefined {
  return ELEMENT_PAGES.find(({ fields }) => fields.some((name) => link[name] !== undefined))?.view;
}

/** The link with its page named, if reading it back would otherwise open another. */
export function unambiguous(link: Partial<Fields>): Partial<Fields> {
  return link.view === undefined && elementPageFor(link) !== undefined ? { ...link, view: DIAGRAM } : link;
}

/** A link keeps the fields of pages visited before. Under these names they do not turn `geodesics` into the walk. */
const NEW_NAMES = new Map([
  ["walk", "walk-length"],
  ["step", "walk-step"],
]);

/** The link as the page now writes it. It opens the upper half, unless it has fields only for the lower one. */
export function migrated(link: Fields): Fields {
  const renamed = Object.fromEntries(Object.entries(link).map(([name, value]) => [NEW_NAMES.get(name) ?? name, value]));
  const { view, ...others } = renamed;
  if (view === DIAGRAM) return others;
  const elementPage = view ? undefined : elementPageFor(link);
  if (elementPage) return { ...renamed, view: elementPage };
  const halves = SPLIT_PAGES.get(link.view);
  if (!halves) return renamed;
  const wanted = halves.find(({ fields }) => fields.some((name) => name in link)) ?? halves[0];
  return { ...renamed, view: wanted.view };
}
