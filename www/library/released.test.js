// The npm package still gives what the release dee7ac8 gave. An object may gain fields, and may not lose or change one.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as library from "../pkg/npm/index.js";

const recorded = (name) => readFileSync(new URL(`../tests/released/dee7ac8/${name}`, import.meta.url), "utf8");

function assertKept(now, released, place) {
  if (released?.$bigint) return assert.equal(now, BigInt(released.$bigint), place);
  if (released?.$undefined) return assert.equal(now, undefined, place);
  if (released === null || typeof released !== "object") return assert.equal(now, released, place);
  assert.equal(Array.isArray(now), Array.isArray(released), place);
  if (Array.isArray(released)) assert.equal(now.length, released.length, place);
  for (const [key, value] of Object.entries(released)) {
    assert.ok(key in now, `${place} has lost ${key}`);
    assertKept(now[key], value, `${place}.${key}`);
  }
}

/** The drawing may improve, so only what it says of itself is kept. */
const descriptionOf = (svg) => /^<svg [^>]*aria-label="([^"]*)"/.exec(svg)[1];

for (const line of recorded("library-calls.jsonl").trimEnd().split("\n")) {
  const { name, inputs, output } = JSON.parse(line);
  test(`${name} of ${JSON.stringify(inputs)} is as released`, () => {
    const now = Reflect.get(library, name)(...inputs);
    assertKept(name === "svg" ? descriptionOf(now) : now, output, name);
  });
}

test("the released example prints what it says", () => {
  const example = recorded("library-example.txt");
  // Inside the package, its own name resolves to it.
  const options = { cwd: fileURLToPath(new URL("../pkg/npm", import.meta.url)), input: example, encoding: "utf8" };
  const printed = execFileSync(process.execPath, ["--input-type=module"], options);
  const expected = [...example.matchAll(/\/\/ → (.*)/g)].map((match) => `${match[1]}\n`);
  assert.equal(expected.length, 6);
  assert.equal(printed, expected.join(""));
});
