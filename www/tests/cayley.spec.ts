// The Cayley panel. tests/geodesic_figure.rs checks its mathematics; here the page must show it and respond.

import { expect, type Page } from "@playwright/test";
import { downloaded, length, test, wordField } from "./support";

const panel = (page: Page) => page.getByTestId("geodesics");
const summary = (page: Page) => page.getByTestId("cayley-summary");
/** Half of the relator [x0 x1^-1, x0^-1 x1 x0], so the other half is a second shortest word. */
const HALF_A_RELATOR = "x1+x0^-2+x1^-1+x0";

async function open(page: Page, word: string) {
  await page.goto(`./#view=words&word=${word}`);
  await panel(page).scrollIntoViewIfNeeded();
}

test("two geodesics part and merge, and a click walks to their start", async ({ page }) => {
  await open(page, HALF_A_RELATOR);
  const told = "All 2 shortest paths from the identity to g, of length 5.";
  await expect(summary(page)).toHaveText(told);
  await expect(panel(page).getByRole("img")).toHaveAccessibleName(`Geodesics in the Cayley graph. ${told}`);
  await panel(page).locator("text.ink").getByText("2", { exact: true }).click({ force: true });
  await expect(length(page)).toHaveText("0");
});

test("a lone geodesic gets a relator's loop, of hollow dots that can be walked to", async ({ page }) => {
  await open(page, "1");
  await expect(summary(page)).toContainText("g is the identity. The hollow dots complete a shortest loop from g");
  await expect(panel(page).locator("circle.paper")).toHaveCount(9);
  await panel(page).locator("circle.paper").nth(4).click({ force: true });
  await expect(length(page)).toHaveText("5");
  await wordField(page).fill("x0^3");
  await expect(summary(page)).toContainText("The only shortest path from the identity to g, of length 3. The hollow");
});

test("the arrow keys reach every dot but g, and Enter walks there", async ({ page }) => {
  await open(page, HALF_A_RELATOR);
  await panel(page).focus();
  const offer = page.getByText("press Enter, to multiply by");
  const offers = new Set();
  for (let press = 0; press < 10; press++) {
    await page.keyboard.press("ArrowLeft");
    await expect(panel(page).locator("circle.marked")).toHaveCount(1);
    offers.add(await offer.textContent());
  }
  expect(offers.size).toBe(9);
  await page.keyboard.press("Enter");
  await expect(length(page)).toHaveText("4");
});

test("a long word shows its last steps, and says so", async ({ page }) => {
  await open(page, "x0^100000");
  await expect(summary(page)).toContainText("The last 14 of the 100000 steps to g");
  expect(await panel(page).locator("svg *").count()).toBeLessThan(300);
});

test("the downloads are of the same picture", async ({ page }) => {
  await open(page, HALF_A_RELATOR);
  for (const format of ["SVG", "TikZ"]) {
    expect(String(await downloaded(page, `${format} of cayley graph`))).toContain("All 2 shortest paths");
  }
});
