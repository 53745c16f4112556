// Every page of the released manuals, with the anchors of its sections. A saved link may name any of them.
// The pages on the code and on its speed are rewritten as those change, so only their names are kept.

export const RELEASED_PLACES: Record<string, string> = {
  architecture: "",
  "guide/drawing": "drawing-an-element multiplying-two-elements",
  "guide/experiments": "a-whole-sphere other-generators cogrowth families the-estimate-of-memory",
  "guide/figures": "options changing-the-styles reopening-a-figure formulas-tables-and-plots how-they-are-checked",
  "guide/long-runs": "memory stopping-and-carrying-on several-machines",
  "guide/page": "one-element two-elements your-own-series three-jobs opening-the-csv hosting-it",
  "guide/what-is-f":
    "maps-of-the-interval trees-and-carets forest-diagrams-and-pointers the-five-labels the-weights a-worked-example what-is-counted",
  "mathematics/certificate":
    "the-idea 1-elements-are-paths 2-two-functions-bound-the-paths 3-the-functions 4-what-is-checked 5-why-that-covers-every-state 6-the-rate-is-no-less what-coq-proves the-check-in-the-product",
  "mathematics/dynamics":
    "fixed-points-and-bumps three-subsets annular-strand-diagrams when-the-answer-is-no when-the-answer-is-yes the-key-of-a-class roots-and-centralisers how-it-is-checked",
  "mathematics/geodesic-growth":
    "results the-recurrence heights marks what-is-kept the-rules two-forms the-lower-bound",
  "mathematics/geodesics": "algorithm-a merging-equal-contexts",
  "mathematics/methods":
    "length-and-shortest-words counting-elements the-dense-recurrence the-tiled-kernel random-elements where-this-departs-from-the-papers-text",
  "mathematics/references": "references",
  "mathematics/series-analysis":
    "growth-rate-exponent-and-amplitude singularities recurrences for-f-alone the-estimate how-often-the-margin-holds rational-generating-functions extrapolation",
  "mathematics/shortest-words":
    "the-formula proof each-letter-is-an-event-at-one-gap the-labels-fix-each-gaps-events a-geodesic-chooses-a-span-for-each-free-gap every-choice-gives-a-geodesic rr-and-ll-gaps a-random-shortest-word what-is-checked-by-computer",
  "reference/command-line":
    "length show relations-and-lists many-words multiply growth geodesics sample-and-estimate sphere-ball-cogrowth-and-family analyse certify",
  "reference/formats":
    "links exports elements-as-files files-of-words certificate-tables pickles work-folders the-pages-storage",
  "reference/javascript": "element",
  "reference/library":
    "elements drawings-and-products-in-stages dynamics-and-conjugacy reading-text long-computations your-own-group",
  "reference/limits": "",
  "reference/notation":
    "what-is-read relations-and-lists transcripts notes maps-that-act-on-the-right capital-letters what-is-refused one-meaning-or-a-refusal relations-lists-and-names brackets-and-commas generators",
  "reference/performance": "",
  "reference/python": "elements counts-and-experiments numbers-and-errors",
  "reference/series-files":
    "long-lines several-columns what-is-refused rounded-terms what-the-analysis-writes the-first-index",
};
