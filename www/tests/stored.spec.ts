// What earlier releases saved still opens. tests/data/stored/README.md says what wrote each file.

import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { compute, downloaded, finished, test, wordField } from "./support";

const data = (name: string): string => readFileSync(new URL(`../../tests/data/${name}`, import.meta.url), "utf8");

async function expectShown(page: Page, { text, pictures }: { text: string[]; pictures: string[] }): Promise<void> {
  for (const answer of text) await expect(page.getByText(answer).filter({ visible: true }).first()).toBeVisible();
  for (const name of pictures) await expect(page.getByLabel(name).first()).toBeVisible();
}

for (const saved of JSON.parse(data("stored/links.json"))) {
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

test("the link of dee7ac8 to one's own series asks for a file, and reads it", async ({ page }) => {
  await page.goto("./#view=rate&series=file");
  const file = { name: "series.txt", mimeType: "text/plain", buffer: Buffer.from("1, 4, 12, 36, 108, 314, 906") };
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByText(/\b7 terms/)).toBeVisible();
});

test("the recent words open with their settings", async ({ page }) => {
  await page.addInitScript(
    (words) => localStorage.setItem("thompson-f:recent-words", words),
    data("stored/recent-words.json"),
  );
  await page.goto("./#word=");
  await page.getByText("Recent", { exact: true }).click();
  const words = page.getByRole("list", { name: "Recent words" }).getByRole("button");
  await expect(words).toHaveText(["x1 x0", "A B"]);
  await words.last().click();
  await expect(wordField(page)).toHaveValue("A B");
  await expect(page).toHaveURL(/capitals=generators&action=right$/);
});

/** Where the page keeps the first part of each series. */
const STORED_PARTS = [
  { series: "growth", database: "thompson-f", part: data("stored/growth-300-part-001.txt") },
  { series: "geodesics", database: "thompson-f-geodesics", part: data("stored/geodesics-201-part-001.txt") },
  { series: "bridges", database: "thompson-f-bridges", part: data("stored/bridges-201-part-001.txt") },
];

function storeFirstPart({ series, database, part }: (typeof STORED_PARTS)[number]): Promise<void> {
  return new Promise((resolve) => {
    const request = indexedDB.open(database, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(`${series}-parts`).put(part, 0);
    request.onsuccess = () => resolve(request.result.close());
  });
}

/** Lists in `window.partsAskedFor` the series and the place of each part that a worker is told to compute. */
function watchParts(): void {
  const post = Worker.prototype.postMessage;
  window.partsAskedFor = [];
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.path?.includes("computePart")) {
      const [series, , place] = message.argumentList;
      window.partsAskedFor.push(`${series.value} ${place.value}`);
    }
    post.call(this, message, ...rest);
  };
}

test("a stored part of each series is used, and only the others are computed", async ({ page }) => {
  await page.goto("./");
  for (const stored of STORED_PARTS) await page.evaluate(storeFirstPart, stored);
  await page.evaluate(watchParts);
  await page.goto("./#view=geodesics&last=0");
  await compute(page, 201);
  await finished(page, 201);
  const askedFor = await page.evaluate(() => window.partsAskedFor);
  for (const { series } of STORED_PARTS) {
    expect(askedFor).not.toContain(`${series} 0`);
    expect(askedFor).toContain(`${series} 1`);
  }
  const reference = data("geodesics-0-300.txt").split("\n").slice(0, 202);
  expect(String(await downloaded(page, "Download b-file"))).toBe(`${reference.join("\n")}\n`);
});
