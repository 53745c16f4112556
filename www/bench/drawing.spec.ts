// The time from an edit of a drawing to its picture. A miss is printed and fails nothing, since machines differ.

import { expect, test } from "@playwright/test";
import { report } from "./report";

const LEAVES = 50;

let state = 1;

function randomBelow(bound: number): number {
  state = (state * 48271) % 2147483647;
  return state % bound;
}

function randomTree(leaves: number): string {
  if (leaves === 1) return "0";
  const left = 1 + randomBelow(leaves - 1);
  return `1${randomTree(left)}${randomTree(leaves - left)}`;
}

/** Trees of five leaves, with the pointer on the third. */
function randomForest(leaves: number): string {
  return Array.from({ length: leaves / 5 }, (_, place) => (place === 2 ? "p" : "") + randomTree(5)).join(".");
}

for (const [kind, half] of [
  ["trees", randomTree],
  ["forests", randomForest],
] as const) {
  test(`an edit of ${kind} with ${LEAVES} leaves`, async ({ page }) => {
    await page.goto(`./#word=1&draw=${kind}&drawing=${half(LEAVES)},${half(LEAVES)}`);
    await page.getByRole("button", { name: "Use this one" }).click();
    await expect(page.getByTestId("length")).not.toHaveText("0");
    const times = await page.evaluate(async () => {
      const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));
      const find = (selector: string) => document.querySelector(selector) as HTMLElement;
      const picture = () => find("[data-testid=editor] .sheet svg").innerHTML;
      const word = () => (find("#word") as HTMLTextAreaElement).value;
      /** The discs of a half's leaves are the widest strokes in its colour. */
      const leaves = (colour: string) =>
        (find(`.sheet path.${colour}[stroke-width="17"]`).getAttribute("d") ?? "").match(/[\d.]+,[\d.]+/g) ?? [];

      const times = [];
      for (let edit = 0; edit < 82; edit++) {
        // Five edits a second. Two splits, and then both are undone, so that the size stays.
        await pause(200);
        const toolbar = find(".sheet [role=toolbar]");
        const places = leaves(edit % 2 ? "bottom" : "top");
        const [x = 0, y = 0] = (places[1 + ((edit * 7) % 45)] ?? "").split(",").map(Number);
        find(".editor .board").scrollLeft = x - 400;
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        const { left, top } = toolbar.getBoundingClientRect();
        const [before, wordBefore, start] = [picture(), word(), performance.now()];
        toolbar.dispatchEvent(new MouseEvent("click", { detail: 1, clientX: left + x, clientY: top + y }));
        // The click is made at the start of a frame, so a timer runs once that frame is laid out and painted.
        await pause();
        const time = performance.now() - start;
        if (picture() === before) throw new Error("the picture was not redrawn within the frame");
        // An edit that leaves a tree pair unfinished has less to redraw, and is not counted.
        if (word() !== wordBefore) times.push(time);
        for (const key of edit % 2 ? "zz" : "") dispatchEvent(new KeyboardEvent("keydown", { key }));
      }
      return times.slice(1).sort((a, b) => a - b);
    });
    report(`edit to picture and word, ${kind}, median`, times[times.length >> 1] ?? Number.NaN, "ms", 16);
    report(`  the slowest of ${times.length}`, times.at(-1) ?? Number.NaN, "ms");
  });
}
