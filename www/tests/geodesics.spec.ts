import { expect } from "@playwright/test";
import { button, downloaded, length, referenceRows, test, textbox } from "./support";

test("the counts are the published ones, and later terms are marked", async ({ page }) => {
  await page.goto("./#view=geodesics");
  // The paper gives 2.92257….
  await expect(page.getByTestId("upper-bound")).toHaveText(/^2\.92257/);
  await expect(page.locator(".plot").getByText("Guba’s bound")).toBeVisible();
  const published = referenceRows("published.tsv").slice(0, 23);
  expect(String(await downloaded(page, "Download b-file"))).toBe(published.map(([n, , g]) => `${n} ${g}\n`).join(""));

  await textbox(page, "N").fill("23");
  await button(page, "Compute").click();
  await expect(page.getByRole("cell", { name: "computed here and not published" })).toHaveCount(1);
  // g(23) is from a separate program, as in tests/geodesics.rs.
  expect(String(await downloaded(page, "Download CSV"))).toMatch(
    /\n23,49311379696,.*,computed here and not published\n$/,
  );
  await expect(page).toHaveURL(/last=23/);
});

test("heavy work waits for a click, can be cancelled, and is refused past the limit", async ({ page }) => {
  await page.goto("./#view=geodesics&last=30");
  await expect(page.getByText("Press Compute to start")).toBeVisible();
  await button(page, "Compute").click();
  await expect.poll(() => page.getByRole("progressbar").getAttribute("value")).toMatch(/^0\.\d+/);
  await button(page, "Cancel").click();
  await expect(page.getByText("Press Compute to start")).toBeVisible();
  await textbox(page, "N").fill("36");
  await expect(page.getByRole("alert")).toContainText(/about [\d.]+ GB of memory.*thompson geodesics 36/);
  await expect(button(page, "Compute")).toBeDisabled();
});

test("the walk's running sum ends on the number of elements", async ({ page }) => {
  await page.goto("./#view=walk");
  await button(page, "Next fraction").click();
  await expect(page.getByTestId("weight")).toHaveText("1/2");
  await expect(page.getByTestId("sum")).toHaveText(/^\d+ \+ 1\/2$/);
  await button(page, "End").click();
  // The paper's table: f(5) = 314 and g(5) = 324.
  await expect(page.getByText("Geodesic 324 of 324")).toBeVisible();
  await expect(page.getByTestId("sum")).toHaveText("314");
  await button(page, "Open in the Element view").click();
  await expect(length(page)).toHaveText("5");

  await expect(page).toHaveURL(/word=/);
  await page.goBack();
  await button(page, "Triangular Z²").click();
  await expect(page.getByText("Geodesic 1 of 186")).toBeVisible();
  await button(page, "End").click();
  // A hexagon of side n has 6n points on its edge, and 6·2ⁿ − 6 geodesics reach them.
  await expect(page.getByTestId("sum")).toHaveText("30");
});
