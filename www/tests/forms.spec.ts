// Each form keeps what is typed in it, and work that is running can always be seen and cancelled.

import { expect } from "@playwright/test";
import { button, openPage, pageLink, test, textbox } from "./support";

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
  await pageLink(page, "Families").click();
  await expect(page.getByRole("row").nth(1).getByRole("cell").first()).toHaveText("1");
  await page.reload();
  await pageLink(page, "Other generators").click();
  await expect(textbox(page, "Generators")).toHaveValue("x0, x2");
  await openPage(page, "Counting", "Trivial words");
  await expect(textbox(page, "Generators")).toHaveValue("x0, x1");
});
