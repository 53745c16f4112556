// Each panel and download of the Element view says which element it is about.

import { expect, type Page } from "@playwright/test";
import { button, length, pageLink, test, wordField } from "./support";

/** Four pictures, the facts and the dynamics. */
const PANELS = 3;

async function savedAs(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return download.suggestedFilename();
}

test("while the text is refused, each panel is dimmed and names the element that it shows", async ({ page }) => {
  await page.goto("./#word=x5");
  await expect(length(page)).toHaveText("9");
  await expect(page.locator(".subject")).toHaveCount(0);
  await wordField(page).fill("x5 y");
  await expect(page.locator(".subject")).toHaveText(Array(PANELS).fill("x5: the last word that could be read"));
  await expect(page.locator(".facts").first()).toHaveCSS("opacity", "0.45");
  await expect(page.getByText(/your word/i)).toHaveCount(0);
  expect(await savedAs(page, "SVG of forest diagram")).toBe("forest-diagram_x5.svg");
  // The link holds only the refused text, which is no element at all.
  await page.reload();
  await expect(page.getByText("There is nothing to draw")).toBeVisible();
  await expect(page.locator(".facts, .canvas")).toHaveCount(0);
});

test("in the middle of the timeline, each panel names the part that it shows", async ({ page }) => {
  await page.goto("./#word=x0+x1^3&at=3");
  await expect(page.locator(".subject")).toHaveText(Array(PANELS).fill("x0 x12: 3 of 4 letters"));
  expect(await savedAs(page, "TikZ of tree pair")).toBe("tree-pair_x0_x1^2.tex");
});

test("downloads name their element, and long words that start alike get different names", async ({ page }) => {
  await page.goto("./#word=x1^-1+x0&action=right&map=line");
  await page.getByText("Exact breakpoints").click();
  expect(await savedAs(page, "Download CSV")).toBe("breakpoints-on-the-line_x1^-1_x0_right-action.csv");
  await pageLink(page, "Diagram").click();
  await page.getByText("Other ways to write it").click();
  expect(await savedAs(page, "Download the .aut file")).toBe("element_x1^-1_x0_right-action.aut");
  await pageLink(page, "Map and dynamics").click();
  await wordField(page).fill("(ab)^40");
  const name = await savedAs(page, "SVG of map");
  expect(name).toMatch(/^map_x0_x1_[x01_]{20,40}etc-[\da-f]{8}_right-action\.svg$/);
  await wordField(page).fill("(ab)^41");
  expect(await savedAs(page, "SVG of map")).not.toBe(name);
});

test("the step's sentence and its marked letter do not depend on how the state was reached", async ({ page }) => {
  const shows = async (sentence: RegExp, letters: string[]) => {
    await expect(page.getByTestId("step")).toHaveText(sentence);
    await expect(page.getByTestId("letters").locator("> *")).toHaveText(letters);
  };
  // By definition x0 moves a pointer. The word x2 is spelled x0^-1 x1 x0.
  const onTheLeft = () => shows(/^x0 on the left moves the top pointer/, ["", "x0", "x1"]);
  await page.goto("./#word=x1");
  await button(page, /^x0 on the left/).click();
  await onTheLeft();
  await button(page, /^x0\^-1 on the right/).click();
  await shows(/^x0−1 on the right moves the bottom pointer/, ["x0 x1", "x0−1", ""]);
  await page.goBack();
  await onTheLeft();
  await page.reload();
  await onTheLeft();
  await wordField(page).fill("x2");
  await button(page, "Back").click();
  await shows(/^x1 on the right .* rises by 1/, ["x0−1", "x1", "x0"]);
  await button(page, "Back").click();
  await shows(/^x0−1 on the right .* rises by 1/, ["", "x0−1", "x1 x0"]);
  await wordField(page).fill("x1 x1^-1");
  await shows(/^x1−1 on the right .* falls by 1/, ["x1", "x1−1", ""]);
});

test("the map's value waits for a pause in typing, and is never the last word's", async ({ page }) => {
  await page.goto("./#view=map&word=x0");
  const value = page.getByTestId("value");
  // x0 halves [0, 1/2].
  await expect(value).toHaveText("is 3/16");
  const justAfter = await wordField(page).evaluate(async (box: HTMLTextAreaElement) => {
    box.value = "x0^2";
    box.dispatchEvent(new InputEvent("input"));
    await Promise.resolve();
    return document.querySelector("[data-testid=value]").textContent;
  });
  expect(justAfter).toBe("");
  await expect(value).toHaveText("is 3/32");
});
