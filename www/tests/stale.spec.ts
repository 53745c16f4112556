// An answer never outlives its question: not on the screen, not in print, and not in a file.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { button, downloaded, test, viewLink, withholdAnswers, wordField } from "./support";

test("a figure's dialog saves the element that it was opened on, under that element's name", async ({ page }) => {
  await page.goto("./#word=x1+x0+x1&at=1");
  await button(page, "More ways to save forest diagram").click();
  await expect(page.getByRole("dialog").getByRole("img")).toBeVisible();
  // As Play does behind the dialog.
  await page.evaluate(() => location.assign("#word=x1+x0+x1&at=2"));
  await button(page, "SVG").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save SVG").click()]);
  expect(download.suggestedFilename()).toBe("forest-diagram_x1.svg");
  expect(readFileSync(await download.path(), "utf8")).toMatch(/#word=x1[^+]/);
});

test("the options of the dialog apply to the buttons above the picture", async ({ page }) => {
  await page.goto("./#word=x1");
  const colours = async () => new Set(String(await downloaded(page, "SVG of forest diagram")).match(/#[\da-f]{6}/gi));
  const isGrey = (colour: string) => /^#(..)\1\1$/.test(colour);
  expect([...(await colours())].every(isGrey)).toBe(false);
  await button(page, "More ways to save forest diagram").click();
  await page.getByLabel("Black and white").check();
  await button(page, "Close").click();
  expect([...(await colours())].every(isGrey)).toBe(true);
});

test("a print has the new word's tree pair, though that was out of sight", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 500 });
  await page.goto("./#word=x1");
  const printed = await wordField(page).evaluate(async (box: HTMLTextAreaElement) => {
    await new Promise(requestAnimationFrame);
    box.value = "x1^30";
    box.dispatchEvent(new InputEvent("input"));
    dispatchEvent(new Event("beforeprint"));
    return document.querySelector("[data-testid=treePair] svg").getAttribute("aria-label");
  });
  expect(printed).toContain("Carets in each: 32");
});

test("a print leaves out dynamics that are still those of the last word", async ({ page }) => {
  await page.goto("./#word=x1&view=map");
  const fixedSet = page.getByTestId("fixed-set");
  await expect(fixedSet).toHaveText("[0, 1/2], 1");
  await page.emulateMedia({ media: "print" });
  await expect(fixedSet).toBeVisible();
  await withholdAnswers(page, "dynamics");
  await wordField(page).fill("x0");
  await expect(fixedSet).toBeHidden();
  await page.emulateMedia({ media: null });
});

test("a drawing that is left unfinished is not passed off as the word in the box", async ({ page }) => {
  await page.goto("./#word=x0&draw=trees");
  await button(page, /^Split leaf 0 of the domain/).click();
  await button(page, "Done").click();
  await expect(page.getByTestId("unfinished")).toBeVisible();
  await expect(page.locator(".length")).toContainText("Last length");
  await expect(page.locator(".subject").first()).toContainText("not the drawing");
  await viewLink(page, "Two elements").click();
  await expect(page.getByTestId("comparison")).toContainText("until the drawing of g is finished");
  await button(page, "Discard it").click();
  await expect(page.getByTestId("comparison")).toContainText("the distance is");
});

test("editing starts from the element on show, and keeps the whole word", async ({ page }) => {
  await page.goto("./#word=x1+x1+x0+x1&at=2");
  await button(page, "Edit the diagram").click();
  await expect(wordField(page)).toHaveValue("x1^2");
  await button(page, "Bring it back").click();
  await expect(wordField(page)).toHaveValue("x1 x1 x0 x1");
});
