import { crc32 } from "node:zlib";
import { expect } from "@playwright/test";
import { button, downloaded, length, test, textbox } from "./support";

test("a sample is the native one, and its members open", async ({ page }) => {
  await page.goto("./#view=sample&length=30&count=100&seed=2010");
  const rows = String(await downloaded(page, "Download CSV"))
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  // The checksum that src/growth/sampler.rs pins for this seed.
  expect(crc32(rows.map((row) => row[0]).join("\n"))).toBe(3_686_874_597);

  const narrowest = Math.min(...rows.map((row) => Number(row[3])));
  const count = rows.filter((row) => Number(row[3]) === narrowest).length;
  expect(String(await downloaded(page, "Data of width"))).toContain(`width,elements\n${narrowest},${count}\n`);
  await expect(page.getByRole("img", { name: /^Histogram/ })).toHaveCount(3);

  await button(page, "Open element 7").click();
  await expect(length(page)).toHaveText("30");
  await expect(textbox(page, "Word")).toHaveValue(rows[6][0]);
});

test("a large sample waits for a click, and a wrong field is named", async ({ page }) => {
  await page.goto("./#view=sample&length=200&count=20");
  await expect(page.getByText("Press Draw to start")).toBeVisible();
  await button(page, "Draw").click();
  await expect(page.getByRole("img", { name: /Forest diagram of length 200/ })).toBeVisible();
  await textbox(page, "How many").fill("0");
  await expect(page.getByRole("alert")).toHaveText("How many must be a whole number from 1 to 10,000.");
});

test("an estimate comes with its error, and with a warning when it cannot be trusted", async ({ page }) => {
  await page.goto("./#view=estimates&estimate=20&samples=50000");
  // The paper's table: f(20) = 1257901236.
  await expect(page.getByTestId("estimate-f")).toHaveText(/^1\.2[3-8]\d+ × 109 ± \d\.\d+ × 106$/);
  await expect(page.getByText("too uneven")).toHaveCount(0);
  await textbox(page, "n").fill("200");
  await textbox(page, "Geodesics").fill("500");
  await button(page, "Estimate").click();
  await expect(page.getByText("too uneven")).toHaveCount(2);
});

test("an estimate says when it had too few words, or none that lived", async ({ page }) => {
  await page.goto("./#view=estimates&estimate=3&samples=50");
  await expect(page.getByText("too few for this to be trusted")).toHaveCount(2);
  await page.goto("./#view=estimates&estimate=10000&samples=2");
  await expect(page.getByText("every word met a dead end")).toHaveCount(2);
  await expect(page.getByTestId("estimate-f")).toHaveCount(0);
});
