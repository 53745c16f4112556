// Relations, lists, notes, the other forms and the right action. Expected values are from the generators' definitions.

import { expect } from "@playwright/test";
import { button, downloaded, length, pageLink, test, textbox, wordField } from "./support";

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
  await page.getByRole("link", { name: "Counting by columns" }).click();
  await expect(page.getByRole("region", { name: "Any element’s path" })).toContainText("was skipped");
});

test("what is assumed is said under a second word too", async ({ page }) => {
  await page.goto(`./#to=${encodeURIComponent("x1 # mine")}`);
  await expect(page.getByText("a comment was skipped")).toBeVisible();
});

test("a link that has two readings opens whole, and each reading is a button", async ({ page }) => {
  const text = "(x0*x1, x1^2) # ours";
  await page.goto(`./#word=${encodeURIComponent(text)}`);
  await expect(wordField(page)).toHaveValue(text);
  await expect(length(page)).toHaveText("");
  await button(page, /^Read as a list/).click();
  await expect(wordField(page)).toHaveValue("{x0*x1, x1^2} # ours");
  await expect(wordField(page)).toBeFocused();
  await expect(button(page, /^Open element/)).toHaveCount(2);
  await button(page, "Undo").click();
  await button(page, /^Read as a commutator/).click();
  await expect(wordField(page)).toHaveValue("Comm(x0*x1, x1^2) # ours");
});

test("an empty word is no element, and the identity is a click away", async ({ page }) => {
  await page.goto("./#word=");
  await button(page, /^Read as the identity/).click();
  await expect(length(page)).toHaveText("0");
});

for (const [link, label] of [
  ["view=pair", "h"],
  ["to=x0", "Compare with"],
  ["view=ball", "Element"],
  ["view=counting", "Element"],
  ["view=shortest", "Element"],
] as const) {
  test(`two lines in “${label}” at #${link} are not joined until that is chosen`, async ({ page }) => {
    await page.goto(`./#${link}`);
    await textbox(page, label).fill("x0 x1\nx1");
    await button(page, /^Read as a product/).click();
    await expect(textbox(page, label)).toHaveValue("x0 x1 x1");
  });
}

test("a family's readings keep its n", async ({ page }) => {
  await page.goto(`./#view=family&family=${encodeURIComponent("(x0^n, x_{n+1})")}`);
  await button(page, /^Read as a commutator/).click();
  await expect(textbox(page, "Family")).toHaveValue("Comm(x0^n, x_{n+1})");
});

// f(3) = 36, from tests/data/published.tsv.
test("generators may be in brackets, or one a line", async ({ page }) => {
  for (const generators of ["[x0, x1]", "x0\nx1", "⟨a, b⟩"]) {
    await page.goto("./#view=ball&radius=2");
    await textbox(page, "Generators").fill(generators);
    await textbox(page, "Radius").fill("3");
    await textbox(page, "Generators").press("Enter");
    await expect(page.getByTestId("ball")).toContainText("36 of length 3");
  }
});

test("the right action inverts each map, and is kept in the link", async ({ page }) => {
  await page.goto("./#word=x0");
  await page.getByText("Settings: fg = f∘g, so g acts first").click();
  await page.getByRole("combobox", { name: "Side on which maps act" }).selectOption("right");
  await expect(page.getByText("fg = g∘f, so f acts first")).toBeVisible();
  await expect(page).toHaveURL(/action=right/);
  await page.reload();
  await expect(page.locator(".guide")).toContainText("leaves of the top forest to those of the bottom");
  await page.getByText("Other ways to write it").click();
  await expect(page.getByText("((oo)o) -> (o(oo))")).toBeVisible();
  expect(String(await downloaded(page, "TikZ of tree pair"))).toContain("#word=x0&action=right");
  await pageLink(page, "Map and dynamics").click();
  await page.getByLabel("Value at").fill("1/4");
  await expect(page.getByTestId("value")).toHaveText("is 1/2");
  await page.getByText("Exact breakpoints").click();
  expect(String(await downloaded(page, "Download CSV"))).toContain("\n1/4,1/2,right\n");
});
