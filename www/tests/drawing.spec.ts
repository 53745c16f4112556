// The editor of drawings. Normal forms are read off the trees: a leaf's exponent is the number of left edges that rise
// from it, less any that reaches the right side. Words for forests follow from the moves in docs/guide/what-is-f.md.

import { expect, type Page } from "@playwright/test";
import { button, downloaded, expectNoViolations, length, test, wordField } from "./support";

const status = (page: Page) => page.getByTestId("drawing-status");
const split = (page: Page, leaf: number, half: string) => button(page, `Split leaf ${leaf} of the ${half}`);

/** The domain 10101100100 and the range 11011000100, as the leaves to split in turn. */
const SIX_LEAVES = { domain: [0, 1, 2, 3, 2], range: [0, 1, 0, 1, 1] };
/** The range's leaves 0 and 1 have exponents 1 and 2, and the domain's leaf 2 has 1. Their last carets are common. */
const SIX_LEAVES_WORD = "x0 x1^2 x2^-1";

test("a six-leaf tree pair is copied in eleven clicks, with a hint until it is finished", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto("./");
  await button(page, "Draw a tree pair").click();
  for (const leaf of SIX_LEAVES.domain) await split(page, leaf, "domain").click();
  await expect(status(page)).toHaveText("The domain has 6 leaves and the range has 1. The range needs 5 more.");
  await expect(page.getByText("Last length")).toBeVisible();
  await expect(page).toHaveURL(/drawing=0,10101100100/);
  await page.reload();
  for (const leaf of SIX_LEAVES.range) await split(page, leaf, "range").click();
  await expect(wordField(page)).toHaveValue(SIX_LEAVES_WORD);
  await expect(page.getByTestId("drawn-normal-form")).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByTestId("treePair").getByLabel("Carets in each: 4")).toBeAttached();
  await expectNoViolations(page);
});

test("common carets cancel one at a time, and text that says the same stays as typed", async ({ page }) => {
  // x0, with its first and last leaves split in both trees.
  await page.goto("./#word=a&draw=trees&drawing=111000100,110010100");
  const shaded = page.getByTestId("editor").locator("polygon.marked");
  await expect(status(page)).toContainText("2 common carets");
  await expect(shaded).toHaveCount(4);
  expect(String(await downloaded(page, "TikZ of the drawing"))).toContain("#word=x0&drawing=111000100,110010100");
  await button(page, "Cancel one").click();
  await expect(shaded).toHaveCount(2);
  await button(page, "Cancel one").click();
  await expect(page).toHaveURL(/drawing=11000,10100/);
  await expect(button(page, "Cancel one")).toHaveCount(0);
  await expect(wordField(page)).toHaveValue("a");
});

test("forests are joined, parted, split and pruned, and a pointer is clicked or dragged", async ({ page }) => {
  await page.goto("./#word=1");
  await button(page, "Edit the diagram").click();
  for (const [name, word] of [
    ["Join the trees at leaves 3 and 4 of the top forest", "x1"],
    ["Point at leaf 5 of the top forest", "x0 x1"],
    ["Part the tree between leaves 3 and 4 of the top forest", "x0^2"],
    ["Split leaf 3 of the top forest", "x0^2 x1"],
    ["Prune the caret over leaves 3 to 4 of the top forest", "x0^2"],
  ]) {
    await button(page, name).click();
    await expect(wordField(page), name).toHaveValue(word);
  }
  await button(page, "Point at leaf 5 of the top forest").dragTo(split(page, 2, "top forest"));
  await expect(wordField(page)).toHaveValue("x0^-1");
  await button(page, "Swap").click();
  await expect(wordField(page)).toHaveValue("x0");
  await expectNoViolations(page, "[data-testid=editor]");
  await button(page, "Done").click();
  await expect(page.getByTestId("forest").getByLabel("Forest diagram of length 1")).toBeVisible();
});

