// The views, and what each shows on the first screen.

import { expect } from "@playwright/test";
import { formatLink } from "../src/state/link";
import { openWhole, settledForest, test, VIEWS, viewLink } from "./support";

/** A link, and the selectors of its main answer and its main picture. */
const FIRST_SCREENS = [
  ["view=growth", "[data-testid=upper-bound]", ".plot"],
  ["view=why", ".idea", ".still svg"],
  ["view=analysis", "[data-testid=growth-rate]", ".plot"],
  ["view=shortest", "[data-testid=lesson-count]", ".factor-lesson svg"],
  ["view=geodesics", "[data-testid=proved-rate]", ".plot"],
  ["view=subgroup", "[data-testid=is-f]", ".fitted svg"],
  ["view=sample", "[data-testid=sample]", ".still svg"],
  ["view=estimates", "[data-testid=estimate-f]", "[data-testid=estimate-g]"],
];

for (const [link, ...selectors] of FIRST_SCREENS) {
  test(`#${link} shows its answer and its picture without scrolling`, async ({ page }) => {
    await page.goto(`./#${link}`);
    for (const [width, height] of [
      [1366, 650],
      [390, 664],
    ]) {
      await page.setViewportSize({ width, height });
      for (const selector of selectors) await expect(page.locator(selector).first()).toBeInViewport({ ratio: 0.99 });
    }
  });
}

test("there are six views, and each returns to the page at which it was left", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByRole("navigation", { name: "Views" }).getByRole("link")).toHaveText([
    "Element",
    "Two elements",
    "Subgroups",
    "Counting",
    "Experiments",
    "Learn",
  ]);
  await viewLink(page, "Counting").click();
  await page.getByRole("link", { name: "Why (3 + √5)/2" }).click();
  await viewLink(page, "Learn").click();
  await viewLink(page, "Counting").click();
  await expect(page).toHaveTitle(/^Why/);
});

test("on a phone, a term that has a line to itself says what it is", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto("./#view=growth");
  const term = page.getByRole("row").nth(2).getByRole("cell").last();
  await expect(term).toHaveText("4");
  expect(await term.evaluate((cell) => getComputedStyle(cell, "::before").content)).toBe('"f(n): "');
});

for (const [width, height, word] of [
  [375, 553, undefined],
  [360, 553, "x1 x0^-1 x1^2 x0^-2 x1^-1 x0 x1^-2 x0^-1 x1 x0^3 x1^3 x0^-2 x1^-1 x0^-1 x1^-2 x0^2 x1 x0^-1 x1 x0"],
] as const) {
  test(`at ${width} × ${height} the whole diagram is on the first screen, and no caret is flat`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto(`./${formatLink({ word })}`);
    const forest = page.getByTestId("forest");
    await expect(forest).toBeInViewport({ ratio: 1 });
    const drawn = await settledForest(page);
    // A caret is a line through three points.
    const carets = [...drawn.matchAll(/(?:points="|M )[\d.]+,([\d.]+) [\d.]+,([\d.]+) [\d.]+,([\d.]+)(?="|M)/g)];
    const heights = carets.map(([, left, apex, right]) => Math.max(Math.abs(apex - left), Math.abs(apex - right)));
    expect(heights.length).toBeGreaterThan(3);
    expect(Math.min(...heights)).toBeGreaterThanOrEqual(8);
  });
}

test("at 1024 × 768 both words of a pair are whole, and the stage's sentence is on the first screen", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("./#view=pair");
  await expect(page.getByTestId("stage-sentence")).toBeInViewport({ ratio: 1 });
  expect(await page.locator("#element-g").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
});

test("at 1366 × 768 each page of the Element view is at most two screens long", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  for (const view of VIEWS.slice(0, 4)) {
    await openWhole(page, view);
    expect(await page.evaluate(() => document.documentElement.scrollHeight), view.link).toBeLessThanOrEqual(2 * 768);
  }
});
