// The two counts that the page runs on residues, and the terms that they have checked so far.

import type { Remote } from "comlink";
import type { Count } from "./seriesRun";
import type { GrowingElements, GrowingGeodesics, KnownTerms, NewGeodesics, NewTerms, SeriesWord } from "./workerHandle";

/** Each new run starts from these, so that nothing is lost where the browser refuses storage. */
const known: KnownTerms = { growth: [], geodesics: [], bridges: [] };

function remember(series: SeriesWord, terms: string[]): void {
  if (terms.length > known[series].length) known[series] = terms;
}

export const ELEMENTS: Count<Remote<GrowingElements>, NewTerms> = {
  letter: "f",
  series: ["growth"],
  open: (api, last) => api.growingElements(last, known),
  remember: (rows) =>
    remember(
      "growth",
      rows.map((row) => row.value),
    ),
};

export const GEODESICS: Count<Remote<GrowingGeodesics>, NewGeodesics> = {
  letter: "g",
  // A row needs f(n), which is quick, so g can then be shown as it grows.
  series: ["growth", "geodesics", "bridges"],
  open: (api, last) => api.growingGeodesics(last, known),
  remember: (rows, { bridges }) => {
    const [geodesics, elements] = [rows.map((row) => row.geodesics), rows.map((row) => row.elements)];
    remember("geodesics", geodesics);
    remember("growth", elements);
    remember("bridges", bridges);
  },
};
