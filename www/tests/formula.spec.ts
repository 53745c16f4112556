// The page of the closed form. tests/formula.rs has the sources of the values.

import { expect } from "@playwright/test";
import { button, test, textbox } from "./support";

test("the questions are answered, and each term is switched on in turn", async ({ page }) => {
  await page.goto("./#view=formula&expanded=100&with=a");
  await expect(page.getByTestId("amplitude")).toHaveText("8.023741870206…");
  await expect(page.locator(".questions")).toContainText("between 2.706287152977 and 2.706287152978");
  const errors = page.locator(".plot svg").first();
  await expect(errors).toHaveAttribute("aria-label", /At n = 100 it is (1\.9[5-9]|2\.0[0-4])\d*e-3/);
  await button(page, "A, B and C").click();
  await expect(errors).toHaveAttribute("aria-label", /At n = 100 it is 7\.[23]\d*e-4/);
  await expect(page.locator(".singularities li")).toHaveCount(8);
  await expect(page.locator("math").first()).toBeHidden();
  await page.locator("summary", { hasText: "The formula" }).click();
  await expect(page.locator("math mfrac").first()).toBeVisible();
});

test("the series is summed at a point, and a point past its radius is refused", async ({ page }) => {
  await page.goto("./#view=formula&expanded=1&digits=6&point=0.4");
  await button(page, "Compute").click();
  await expect(page.getByText("where the series stops converging")).toBeVisible();
  await textbox(page, "Point t").fill("1/4");
  await button(page, "Compute").click();
  await expect(page.getByTestId("constants")).toContainText(/8\.023741.*2\.706288.*at 1\/4.*4\.779987/);
});
