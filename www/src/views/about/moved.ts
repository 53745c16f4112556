// Where the text of released manuals has gone, so that a saved link still opens on it.

/**
 * Each old place, as the link's field `manual` names it, with its new one. A section that went with its page and kept its
 * heading needs no entry.
 */
const MOVED = new Map([
  ["guide/drawing", "guide/page:drawing-an-element"],
  ["guide/page:opening-the-csv", "guide/sheets:formats"],
  ["mathematics/geodesic-growth:two-forms", "mathematics/geodesic-growth:cost-and-checks"],
  ["mathematics/geodesics", "mathematics/geodesic-growth:two-slower-methods"],
  ["mathematics/methods:the-tiled-kernel", "mathematics/methods:modular-arithmetic"],
  ["mathematics/series-analysis:growth-rate-exponent-and-amplitude", "mathematics/series-analysis:extrapolation"],
  ["reference/command-line", "reference/operations"],
  ["reference/notation:notes", "reference/notation:one-meaning-or-a-refusal"],
  ["reference/notation:relations-and-lists", "reference/notation:relations-lists-and-names"],
  ["reference/notation:what-is-refused", "reference/notation:one-meaning-or-a-refusal"],
  ["reference/python:counts-and-experiments", "reference/operations:growth"],
  ["reference/series-files", "mathematics/series-analysis:series-files"],
  ["reference/series-files:what-the-analysis-writes", "reference/operations:analyse"],
]);

/** The field that names the same text in this version's manual. */
export function migrated(field: string): string {
  const [page = "", section] = field.split(":");
  const newPage = MOVED.get(page)?.split(":")[0];
  return MOVED.get(field) ?? (newPage ? `${newPage}:${section}` : field);
}
