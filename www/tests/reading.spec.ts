// Relations, lists, notes, the other forms and the right action. Expected values are from the generators' definitions.

import { expect } from "@playwright/test";
import { button, downloaded, length, test, wordField } from "./support";

test("a relation is checked, and both sides are drawn when it fails", async ({ page }) => {
  await page.goto("./#word=x_3x_1+=+x_1x_4");
  await expect(page.getByTestId("several")).toContainText("The relation holds");
  await wordField(page).fill("ab = ba");
  await expect(page.getByTestId("several")).toContainText("The relation fails");
  await expect(page.getByRole("region", { name: "Relation" }).getByRole("img")).toHaveCount(2);
});

test("a row of a list opens, and Back or Undo returns to the list", async ({ page }) => {
  const list = "x_0x_1, x_1x_2, x_2x_3";
  await page.goto(`./#word=${encodeURIComponent(list)}`);
  await button(page, "Open element 3").click();
  await expect(length(page)).toHaveText("6");
  await expect(page).toHaveURL(/x2\+x3/);
  await page.goBack();
  await expect(wordField(page)).toHaveValue(list);
  await button(page, "Open element 2").click();
  await expect(length(page)).toHaveText("4");
  await button(page, "Undo").click();
  await expect(wordField(page)).toHaveValue(list);
});

test("what is skipped or assumed is said under each field", async ({ page }) => {
  await page.goto("./");
  await wordField(page).fill("sage: x0*x1\nx0*x1");
  await expect(length(page)).toHaveText("2");
  await expect(page.locator("#word-reading")).toContainText("was skipped");
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Counting elements" }).click();
  await expect(page.getByRole("region", { name: "Any element’s path" })).toContainText("was skipped");
});

test("what is assumed is said under a second word too", async ({ page }) => {
  await page.goto(`./#to=${encodeURIComponent("x1 # mine")}`);
  await expect(page.getByText("a comment was skipped")).toBeVisible();
});

test("the right action inverts each map, and is kept in the link", async ({ page }) => {
  await page.goto("./#word=x0");
  await page.getByText("Settings: fg = f∘g, so g acts first").click();
  await page.getByRole("combobox", { name: "Side on which maps act" }).selectOption("right");
  await expect(page.getByText("fg = g∘f, so f acts first")).toBeVisible();
  await expect(page).toHaveURL(/action=right/);
  await page.getByLabel("Value at").fill("1/4");
  await expect(page.getByTestId("value")).toHaveText("is 1/2");
  await page.reload();
  await expect(page.getByTestId("column-rule")).toContainText("leaves of the top forest to those of the bottom");
  await page.getByText("Other ways to write it").click();
  await expect(page.getByText("((oo)o) -> (o(oo))")).toBeVisible();
  expect(String(await downloaded(page, "TikZ of tree pair"))).toContain("#word=x0&action=right");
  await page.getByText("Exact breakpoints").click();
  expect(String(await downloaded(page, "Download for a spreadsheet"))).toContain("\n1,4,1,2,right\n");
});
