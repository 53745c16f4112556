// Where a gap with each of the five labels lies.

export const GAP_LABELS: Record<string, string> = {
  I: "inside a tree, with no caret just to its right",
  N: "inside a tree, just left of a caret",
  L: "between trees, left of the pointer",
  R: "between trees, right of the pointer, with no caret just to its right",
  X: "between trees, right of the pointer, just left of a caret",
};
