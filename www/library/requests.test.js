// The table of requests in tests/data, as npm and the page's worker answer it. The command and Python are held to it too.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as npm from "../pkg/npm/index.js";
import * as worker from "../pkg/worker/worker.js";

worker.initSync({ module: readFileSync(new URL("../pkg/worker/worker_bg.wasm", import.meta.url)) });

const lines = readFileSync(new URL("../../tests/data/requests.tsv", import.meta.url), "utf8").split("\n");
const lastRow = ({ csv }) => csv.trimEnd().split("\n").at(-1);
const ignore = () => {};

const NPM = {
  ball: ({ size, generators, options }) => lastRow(npm.ball(size, generators, null, options)),
  cogrowth: ({ size, generators, options }) => lastRow(npm.cogrowth(size, generators, null, options)),
  family: ({ size, word, options }) => lastRow(npm.family(word, 1, size, null, options)),
  find: ({ size, word, generators, options }) => npm.findWord(word, size, generators, null, options)?.word ?? "none",
  sphere: ({ size }) => [...npm.sphere(size)].length,
  sample: ({ size }) => npm.sample(size, 1, 1)[0],
  growth: ({ size }) => npm.countElements(size).at(-1),
  geodesics: ({ size }) => npm.countGeodesics(size).at(-1),
};

const lastShown = ({ counts }) => counts.rows.at(-1).join();
const run = (experiment, options = {}) => worker.runExperiment(experiment, options, ignore).findings;

/** A term that is below the modulus is its own residue, and the last of those stands above the part's checksum. */
const lastTerm = (series, size) => worker.computePart(series, size, 0, ignore).trimEnd().split("\n").at(-2);

const PAGE = {
  ball: ({ size, generators, options }) => lastShown(run({ kind: "ball", radius: size, generators }, options)),
  cogrowth: ({ size, generators, options }) => lastShown(run({ kind: "cogrowth", last: size, generators }, options)),
  family: ({ size, word, options }) => lastShown(run({ kind: "family", family: word, first: 1, last: size }, options)),
  find: ({ size, word, generators, options }) =>
    run({ kind: "search", radius: size, word, generators }, options).spelling ?? "none",
  sphere: ({ size }) => run({ kind: "sphere", length: size, dead_ends: false }).sphere.members.length,
  sample: ({ size }) => worker.drawSample(size, 1, 1n, ignore).members[0].normal_form,
  growth: ({ size }) => lastTerm("growth", size),
  geodesics: ({ size }) => lastTerm("geodesics", size),
};

for (const [name, frontEnd] of Object.entries({ npm: NPM, "the page": PAGE })) {
  test(`every request has its answer or its refusal in ${name}`, () => {
    for (const line of lines.slice(1, -1)) {
      const [operation, size, word, generators, capitals, expected] = line.split("\t");
      const options = capitals === "-" ? {} : { capitals };
      const ask = () => String(frontEnd[operation]({ size: Number(size), word, generators, options }));
      const [, cause] = expected.split("refused: ");
      if (cause) assert.throws(ask, (error) => error.message.includes(cause), line);
      else assert.equal(ask(), expected, line);
    }
  });
}

test("both bounds on the norm are columns, as in the command's JSON", () => {
  // √4/4, 28^(1/4)/4 and √(28/4)/4, rounded down.
  const [from_root, from_ratio] = [
    ["0.500000000000", "0.575081658447"],
    ["0.500000000000", "0.661437827766"],
  ];
  assert.deepEqual(npm.cogrowth(4).norm_bounds, { n: [2, 4], from_root, from_ratio, from_eigenvalue: from_ratio });
});

test("the notes on the element that is sought come through", () => {
  assert.match(npm.findWord("x1 # mine", 2).notes.join(), /comment/);
});
