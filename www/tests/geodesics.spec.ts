import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { expect } from "@playwright/test";
import {
  button,
  compute,
  downloaded,
  editSavedPart,
  finished,
  length,
  referenceRows,
  stopComputingParts,
  test,
  textbox,
} from "./support";

test("the counts are the published ones, and later terms are marked", async ({ page }) => {
  await page.goto("./#view=geodesics&last=22");
  // The paper gives 2.92257….
  await expect(page.getByTestId("upper-bound")).toHaveText(/^2\.92257/);
  await expect(page.getByTestId("proved-rate")).toContainText("2.706287152977 ≤ rate ≤ 2.706287152978");
  const published = referenceRows("published.tsv").slice(0, 23);
  expect(String(await downloaded(page, "Download b-file"))).toBe(published.map(([n, , g]) => `${n} ${g}\n`).join(""));
  await expect(page.getByText("strictly faster")).toHaveCount(0);

  await compute(page, 23);
  await expect(page.getByRole("cell", { name: "computed here and not published" })).toHaveCount(1);
  // g(23) is from a separate program, as in tests/geodesics.rs.
  expect(String(await downloaded(page, "Download CSV"))).toMatch(
    /\n23,49311379696,.*,computed here and not published\n$/,
  );
  await expect(page).toHaveURL(/last=23/);
});

/** The bounds and the estimate are a separate program's, as in tests/geodesic_recurrence.rs. */
test("the rate has both its bounds on each plot, and its estimate stands apart", async ({ page }) => {
  await page.goto("./#view=geodesics");
  await expect(page.getByTestId("lower-bound")).toHaveText(/^2\.706250/);
  await expect(page.locator(".plot").getByText("lower bound 2.70625")).toHaveCount(2);
  await expect(page.locator(".plot").getByText("upper bound")).toHaveCount(2);
  await expect(page.getByText("geodesics grow strictly faster")).toBeVisible();
  // The paper's table: 324/314.
  expect(String(await downloaded(page, "Data of means"))).toContain("\n5,1.031847133758\n");
  await expect(page.getByTestId("rate-estimate")).toHaveText(/^Estimated, not proved: 2\.7062871/, { timeout: 60_000 });
  await expect(page.locator(".headline")).not.toContainText("Estimated");
});

test("heavy work waits for a click, can be cancelled, is stored, and is refused past the limit", async ({ page }) => {
  await page.goto("./#view=geodesics&last=2000");
  await expect(page.getByText("Terms up to n = 200 of 2000. Press Compute for the rest")).toBeVisible();
  await button(page, "Compute").click();
  await expect.poll(() => page.getByRole("progressbar").getAttribute("value")).toMatch(/^0\.\d+/);
  await button(page, "Cancel").click();
  await expect(page.getByText("Press Compute for the rest")).toBeVisible();

  await compute(page, 300);
  await finished(page, 300);
  await stopComputingParts(page);
  await page.reload();
  await finished(page, 300);
  // As in tests/geodesic_recurrence.rs.
  await expect(page.getByTestId("lower-bound")).toHaveText(/^2\.7062858/);
  const reference = readFileSync(new URL("../../tests/data/geodesics-0-300.txt", import.meta.url), "utf8");
  expect(String(await downloaded(page, "Download b-file"))).toBe(reference);
  const lastTerm = Number(reference.trim().split(" ").at(-1));
  expect(Number.parseFloat(await page.getByTestId("upper-bound").innerText())).toBeCloseTo(lastTerm ** (1 / 300), 9);

  await textbox(page, "N").fill("2001");
  await expect(page.getByRole("alert")).toContainText("thompson geodesics 2001 --work");
  await expect(button(page, "Compute")).toBeDisabled();
});

test("a damaged stored part of g is computed again, and a later one is left alone", async ({ page }) => {
  await page.goto("./#view=geodesics&last=0");
  await compute(page, 201);
  await finished(page, 201);
  const part = await editSavedPart(page, "geodesics", 2);
  expect(part).toMatch(/^thompson-f geodesics part, format 1\nN 201\n/);
  await editSavedPart(page, "geodesics", 2, part.replace("\n324\n", "\n325\n"));
  const laterBody = part.replace("format 1", "format 2").replace(/crc32 .*\n/, "");
  const later = `${laterBody}crc32 ${crc32(laterBody).toString(16).padStart(8, "0")}\n`;
  await editSavedPart(page, "geodesics", 3, later);
  await page.reload();
  await compute(page, 201);
  await finished(page, 201);
  await expect.poll(() => editSavedPart(page, "geodesics", 2)).toBe(part);
  expect(await editSavedPart(page, "geodesics", 3)).toBe(later);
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
