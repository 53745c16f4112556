// The time from an edit of a drawing to its picture. A miss is printed and fails nothing, since machines differ.

import { expect, test } from "@playwright/test";
import { report } from "./report";

const LEAVES = 50;

for (const kind of ["trees", "forests"]) {
  test(`an edit of ${kind} with ${LEAVES} leaves`, async ({ page }) => {
    await page.goto(`./#word=1&draw=${kind}`);
    await expect(page.getByTestId("drawn-normal-form")).toBeVisible();
    const times = await page.evaluate(async (leaves) => {
      let state = 1;
      const handles = (sort: string) => document.querySelectorAll<HTMLElement>(`button[data-key^=${sort}]`);
      const any = (sort: string) => {
        state = (state * 48271) % 2147483647;
        return handles(sort)[state % handles(sort).length];
      };
      const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));
      const picture = () => document.querySelector("[data-testid=editor] svg")?.innerHTML;
      const leavesOf = (half: string) => handles(`split-${half}`).length;
      while (leavesOf("top") < leaves || leavesOf("bottom") < leaves) {
        for (const half of ["top", "bottom"]) {
          any(`split-${half}`)?.click();
          await pause();
        }
      }

      // For trees, every other edit finishes the pair, and so changes the word and the length too.
      const times = [];
      for (let edit = 0; edit < 41; edit++) {
        await pause(200);
        await new Promise(requestAnimationFrame);
        const [handle, before] = [any(edit % 2 ? "split-bottom" : "split-top"), picture()];
        const start = performance.now();
        handle?.click();
        // The click is made at the start of a frame, so a timer runs once that frame is laid out and painted.
        await pause();
        times.push(performance.now() - start);
        if (picture() === before) throw new Error("the picture was not redrawn within the frame");
      }
      return times.slice(1);
    }, LEAVES);
    const sorted = (list: number[]) => list.sort((a, b) => a - b);
    const finishing = sorted(times.filter((_, place) => kind === "forests" || place % 2 === 0));
    report(`edit to picture and word, ${kind}, median`, finishing[finishing.length / 2] ?? Number.NaN, "ms", 16);
    report("  the slowest of 40", Math.max(...times), "ms");
  });
}
