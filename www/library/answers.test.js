// Pictures, samples, comparisons and the certificate, from the npm package.

import assert from "node:assert/strict";
import { test } from "node:test";
import { certify, compare, sample, svg } from "../pkg/npm/index.js";

// As in tests/show_command.rs.
test("each picture says what it shows", () => {
  for (const [picture, description] of [
    ["forest", "Forest diagram of length 1."],
    ["tree-pair", "Carets in each: 2."],
    ["graph", "the unit interval. Breakpoints: 2."],
    ["graph-on-line", "the line. Breakpoints: 0."],
    ["neighbourhood", "Here: 1. Times x0: 2."],
  ]) {
    assert.ok(svg("x0", picture).includes(description), picture);
  }
});

test("pictures and comparisons heed the capitals", () => {
  // x0 has the column L/R, and its inverse R/L.
  assert.match(svg("A", "forest", "generators"), /top label first: LR/);
  assert.match(svg("A", "forest", "inverses"), /top label first: RL/);
  assert.equal(compare("A", "x0", "generators").equal, true);
  const { equal, distance, path } = compare("A", "x0", "inverses");
  assert.deepEqual([equal, distance, path], [false, 2, "x0^2"]);
});

// A seed must give the same in every release. These are what the release dee7ac8 gave.
test("a seed gives the same sample as ever", () => {
  assert.equal(sample(30, 5, 7)[0], "x0^17 x1 x8 x10 x12 x16^2 x20 x22 x24^2 x27 x15^-1 x7^-1");
  assert.ok(sample(100, 1, Number.MAX_SAFE_INTEGER)[0].startsWith("x0^26 x1^6 x2 x16^5 x29 x30^2 x34^7 x36^3 "));
});

// docs/mathematics/certificate.md derives it.
test("the certificate gives its bound", () => {
  assert.equal(certify(), "f(n) ≤ (n + 2)(116365n + 350353)/36 · γ^(n + 2)");
});
