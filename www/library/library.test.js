import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as library from "../pkg/npm/index.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const rows = (name) =>
  read(`../../tests/data/${name}`)
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));

test("it exports what has been promised, with types that are all real", () => {
  const promised = [
    "Element",
    "ball",
    "certify",
    "cogrowth",
    "compare",
    "compareClosures",
    "conjugacy",
    "constants",
    "countElements",
    "countGeodesics",
    "describe",
    "dynamics",
    "expansion",
    "expectedMemory",
    "family",
    "findWord",
    "knot",
    "length",
    "randomShortestWord",
    "randomWalk",
    "read",
    "sample",
    "sphere",
    "subgroup",
    "subgroupContains",
    "svg",
  ];
  assert.deepEqual(Object.keys(library), promised);
  const types = read("../pkg/npm/index.d.ts").replace(/\/\*[\s\S]*?\*\//g, "");
  assert.doesNotMatch(types, /\bany\b/);
  for (const name of promised) assert.match(types, new RegExp(`export (function|class) ${name}\\b`));
});

test("the types compile, and no two share a name, which TypeScript would merge", () => {
  const [types, tsc] = ["../pkg/npm/index.d.ts", "../node_modules/.bin/tsc"].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  const names = readFileSync(types, "utf8").match(/(?<=^export (interface|type|class) )\w+/gm);
  assert.deepEqual(names, [...new Set(names)]);
  execFileSync(tsc, ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", types], { cwd: tmpdir() });
});

test("lengths and normal forms are those of the reference table", () => {
  for (const [word, length, normalForm] of rows("elements.tsv")) {
    assert.equal(library.length(word), Number(length));
    assert.equal(library.describe(word).normal_form, normalForm);
  }
});

test("counts are the published ones, as big integers", () => {
  const published = rows("published.tsv").slice(0, 21);
  assert.deepEqual(
    library.countElements(20),
    published.map((row) => BigInt(row[1])),
  );
  assert.deepEqual(
    library.countGeodesics(20),
    published.map((row) => BigInt(row[2])),
  );
});

test("geodesics are counted past the merged count's reach, for all elements and for one", () => {
  const reference = read("../../tests/data/geodesics-0-300.txt");
  assert.equal(
    library
      .countGeodesics(300)
      .map((term, n) => `${n} ${term}\n`)
      .join(""),
    reference,
  );
  // xₙ has 2ⁿ⁻² shortest words.
  assert.equal(library.describe("x60").geodesic_count, String(2n ** 58n));
  // As in tests/shortest_words.rs.
  assert.equal(
    library.randomShortestWord("x0^3 x5 x6 x12 x5^-2 x1^-1 x0^-2", 2010),
    "x0^3 x1^-1 x0^-3 x1 x0^-1 x1 x0 x1^-2 x0^-3 x1^-1 x0^-1 x1 x0 x1 x0^4",
  );
});

test("what JavaScript would quietly convert is refused", () => {
  for (const last of [-1, 1.5, Number.NaN, 2 ** 32 + 5, "5", null, undefined]) {
    assert.throws(() => library.countElements(last), /last must be a whole number from 0 to/);
  }
  assert.throws(() => library.length(5), /must be a string/);
  assert.throws(() => library.length("x0^"), /hint:/);
  assert.throws(() => library.svg("x0", "cube"), /forest/);
  assert.throws(() => library.length("[AB^-1, A^-1BA]"), /set the capitals/);
  assert.equal(library.length("[AB^-1, A^-1BA]", "generators"), 0);
});

test("a wrong argument is named, with what is allowed", () => {
  const refusals = [
    [() => library.compare("x0", 5), /second must be a string, .* and not the number 5/],
    [() => library.compare("y", "x0"), /first: unknown generator y/],
    [() => library.read(null), /text must be a string, .* and not null/],
    [() => library.svg("x0"), /picture must be "forest" or .* and not undefined/],
    [() => library.length("x0", "capital"), /capitals must be "inverses" or "generators"/],
    [() => library.length("x0", 0), /options must be .* and not the number 0/],
    [() => library.describe("x0", { action: "up" }), /action must be "left" or "right"/],
    [() => library.describe("x0", { acton: "right" }), /each key of options must be "capitals" or "action"/],
    [() => library.sample(5, 1n, 1), /count must be a whole number from 0 to \d+, and not a value of type bigint/],
  ];
  for (const [call, message] of refusals) assert.throws(call, message);
});

test("relations, lists, notes and the action come through", () => {
  assert.equal(library.read("ab = ba").holds, false);
  assert.equal(library.read("x0, x2").elements[1].length, 3);
  assert.throws(() => library.length("x0, x2"), /second element/);
  assert.match(library.describe("x1 # mine").notes[0], /comment/);
  assert.match(library.compare("x0", "x1 # mine").notes[0], /comment/);
  assert.equal(library.describe("x0", { action: "right" }).leaf_addresses, "00 -> 0, 01 -> 10, 1 -> 11");
});

test("the example in the docs prints what it says", () => {
  const example = [...read("../../docs/reference/javascript.md").matchAll(/```js\n([\s\S]*?)```/g)]
    .map((match) => match[1])
    .join("");
  // Inside the package, its own name resolves to it.
  const options = { cwd: fileURLToPath(new URL("../pkg/npm", import.meta.url)), input: example, encoding: "utf8" };
  const printed = execFileSync(process.execPath, ["--input-type=module"], options);
  const expected = [...example.matchAll(/\/\/ → (.*)/g)].map((match) => `${match[1]}\n`);
  assert.ok(expected.length > 0);
  assert.equal(printed, expected.join(""));
});

// x0 has slope 1/2 at 0 and x1 has slope 1, and x3 is x0^-2 x1 x0^2.
test("conjugacy gives a conjugator or a reason, and the dynamics are exact", () => {
  assert.equal(library.length(`x1^(${library.conjugacy("x1", "x3").conjugator}) x3^-1`), 0);
  assert.match(library.conjugacy("x0", "x1").reason, /^At 0, g has slope 1\/2/);
  assert.deepEqual(library.dynamics("x1").fixed, [
    ["0", "1/2"],
    ["1", "1"],
  ]);
  assert.equal(library.dynamics("x1", { action: "right" }).bumps[0].direction, "right");
});

test("an Element follows the conventions, and refuses what is not one", () => {
  const { Element } = library;
  const [g, h] = [new Element("x0 x1^2"), Element.x(3)];
  assert.ok(g.conjugatedBy(h).equals(h.inverse().times(g).times(h)));
  assert.equal(JSON.stringify(g.commutator(h)), `"${library.describe("[x0 x1^2, x3]").normal_form}"`);
  assert.equal(g.times(h).at("9/10"), g.at(h.at("9/10")));
  assert.equal(Element.x(60).shortestWordCount(), 2n ** 58n);
  assert.equal(g.conjugator(h), undefined);
  assert.throws(() => g.times("x0"), /Element/);
  assert.throws(() => g.pow(0.5), /exponent must be an integer/);
  assert.throws(() => Element.x(0).pow(2 ** 30), /limit of 5000000/);
  assert.equal(g.length, 3);
});

// OEIS A156945 and A246877. x3 is x0^-1 x2 x0, and x_{n+1} has 2^(n - 1) shortest words.
test("the experiments give exact counts, and a listener can cancel them", () => {
  assert.equal(new Set([...library.sphere(5)].map(String)).size, 314);
  assert.equal([...library.sphere(11, "dead-ends")].length, 4);
  assert.deepEqual(library.ball(5).sphere, library.countElements(5));
  assert.equal(library.cogrowth(10).reduced_trivial_words[10], 20n);
  assert.equal(library.findWord("x3", 8, "x0, x1, x2").letters.length, 3);
  assert.equal(library.findWord("x0", 4, "x1, x2"), undefined);
  assert.deepEqual(library.family("x_{n+1}", 1, 3).shortest_words, [1n, 2n, 4n]);
  assert.match(library.ball(1, "x0, a").notes.join(), /is generator 1/);
  assert.throws(() => library.cogrowth(28, null, () => false), /cancelled/);
  assert.throws(() => library.ball(12, null, () => assert.fail("thrown on")), /thrown on/);
  assert.throws(() => library.ball(40), /radius 40 needs .* of memory/);
  assert.ok(library.expectedMemory("ball", 40) > 4e9);
});

test("the constants are the command's", () => {
  // tests/formula.rs has the sources of the values.
  const { amplitude, geodesic_rate, value } = library.constants(4, "1/4");
  assert.deepEqual([amplitude, geodesic_rate, value], ["8.0237", { lower: "2.7062", upper: "2.7063" }, "4.7799"]);
  assert.equal(library.expansion(100).with_c[99].toPrecision(2), "0.00073");
  assert.throws(() => library.constants(4, 0.25), /at must be a string/);
  assert.throws(() => library.constants(4, "1/2"), /less than 1\/γ/);
});

test("subgroups and links are the command's", () => {
  // tests/subgroups.rs and tests/knots.rs have the sources of the values.
  const { is_f, index_in_z2, core } = library.subgroup("x0, x1 x2 x1^-1");
  assert.deepEqual([is_f, index_in_z2, core[3], core[4]], [false, 1, [4, 5], undefined]);
  assert.equal(library.subgroupContains("x0 x1, x1 x2, x2 x3", "x30 x31", 2).contains, "unknown");
  assert.equal(library.compareClosures("x0, x1", "x2, x3").closure_within_other, false);
  const { determinant, pd } = library.knot("x1 x2^-1 x0^-2");
  assert.deepEqual([determinant, pd.length], [3n, 8]);
});

test("a link is escaped as in docs/reference/formats.md, and replaces the fields of its address", () => {
  const link = new library.Element("x0 x1^2").link("https://example.org/my f/#word=x1&at=1");
  assert.equal(link, "https://example.org/my%20f/#word=x0+x1%5E2");
});

test("a random walk ends at the length that it reports", () => {
  const walk = library.randomWalk(500, 1, 7);
  assert.equal(library.length(walk.end), walk.mean_length.at(-1));
  assert.deepEqual([walk.seed, walk.standard_error[1]], [7n, undefined]);
});
