// Each form keeps what is typed in it, and work that is running can always be seen and cancelled.

import { expect } from "@playwright/test";
import { button, openPage, pageLink, stopComputingParts, test, textbox, viewLink, withholdAnswers } from "./support";

test("typed numbers stay when a text beside them changes, and when the page is left", async ({ page }) => {
  await page.goto("./#view=family");
  await textbox(page, "From n").fill("3");
  await textbox(page, "To n").fill("5");
  await textbox(page, "Family").fill("x1^n");
  await pageLink(page, "Spheres").click();
  await pageLink(page, "Families").click();
  await expect(textbox(page, "From n")).toHaveValue("3");
  await button(page, "Measure").click();
  // x1ⁿ has length n, since each letter changes the exponent sum of x1 by at most 1.
  await expect(page.getByTestId("family")).toHaveText("x1^n has length 5 at n = 5.");
  await page.goBack();
  await expect(textbox(page, "To n")).toHaveValue("30");
});

test("generators, and the page of a table, stay with the page that they were given on", async ({ page }) => {
  await page.goto("./#view=ball&generators=x0,+x2&page-counts=2");
  await openPage(page, "Experiments", "Families");
  await expect(page.getByRole("row").nth(1).getByRole("cell").first()).toHaveText("1");
  await page.reload();
  await openPage(page, "Subgroups", "Other generators");
  await expect(textbox(page, "Generators")).toHaveValue("x0, x2");
  await openPage(page, "Counting", "Trivial words");
  await expect(textbox(page, "Generators")).toHaveValue("x0, x1");
});

test("work whose form has changed, or whose page is left, can still be seen and cancelled", async ({ page }) => {
  // With no answer from the workers, the work lasts until it is cancelled.
  await withholdAnswers(page, "runExperiment");
  await page.goto("./#view=cogrowth&trivial=52");
  await button(page, "Count").click();
  await expect(button(page, "Cancel")).toBeVisible();
  const cancel = button(page, "Cancel Trivial words, Length 52");
  await expect(cancel).toHaveCount(0);
  await textbox(page, "Generators").fill("x0, x1 ");
  await expect(cancel).toBeVisible();
  await viewLink(page, "Element").click();
  await cancel.click();
  await expect(page.getByText("Still working")).toHaveCount(0);
});

test("Compute is heard while the count is still starting", async ({ page }) => {
  await stopComputingParts(page);
  let press: () => void;
  const isPressed = new Promise<void>((resolve) => {
    press = resolve;
  });
  await page.route(/worker_bg.*wasm$/, (route) => isPressed.then(() => route.continue()));
  await page.goto("./#view=geodesics&last=900");
  await button(page, "Compute").click();
  press();
  await expect(page.getByText(/Terms up to n = 200 of 900; .* left/)).toBeVisible();
  await viewLink(page, "Element").click();
  await expect(button(page, "Cancel g(n) up to n = 900")).toBeVisible();
});

test("a question that cannot be run says why once, and invites no try", async ({ page }) => {
  await page.goto("./#view=cogrowth&trivial=62&generators=x0,x2");
  await expect(page.getByText("which is out of reach for this method")).toBeVisible();
  await expect(button(page, "Count")).toBeDisabled();
  await expect(page.getByText(/command line|start it again|Press Count/)).toHaveCount(0);
  await textbox(page, "Generators").fill("x0, y");
  await textbox(page, "Generators").press("Enter");
  await expect(page.getByText("unknown generator y")).toHaveCount(1);
});

test("the search says how its element was read", async ({ page }) => {
  await page.goto("./#view=ball&find=x1+x0");
  // x1 x0 = x0 x2 is a defining relation.
  await expect(page.getByText("Read as x0 x2, in the generators x0, x1, x2")).toBeVisible();
});
