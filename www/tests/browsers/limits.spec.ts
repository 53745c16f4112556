// What the page does in a browser that is too old, or whose canvas is small. Chromium plays each part.

import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { downloaded, length, test } from "../support";
import { ONE_FILE } from "./addresses";

const NEEDS = /needs Chrome or Edge 111, Firefox 115, Safari or iOS 16\.4/;
const LACKS = {
  WebAssembly: () => delete window.WebAssembly,
  SIMD: () => Object.assign(WebAssembly, { validate: () => false }),
  "color-mix()": () => Object.assign(CSS, { supports: () => false }),
  "the array methods of ES2023": () => delete Array.prototype.toSorted,
};

for (const [feature, remove] of Object.entries(LACKS)) {
  test(`a browser without ${feature} is told which browsers will do, and nothing else`, async ({ page }) => {
    await page.addInitScript(remove);
    for (const address of ["./", ONE_FILE]) {
      await page.goto(address, { waitUntil: "networkidle" });
      await expect(page.getByRole("alert")).toHaveText(NEEDS);
      await expect(page.locator("#app")).toBeEmpty();
    }
  });
}

test("a browser that cannot parse the main script is told the same", async ({ page, complaints }) => {
  await page.goto("./");
  await expect(length(page)).toBeVisible();
  await expect(page.getByText(NEEDS)).toBeHidden();
  await page.route("**/index-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "a ?! b" }));
  await page.reload();
  await expect(page.getByRole("alert")).toHaveText(NEEDS);
  expect(complaints.splice(0)).toEqual([expect.stringContaining("SyntaxError")]);
});

test("the style sheet has neither nesting nor light-dark(), which the oldest browsers lack", () => {
  const assets = new URL("../../dist/assets/", import.meta.url);
  const sheets = readdirSync(assets).filter((file) => file.endsWith(".css"));
  const css = sheets.map((file) => readFileSync(new URL(file, assets), "utf8")).join("");
  expect(css).toContain("prefers-color-scheme:dark");
  expect(css).not.toMatch(/&|light-dark\(/);
});

test("a PNG is scaled down to the area that Safari can draw, and only then is that said", async ({ page }) => {
  const size = async () => {
    const png = await downloaded(page, "PNG of forest diagram");
    return [png.readUInt32BE(16), png.readUInt32BE(20)];
  };
  await page.goto("./#word=x1");
  // Three times the size of docs/guide/figures/x1-forest.svg.
  expect(await size()).toEqual([3 * 208, 3 * 198]);
  await expect(page.getByText("scaled down")).toHaveCount(0);

  await page.goto("./#word=x1%5E60+x0%5E-1+x1%5E-60");
  await expect(length(page)).not.toHaveText("1");
  const [width, height] = await size();
  expect(width * height).toBeLessThanOrEqual(16_777_216);
  expect(width * height).toBeGreaterThan(16_000_000);
  await expect(page.getByText(`scaled down to ${width} × ${height} pixels`)).toBeVisible();
});
