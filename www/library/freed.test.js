import assert from "node:assert/strict";
import { test } from "node:test";
import { Element, sphere } from "../pkg/npm/index.js";

/** The module's stack has 2²⁰ bytes, and a call that lost any of it would lose at least 16. */
const ENOUGH_TO_USE_UP_THE_STACK = 2 ** 16;

test("a freed element is refused any number of times, and the module goes on working", () => {
  const live = new Element("x0 x1");
  const freed = new Element("x1");
  freed.free();
  for (let count = 0; count < ENOUGH_TO_USE_UP_THE_STACK; count++) {
    assert.throws(() => freed.length, /this element has been freed/);
  }
  for (const use of [() => freed.normalForm, () => freed.dynamics(), () => live.times(freed)]) {
    assert.throws(use, /this element has been freed/);
  }
  assert.equal(live.times(new Element("x1^-1")).normalForm, "x0");
  live.free();
});

test("a freed iterator is refused, and freeing twice does nothing", () => {
  const iterator = sphere(2);
  iterator.free();
  iterator.free();
  assert.throws(() => iterator.next(), /this iterator has been freed/);
});
