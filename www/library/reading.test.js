// The tables of texts in tests/data/words, whose README gives their source.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ball, describe, Element, family, length, read } from "../pkg/npm/index.js";

function rows(name) {
  const lines = readFileSync(new URL(`../../tests/data/words/${name}`, import.meta.url), "utf8").split("\n");
  return lines.slice(1, -1).map((line) => line.replaceAll("⏎", "\n").split("\t"));
}

function meaning(text) {
  const { holds, elements } = read(text);
  if (holds !== undefined) return holds ? "holds" : "fails";
  return elements.map((element) => element.normal_form);
}

function expected(result) {
  return ["holds", "fails"].includes(result) ? result : result.split(", ").map((word) => describe(word).normal_form);
}

function readingsOf(call) {
  try {
    call();
  } catch (error) {
    return error.readings.map((reading) => reading.text);
  }
  assert.fail("it was not refused");
}

test("every text is read or refused as the table says", () => {
  for (const [text, result] of rows("cases.tsv")) {
    if (result === "refused") assert.throws(() => read(text), /hint:/, text);
    else assert.deepEqual(meaning(text), expected(result), text);
  }
});

test("a refusal has every reading", () => {
  for (const [text, results] of rows("readings.tsv")) {
    assert.deepEqual(readingsOf(() => read(text)).map(meaning), results.split(" | ").map(expected), text);
  }
  assert.deepEqual(
    readingsOf(() => family("(x0^n, x1)", 1, 3)),
    ["Comm(x0^n, x1)", "{x0^n, x1}"],
  );
});

test("every list of generators gives the ball of its elements", () => {
  for (const [text, list] of rows("generators.tsv")) {
    if (list === "refused") assert.throws(() => ball(2, text), /hint:/, text);
    else assert.equal(ball(3, text).csv, ball(3, list).csv, text);
  }
});

test("a note is a warning where the answer has no place for it", (context) => {
  const warn = context.mock.method(console, "warn", () => {});
  assert.equal(length("x2 # mine") + new Element("x2 # mine").length + length("x2"), 9);
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments[0]),
    Array(2).fill("thompson-f: a comment was skipped"),
  );
});
