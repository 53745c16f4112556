// Links that name a page which has since been split in two. No field is lost, so the other half is one click away.

type Fields = Record<string, string>;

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

/** A link keeps the fields of pages visited before. Under these names they do not turn `geodesics` into the walk. */
const NEW_NAMES = new Map([
  ["walk", "walk-length"],
  ["step", "walk-step"],
]);

/** The link as the page now writes it. It opens the upper half, unless it has fields only for the lower one. */
export function migrated(link: Fields): Fields {
  const renamed = Object.fromEntries(Object.entries(link).map(([name, value]) => [NEW_NAMES.get(name) ?? name, value]));
  const halves = SPLIT_PAGES.get(link.view);
  if (!halves) return renamed;
  const wanted = halves.find(({ fields }) => fields.some((name) => name in link)) ?? halves[0];
  return { ...renamed, view: wanted.view };
}
