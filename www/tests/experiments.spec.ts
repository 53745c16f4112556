// Spheres, other generators, cogrowth and families. tests/experiments.rs has the sources of the values.

import { expect } from "@playwright/test";
import { button, downloaded, test, textbox } from "./support";

test("a sphere is listed whole, or only its dead ends", async ({ page }) => {
  await page.goto("./#view=sphere&sphere=5");
  await expect(page.getByTestId("sphere")).toHaveText("314 elements of length 5");
  expect(
    new Set(
      String(await downloaded(page, "Download CSV"))
        .trim()
        .split("\n"),
    ).size,
  ).toBe(1 + 314);
  await textbox(page, "Length").fill("14");
  await expect(page.getByRole("alert")).toContainText("thompson sphere 14");
  await button(page, "Only dead ends").click();
  await expect(page.getByTestId("sphere")).toHaveText("4 dead ends of length 11");
  await textbox(page, "Length").fill("3");
  await button(page, "List").click();
  await expect(page.getByTestId("sphere")).toHaveText("0 dead ends of length 3");
});

test("other generators are read as they are typed, and counted at a click", async ({ page }) => {
  await page.goto("./#view=ball&radius=5");
  await expect(page.getByTestId("ball")).toContainText("1526 of length 5");
  const outlook = page.locator(".outlook").first();
  await textbox(page, "Generators").fill("x1, y");
  await expect(outlook).toContainText("unknown generator y");
  await expect(page.getByTestId("ball")).toHaveCount(0);
  await textbox(page, "Generators").fill("x1, x1^-1");
  await expect(outlook).toContainText("generator 2 is generator 1 or its inverse, so it adds no letter");
  await textbox(page, "Generators").fill("x1, x1 x0^-1");
  await textbox(page, "Generators").press("Enter");
  await expect(page.getByTestId("ball")).toContainText("324 of length 5");
  expect(String(await downloaded(page, "Download CSV"))).toMatch(/^n,sphere,ball,geodesics\n0,1,1,1\n1,4,5,4\n/);

  await textbox(page, "Element").fill("x0");
  await button(page, "Find").click();
  await expect(page.getByTestId("spelling")).toContainText("Its length is 2.");
  await textbox(page, "Radius").fill("20");
  await expect(outlook).toContainText("too much for a page, so use the command line");
});

test("cogrowth gives a bound and no claim, and a long count can be cancelled", async ({ page }) => {
  await page.goto("./#view=cogrowth&trivial=4");
  // √12/4, since these lengths give only √7/4.
  await expect(page.getByTestId("norm")).toContainText("at least 0.866025403784");
  await expect(page.getByText("published record is length 62")).toBeVisible();
  await expect(page.locator(".plot")).toContainText(/amenable.*free group.*published terms end/s);
  await textbox(page, "Length").fill("48");
  await button(page, "Count").click();
  // Haagerup, Haagerup and Ramirez-Solano have 3.60613 for four times this.
  await expect(page.getByTestId("norm")).toContainText("at least 0.90153");
  await textbox(page, "Length").fill("66");
  await expect(page.locator(".outlook")).toContainText(/Estimated memory: about [\d.]+ [MG]B\./);
  await button(page, "Count").click();
  await button(page, "Cancel").click();
  await expect(page.getByText("Press Count to start.")).toBeVisible();
});

test("a family is measured, and a column goes to the analysis", async ({ page }) => {
  await page.goto("./#view=family");
  await textbox(page, "Family").fill("x_{n-2}");
  await expect(page.locator(".outlook")).toContainText("For n = 1");
  await textbox(page, "Family").fill("x_{n+1}");
  await button(page, "Measure").click();
  // x_{n+1} has length 2n + 1, and 2^(n - 1) shortest words.
  await expect(page.getByTestId("family")).toContainText("has length 61 at n = 30");
  await button(page, "Analyse the shortest words").click();
  await expect(page.getByTestId("growth-rate")).toContainText("2");
  await page.goBack();
  await expect(page.getByTestId("family")).toContainText("has length 61");
});

test("each bar of a short histogram has its label", async ({ page }) => {
  await page.goto("./#view=sphere");
  const histogram = page.getByRole("img", { name: /^Histogram. Shortening letters/ });
  await expect(histogram.locator("text", { hasText: /^[12]$/ })).toHaveText(["1", "2"]);
});
