// The Learn view: its first lesson, its first screens, and verdicts that are about the present input only.

import { expect, type Page } from "@playwright/test";
import { button, length, openWhole, test, textbox, VIEWS } from "./support";

const forest = (page: Page) => page.getByRole("img", { name: /forest diagram/i }).first();

/** What each page must show without scrolling. */
const FIRST_SCREENS = {
  learn: (page: Page) => [page.getByText("An element of"), page.getByRole("img", { name: /^Graph/ }).last()],
  counting: (page: Page) => [page.getByRole("group", { name: /^The tree/ }), page.getByText("All five conditions")],
  walk: (page: Page) => [forest(page), page.getByTestId("sum"), button(page, "Next geodesic")],
};

for (const [view, parts] of Object.entries(FIRST_SCREENS)) {
  test(`#view=${view} shows its picture and answer at once`, async ({ page }) => {
    await openWhole(
      page,
      VIEWS.find(({ link }) => link === `view=${view}`),
    );
    for (const [width, height] of [
      [1366, 650],
      [390, 664],
    ]) {
      await page.setViewportSize({ width, height });
      for (const part of parts(page)) await expect(part).toBeInViewport({ ratio: 0.99 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}

for (const [view, lengths] of Object.entries({
  // x0 and x1; two words of two letters; a defining relation.
  learn: [1, 1, 2, 2, 0],
  // The manual's worked example, and a dead end.
  lengths: [9, 11],
})) {
  test(`each picture of #view=${view} opens as the same element`, async ({ page }) => {
    await page.goto(`./#view=${view}`);
    const figures = page.getByRole("figure").filter({ has: page.getByRole("img", { name: /^Forest diagram/ }) });
    for (const [at, expected] of lengths.entries()) {
      await expect(figures).toHaveCount(lengths.length);
      const description = await figures.nth(at).getByRole("img").getAttribute("aria-label");
      await figures.nth(at).getByRole("button").click();
      await expect(length(page)).toHaveText(String(expected));
      await expect(page.getByRole("img", { name: description }).first()).toBeVisible();
      await expect(page).toHaveURL(/word=/);
      await page.goBack();
    }
  });
}

test("the paper, its algorithms and d± are explained where they first appear", async ({ page }) => {
  await page.goto("./#view=counting");
  await expect(page.getByText(/Algorithm B/).first()).toContainText(/paper by Elder.*counts the elements/);
  await page.goto("./#view=walk");
  await expect(page.getByText(/Algorithm A/).first()).toContainText(/paper by Elder.*every geodesic of one length/);
  await expect(page.getByText("d− is the set of letters that would shorten")).toBeVisible();
  await expect(page.getByText("d+, the set of those that lengthen it")).toBeVisible();
  await page.getByRole("link", { name: "the paper" }).click();
  await expect(page.getByRole("dialog")).toContainText("Counting elements and geodesics");
});

/** Keeps every question from the workers, until the function that it gives is called. */
async function holdQuestions(page: Page) {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => post.apply(this, message));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  });
  return () => page.evaluate(() => window.release());
}

test("iiii gets no verdict until the worker has loaded", async ({ page }) => {
  const download = page.waitForRequest("**/worker_bg*.wasm");
  const routes = [];
  await page.route("**/worker_bg*.wasm", (route) => void routes.push(route));
  await page.goto("./#view=counting&code=iiii");
  await download;
  await expect(page.getByText("No answer yet")).toHaveCount(3);
  await expect(page.getByText("All five conditions")).toHaveCount(0);
  await routes[0].continue();
  await expect(page.getByText("Condition 1 fails")).toBeVisible();
});

test("a verdict on counting elements goes as soon as its input changes", async ({ page }) => {
  await page.goto("./#view=counting&trace=x1");
  const verdicts = page.getByText(/All five conditions|The running weight|Read as/);
  await expect(verdicts).toHaveCount(3);
  const release = await holdQuestions(page);
  await textbox(page, "Code word").fill("iiii");
  await page.getByRole("button", { name: "Add (N, right, 1) over (R, right, 0)" }).click();
  await textbox(page, "Element").fill("x0^");
  await expect(verdicts).toHaveCount(0);
  await expect(page.getByRole("region", { name: "columns of the element" })).toHaveCount(0);
  await release();
  await expect(page.getByText(/Condition 1 fails|The running weight is 3|This is not read/)).toHaveCount(3);
});

test("the walk's sum goes as soon as another group is chosen", async ({ page }) => {
  await page.goto("./#view=walk&walk-step=324");
  // The paper's table: f(5) = 314 and g(5) = 324.
  await expect(page.getByText("f(5) = 314")).toBeVisible();
  const release = await holdQuestions(page);
  await button(page, "Free group").click();
  await expect(page.getByTestId("sum")).toHaveCount(0);
  await release();
  // There are 4 × 3^4 reduced words of five letters.
  await expect(page.getByText("Geodesic 1 of 324 in the free group")).toBeVisible();
  await expect(page.getByText("a, b and their inverses, with no relation")).toBeVisible();
});

test("each lesson leads to the next, in the order of their links, and the last to the count", async ({ page }) => {
  await page.goto("./#view=learn");
  const links = page.getByRole("navigation", { name: "Pages of Learn" }).getByRole("link");
  await expect(links).toHaveCount(5);
  const titles = await links.allTextContents();
  for (const title of [...titles.slice(1), "Elements"]) {
    await page.getByRole("link", { name: `Next: ${title} →` }).click();
    await expect(page).toHaveTitle(`${title} · Thompson’s group F`);
  }
});

test("the first lesson's words and pictures follow the side on which maps act", async ({ page }) => {
  await page.goto("./#view=learn&action=right");
  await expect(page.getByText("the map f acts first")).toBeVisible();
  await expect(page.getByText("sends [0, 1/4] to [0, 1/2]")).toBeVisible();
  await expect(page.getByRole("img", { name: /Maps act on the right/ })).toHaveCount(9);
});
