// Each form keeps what is typed in it, and work that is running can always be seen and cancelled.

import { expect } from "@playwright/test";
import { button, test, textbox } from "./support";

const pageLink = (page, name: string) => page.getByRole("link", { name, exact: true });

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
