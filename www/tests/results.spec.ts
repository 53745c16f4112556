// What has been computed, and the reader's place in it, is not lost.

import { expect, type Page } from "@playwright/test";
import {
  button,
  compute,
  finished,
  length,
  pageLink,
  refuseStorage,
  stopComputingParts,
  test,
  viewLink,
} from "./support";

const historyLength = (page: Page) => page.evaluate(() => history.length);

test("g survives its own group's button, another group, Back, another view and a longer count", async ({ page }) => {
  const upTo210 = page.getByRole("heading", { name: "The exact terms in F, up to n = 210" });
  await refuseStorage(page);
  await page.goto("./#view=geodesics&last=0");
  await compute(page, "210");
  await expect(upTo210).toBeVisible();
  await finished(page, 210);
  await stopComputingParts(page);
  await button(page, "F").click();
  await expect(upTo210).toBeVisible();

  await button(page, "Z²").click();
  await expect(page.getByRole("heading", { name: /The exact terms in Z²/ })).toBeVisible();
  await expect(page).toHaveURL(/group=z2/);
  await page.goBack();
  await expect(upTo210).toBeVisible();

  await pageLink(page, "Elements").click();
  await pageLink(page, "Geodesics").click();
  await expect(upTo210).toBeVisible();

  await compute(page, "2000");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(upTo210).toBeVisible();
  await button(page, "Cancel").click();
  await expect(upTo210).toBeVisible();
});

test("the terms of f survive a longer count and Back, even with no storage", async ({ page }) => {
  await refuseStorage(page);
  await page.goto("./#view=growth");
  await compute(page, "300");
  await finished(page, 300);
  await stopComputingParts(page);
  await compute(page, "5,000");
  await expect(page.getByText("Terms up to n = 300 of 5000")).toBeVisible();
  await expect(page).toHaveURL(/n=5000/);
  await page.goBack();
  await finished(page, 300);
});

test("a search for a recurrence survives a look at another series", async ({ page }) => {
  await page.goto("./#view=analysis&terms=40");
  await button(page, "Search").click();
  const searches = page.getByRole("region", { name: "searches" });
  await expect(searches).toContainText("none exists");
  await button(page, "Geodesics, g").click();
  await expect(page.getByText("From g(0), …, g(200).")).toBeVisible();
  await expect(searches).toHaveCount(0);
  await page.goBack();
  await expect(searches).toContainText("none exists");
});

const storedLasts = (page: Page) =>
  page.evaluate(
    () =>
      new Promise<string[]>((resolve) => {
        indexedDB.open("thompson-f").onsuccess = function () {
          const all = this.result.transaction("growth-parts").objectStore("growth-parts").getAll();
          all.onsuccess = () => resolve([...new Set<string>(all.result.map((part) => part.split("\n")[1]))]);
        };
      }),
  );

test("a tab that counts less does not replace the parts that another has stored meanwhile", async ({
  page,
  context,
}) => {
  // The shorter count has looked in the storage, and is held just before its first part.
  const slower = await context.newPage();
  await slower.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => Object.assign(window, { release: resolve }));
    Worker.prototype.postMessage = function (message, ...rest) {
      if (!message.path?.includes("computePart")) return post.call(this, message, ...rest);
      window.isHeld = true;
      void released.then(() => post.call(this, message, ...rest));
    };
  });
  await slower.goto("./#view=growth");
  await compute(slower, "400");
  await slower.waitForFunction(() => window.isHeld);

  await page.goto("./#view=growth");
  await compute(page, "500");
  await expect(page.getByText("All terms up to n = 500 ")).toBeVisible();
  await slower.evaluate(() => window.release());
  await expect(slower.getByText("All terms up to n = 400 ")).toBeVisible();
  expect(await storedLasts(page)).toEqual(["N 500"]);

  await compute(slower, "600");
  await expect(slower.getByText("All terms up to n = 600 ")).toBeVisible();
  expect(await storedLasts(page)).toEqual(["N 600"]);
});

test("Back from an element of a sample returns to its page of the table, and its place on screen", async ({ page }) => {
  await page.goto("./#view=sample");
  await button(page, "Next").click();
  await button(page, "Next").click();
  await expect(page).toHaveURL(/page-elements=3/);
  const opener = button(page, "Open element 27");
  await opener.scrollIntoViewIfNeeded();
  const top = await page.evaluate(() => scrollY);
  expect(top).toBeGreaterThan(200);
  await opener.click();
  await expect(length(page)).toHaveText("40");
  await expect(page).toHaveURL(/word=/);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expect(opener).toBeInViewport();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
});

for (const link of ["view=growth", "view=geodesics&last=30", "view=why", "view=counting"]) {
  test(`Back returns to the place where #${link} was left`, async ({ page }) => {
    await page.setViewportSize({ width: 800, height: 500 });
    await page.goto(`./#${link}`);
    await expect.poll(() => page.evaluate(() => document.body.scrollHeight)).toBeGreaterThan(1100);
    // In one go, since a page that is still filling moves to keep its content in place.
    await viewLink(page, "Element").evaluate((link) => [scrollTo(0, 400), link.click()]);
    await expect(page).not.toHaveURL(/view=/);
    await page.goBack();
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(400);
  });
}

test("repeating Compute, or clicking the present view, adds no history", async ({ page }) => {
  await page.goto("./#view=geodesics");
  const before = await historyLength(page);
  await button(page, "Compute").click();
  await viewLink(page, "Counting").click();
  await pageLink(page, "Geodesics").click();
  await compute(page, "10");
  await expect(page).toHaveURL(/last=10/);
  await compute(page, " 10");
  await button(page, "F").click();
  await pageLink(page, "Elements").click();
  await expect(page).toHaveURL(/view=growth/);
  expect(await historyLength(page)).toBe(before + 2);
});

test("the focus stays near a button that is disabled or removed", async ({ page }) => {
  await page.goto("./#view=growth");
  await button(page, "Last").press("Enter");
  await expect(page.getByRole("group", { name: "Pages of terms" })).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(button(page, "First")).toBeFocused();

  await stopComputingParts(page);
  await compute(page, "5000");
  await button(page, "Cancel").press("Enter");
  await expect(button(page, "Cancel")).toHaveCount(0);
  await expect(page.locator(".status-line")).toBeFocused();

  await page.goto("./#view=sample");
  await button(page, "Open element 1").press("Enter");
  await expect(length(page)).toHaveText("40");
  expect(await page.evaluate(() => document.activeElement?.closest("main") !== null)).toBe(true);
});
