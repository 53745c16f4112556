// Links and stored parts from the release dee7ac8 still give its answers, wherever the page now puts them.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { downloaded, test } from "./support";

const recorded = (name: string) =>
  JSON.parse(readFileSync(new URL(`released/dee7ac8/${name}`, import.meta.url), "utf8"));

async function expectShown(page: Page, { text, pictures }: { text: string[]; pictures: string[] }): Promise<void> {
  for (const answer of text) await expect(page.getByText(answer).filter({ visible: true }).first()).toBeVisible();
  for (const name of pictures) await expect(page.getByLabel(name).first()).toBeVisible();
}

for (const saved of recorded("links.json")) {
  test(`the link #${saved.link} shows the same answers`, async ({ page }) => {
    await page.goto(`./#${saved.link}`);
    await expectShown(page, saved);
    if (!saved.other_half) return;
    for (const name of saved.other_half.clicks) {
      await page.getByRole("navigation").getByRole("link", { name, exact: true }).click();
    }
    await expectShown(page, saved.other_half);
  });
}

test("the released link to one's own series asks for a file, and reads it", async ({ page }) => {
  await page.goto("./#view=rate&series=file");
  const file = { name: "series.txt", mimeType: "text/plain", buffer: Buffer.from("1, 4, 12, 36, 108, 314, 906") };
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByText(/\b7 terms/)).toBeVisible();
});

async function fillStorage(page: Page, dump) {
  await page.goto("./");
  await page.evaluate(
    ({ database, version, store, entries }) =>
      new Promise((resolve) => {
        const request = indexedDB.open(database, version);
        request.onupgradeneeded = () => {
          const parts = request.result.createObjectStore(store);
          for (const [key, part] of entries) parts.put(part, key);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    dump,
  );
}

/** Counts to 300, and gives the number of parts that workers were asked for. */
async function partsComputed(page: Page) {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.partsAskedFor = 0;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.includes("computePart")) window.partsAskedFor += 1;
      post.call(this, message, ...rest);
    };
    location.assign("#view=growth&n=300");
  });
  // On a slow machine even one part waits for a click.
  const bound = page.getByText("2.636269895605").first();
  const offer = page.getByText("Press Compute");
  await expect(bound.or(offer).first()).toBeVisible();
  if (await offer.isVisible()) await page.getByRole("button", { name: "Compute" }).click();
  await expect(bound).toBeVisible();
  // The b-file that the released page gave.
  const digest = createHash("sha256").update(await downloaded(page, "Download b-file"));
  expect(digest.digest("hex")).toBe("0dae83ed40a314806aa6865cf914954a4fcfee6c0b2d22f9862c694ff4686513");
  return page.evaluate(() => window.partsAskedFor);
}

test("the parts that the release stored are used, and none is computed again", async ({ page }) => {
  await fillStorage(page, recorded("storage.json"));
  expect(await partsComputed(page)).toBe(0);
});

test("of the parts that the release stored, only a missing one is computed", async ({ page }) => {
  const dump = recorded("storage.json");
  await fillStorage(page, { ...dump, entries: dump.entries.slice(1) });
  expect(await partsComputed(page)).toBe(1);
});
