// Run by ./run size, on the page's module as it is shipped.

import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

test("all that the first diagram loads, fonts included, is at most 300 kB gzipped", async ({ page }) => {
  const bodies: Promise<Buffer>[] = [];
  // The manual and the licences come later, and manual.spec.ts checks that they do.
  page.on(
    "response",
    (response) => /(manual\.json|licences\.txt)$/.test(response.url()) || bodies.push(response.body()),
  );
  await page.goto("./", { waitUntil: "networkidle" });
  await expect(page.getByRole("img", { name: /^Forest diagram/ })).toBeVisible();
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes.length).toBeGreaterThan(3);
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`The first load is ${total} bytes, gzipped.`);
  expect(total).toBeLessThanOrEqual(300_000);
});
