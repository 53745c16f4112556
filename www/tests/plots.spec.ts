// Plots, messages and files say what is so, and what they are about.

import { writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, downloaded, downloadName, test, textbox } from "./support";

/** The texts of a plot that stick out of it. */
const cutLabels = (page: Page) =>
  page.locator(".plot text").evaluateAll((labels) =>
    labels.flatMap((label) => {
      const [box, frame] = [label.getBoundingClientRect(), label.ownerSVGElement.getBoundingClientRect()];
      return box.left < frame.left - 1 || box.right > frame.right + 1 ? [label.textContent] : [];
    }),
  );

test("the ratio's plot shows its true distance from Guba's bound, with whole labels", async ({ page }) => {
  await page.goto("./#view=growth");
  await textbox(page, "N").fill("520");
  await button(page, "Compute").click();
  await expect(page.getByText("All terms up to n = 520 ")).toBeVisible();
  const plot = page.getByRole("img", { name: /^The distance of the ratio/ });
  for (const from of ["200", "500"]) {
    await textbox(page, "from").fill(from);
    await expect(plot).toHaveAccessibleName(new RegExp(`from n = ${from} to 520`));
    await expect(plot).toContainText("10−16");
    expect(await cutLabels(page)).toEqual([]);
  }
  // As in tests/analysis.rs.
  expect(String(await downloaded(page, "Data of ratios"))).toContain("\n500,1.13408e-16\n");
});

test("a margin grows with its labels", async ({ page }) => {
  const terms = Array.from({ length: 12 }, (_, n) => 12_345_678n ** BigInt(n) * BigInt(n + 1));
  await page.goto(`./#view=analysis&series=file&data=${terms.join(",")}`);
  await expect(page.locator(".plot").first()).toContainText(/\d\d,\d{3},\d{3}/);
  expect(await cutLabels(page)).toEqual([]);
});

test("small integer axes have integer ticks, each once", async ({ page }) => {
  await page.goto("./#view=growth&n=3");
  await expect(page.locator(".plot").first()).toHaveText(/\s1\s+2\s+3\s+n\s/);
  await page.goto("./#view=sample&length=1&count=2");
  const histograms = page.getByRole("img", { name: /^Histogram/ });
  await expect(histograms).toHaveCount(3);
  expect((await histograms.allTextContents()).join("")).not.toContain(".");
});

test("a “from” that is out of range gets a message", async ({ page }) => {
  for (const from of ["0", "200", "many"]) {
    await page.goto(`./#view=growth&from=${from}`);
    await expect(page.getByRole("alert")).toContainText("from 1 to 199");
    await expect(textbox(page, "from")).toHaveValue(from);
  }
  await textbox(page, "from").fill("199");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a failed download is called one, and leaves no trace once a retry works", async ({ page, complaints }) => {
  await page.route("**/worker_bg*.wasm", (route) => route.abort());
  await page.goto("./#view=analysis&series=g&terms=22");
  await expect(page.getByRole("alert")).toContainText("has not been downloaded");
  await expect(page.getByText(/check failed|memory/)).toHaveCount(0);
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.getByText("From g(0), …, g(22).")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
  complaints.length = 0;
});

test("exports name their group, range and seed", async ({ page }) => {
  for (const [link, pressed, name] of [
    ["view=geodesics&group=z2&last=9", "Download CSV", "geodesics-Z2-0-9.csv"],
    ["view=geodesics&group=triangular&last=9", "SVG of roots", "geodesics-triangular-0-9-roots.svg"],
    ["view=growth&n=40&from=7", "PNG of roots", "growth-F-0-40-from-7-roots.png"],
    ["view=sample&length=9&count=20&seed=5", "Download CSV", "sample-F-length-9-count-20-seed-5.csv"],
    ["view=sample&length=9&count=20&seed=6", "Data of width", "sample-F-length-9-count-20-seed-6-width.csv"],
    ["view=analysis&series=g&terms=12", "Data of ratios", "geodesics-F-0-12-ratios.csv"],
  ]) {
    await page.goto(`./?${link}#${link}`);
    expect(await downloadName(page, pressed)).toBe(name);
  }
});

test("the same file can be chosen again after it has changed, and results carry its name", async ({ page }, info) => {
  const path = info.outputPath("mine.txt");
  await page.goto("./#view=analysis&series=file");
  for (const base of [2, 3]) {
    writeFileSync(path, Array.from({ length: 20 }, (_, n) => base ** n).join("\n"));
    await page.getByLabel("Series file").setInputFiles(path);
    await expect(page.getByTestId("last-ratio")).toHaveText(`${base}.000000000000`);
    await expect(page.getByLabel("Series file")).toHaveValue("");
  }
  await expect(page.getByText("From mine.txt.")).toBeVisible();
  expect(await downloadName(page, "SVG of ratios")).toBe("mine-ratios.svg");
  // A plot goes into a paper, and the name of the author's file must not go with it.
  for (const format of ["SVG", "pgfplots"])
    expect(String(await downloaded(page, `${format} of ratios`))).not.toContain("mine");
});

test("on a phone no digit of a table is out of sight", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 660 });
  for (const [link, label] of [
    ["view=growth&page-terms=9", "terms"],
    ["view=geodesics&last=24", "counts"],
  ]) {
    await page.goto(`./#${link}`);
    const table = page.getByRole("region", { name: label, exact: true });
    await expect(table).toContainText(/\d{11}/);
    expect(await table.evaluate((region) => region.scrollWidth - region.clientWidth)).toBe(0);
  }
});

test("numbers may be typed in groups of three, but not with a decimal point", async ({ page }) => {
  await page.goto("./#view=estimates&estimate=5");
  for (const typed of ["10.000", "1,00", "1,000 000"]) {
    await textbox(page, "Geodesics").fill(typed);
    await expect(page.getByRole("alert")).toContainText("whole number");
  }
  await textbox(page, "Geodesics").fill("10,000");
  await button(page, "Estimate").click();
  await expect(page.getByRole("heading", { name: /From 10,000 random geodesics of length 5/ })).toBeVisible();
  await expect(page).toHaveURL(/samples=10000/);
});

test("the mean number of geodesics is g over f", async ({ page }) => {
  await page.goto("./#view=geodesics&last=5");
  // The paper's table: 324/314.
  await expect(page.getByRole("row", { name: /^5 314 324/ })).toContainText("1.031847133758");
});

test("surds have no zero term", async ({ page }) => {
  await page.goto("./#view=why&state=Il2-Ir2");
  const conditions = page.getByRole("region", { name: "conditions at the state" });
  // The base 2/√5 of docs/mathematics/certificate.md.
  await expect(conditions).toContainText("2√5/5");
  await expect(conditions).not.toContainText("(0 +");
});