test("elements are built by keys alone", async ({ page }) => {
  const press = async (keys: string) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const tabTo = async (name: string, key = "Tab") => {
    const target = button(page, name);
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((one) => one === document.activeElement)) break;
      await press(key);
    }
    await expect(target).toBeFocused();
  };
  await page.goto("./");
  await tabTo("Draw a tree pair");
  await press("Enter");
  await tabTo("Split leaf 0 of the domain");
  await press("Enter ArrowRight Enter End Space Enter");
  await expect(wordField(page)).toHaveValue("x0");
  await press("ArrowUp Enter");
  await expect(split(page, 0, "range")).toBeFocused();
  await expect(status(page)).toContainText("the range has 2");
  await press("z");
  await expect(status(page)).toContainText("Normal form");

  await tabTo("Forests", "Shift+Tab");
  await press("Enter");
  await tabTo("Split leaf 0 of the top forest");
  // The diagram of x0 stands on leaves 2 and 3.
  await press("ArrowDown ArrowRight ArrowRight ArrowRight Enter");
  await expect(button(page, "Part the tree between leaves 3 and 4 of the top forest")).toBeFocused();
  await expect(wordField(page)).toHaveValue("x0 x2");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 664 }, colorScheme: "dark" });

  test("a tree pair and a forest diagram are built by touch, on the first screen", async ({ page }) => {
    await page.goto("./");
    await button(page, "Draw a tree pair").tap();
    for (const half of ["domain", "range"] as const) {
      for (const leaf of SIX_LEAVES[half]) {
        await expect(split(page, leaf, half)).toBeInViewport({ ratio: 0.99 });
        await split(page, leaf, half).tap();
      }
    }
    await expect(wordField(page)).toHaveValue(SIX_LEAVES_WORD);
    await expect(page.getByTestId("drawn-normal-form")).toBeInViewport({ ratio: 0.99 });
    await expectNoViolations(page, "[data-testid=editor]");

    for (const name of ["Forests", "Clear", "Join the trees at leaves 3 and 4 of the bottom forest"]) {
      await button(page, name).tap();
    }
    await button(page, "Point at leaf 2 of the top forest").tap();
    await expect(wordField(page)).toHaveValue("x2^-1 x0^-1");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test("typed text outlasts drawing and a reload, and Undo takes back each edit and the typing over one", async ({
  page,
}) => {
  const typed = "g = a b # from the talk\ng^2";
  await page.goto("./#draw=forests");
  await wordField(page).fill(typed);
  await button(page, "Clear").click();
  await button(page, "Point at leaf 4 of the top forest").click();
  await expect(page).toHaveURL(/word=x0&/);
  await page.reload();
  await button(page, "Bring it back").click();
  await expect(wordField(page)).toHaveValue(typed);
  await expect(length(page)).toHaveText("4");

  await button(page, "Tree pair").click();
  await button(page, "Clear").click();
  await split(page, 0, "range").click();
  await wordField(page).fill("x1");
  await expect(status(page)).toContainText("Normal form x1");
  await button(page, "Undo").click();
  await expect(status(page)).toContainText("The domain has 1 leaf and the range has 2");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(wordField(page)).toHaveValue(typed);
  await button(page, "Redo").click();
  await expect(wordField(page)).toHaveValue("1");
});

test("when maps act on the right, the same picture is the inverse", async ({ page }) => {
  await page.goto("./#action=right");
  await button(page, "Draw a tree pair").click();
  for (const leaf of [0, 1]) await split(page, leaf, "domain").click();
  for (const leaf of [0, 0]) await split(page, leaf, "range").click();
  await expect(wordField(page)).toHaveValue("x0^-1");
});

test("a link's drawing that is damaged, too large or another element is said to be so", async ({ page }) => {
  await page.goto("./#word=x1&draw=trees&drawing=110,0");
  await expect(status(page)).toContainText("That cannot be drawn: a drawing is two trees");
  await page.goto("./#word=x1^300&draw=trees");
  await expect(status(page)).toContainText("up to 200 leaves, and this needs 303");
  await button(page, "Clear").click();
  await expect(split(page, 0, "domain")).toBeVisible();
  await page.goto("./#word=x1&draw=trees&drawing=11000,10100");
  await expect(status(page)).toContainText("The box holds another element");
  await button(page, "Use this one").click();
  await expect(wordField(page)).toHaveValue("x0");
});

test("in a large drawing, the + and − of both halves lie over their discs", async ({ page }) => {
  await page.goto("./#word=x0^8&draw=trees");
  const marks = page.getByTestId("editor").locator(".board svg > path");
  await expect(marks.first()).toBeAttached();
  const looks = await marks.evaluateAll((all) =>
    all.map((mark) => `${mark.classList} ${mark.getAttribute("stroke-width")}`),
  );
  // A disc is a stroke as wide as itself.
  for (const half of ["top", "bottom"]) {
    expect(looks).toContain(`${half} 17`);
    expect(looks.indexOf(`${half} 17`)).toBeLessThan(looks.indexOf("paper 1.8"));
    expect(looks.indexOf(`${half} 14`)).toBeLessThan(looks.indexOf("paper 11.8"));
  }
});
