import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { test as base } from "./tab";

/** Any test fails if the page logs an error, or asks another site for anything. */
export const test = base.extend<{ complaints: string[] }>({
  // An animation redraws its picture in every frame. The specs that are about motion ask for it.
  reducedMotion: "reduce",
  complaints: [
    async ({ page, baseURL }, use) => {
      const complaints: string[] = [];
      const listeners = Object.entries({
        pageerror: (error) => complaints.push(String(error)),
        console: (message) => message.type() === "error" && complaints.push(message.text()),
        request: (request) => {
          if (/^http/.test(request.url()) && !request.url().startsWith(baseURL ?? "")) complaints.push(request.url());
        },
      });
      for (const [event, listener] of listeners) page.on(event, listener);
      await use(complaints);
      for (const [event, listener] of listeners) page.off(event, listener);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export const textbox = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
export const wordField = (page: Page) => textbox(page, "Word");
export const length = (page: Page) => page.getByTestId("length");
export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export const viewLink = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Views" }).getByRole("link", { name, exact: true });

export const pageLink = (page: Page, name: string) =>
  page.getByRole("navigation", { name: /^Pages of/ }).getByRole("link", { name, exact: true });

/** The forest diagram's markup, once the fonts and the entry above it have fixed its size. */
export function settledForest(page: Page): Promise<string> {
  return page.getByTestId("forest").evaluate(async (forest) => {
    await document.fonts.ready;
    // Sizes are observed in one frame, and drawn to by the next.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    return forest.innerHTML;
  });
}

export async function openPage(page: Page, view: string, name: string) {
  await viewLink(page, view).click();
  await pageLink(page, name).click();
}

export async function openExample(page: Page, title: string) {
  await page.getByText("Examples", { exact: true }).click();
  await button(page, new RegExp(`^${title}`)).click();
}

export async function downloadName(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return download.suggestedFilename();
}

export async function downloaded(page: Page, name: string): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

export async function compute(page: Page, last: number | string) {
  await textbox(page, "N").fill(String(last));
  await button(page, "Compute").click();
}

export const finished = (page: Page, last: number) =>
  expect(page.getByText(`All terms up to n = ${last} `)).toBeVisible({ timeout: 100_000 });

export async function refuseStorage(page: Page) {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("refused", "SecurityError");
    };
  });
}

/** From now on, reloads included, no worker is asked this. So work that needs it lasts until it is cancelled. */
export async function withholdAnswers(page: Page, question: string) {
  const withhold = (question: string) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (!message.path?.includes(question)) post.call(this, message, ...rest);
    };
  };
  await page.addInitScript(withhold, question);
  await page.evaluate(withhold, question);
}

export const stopComputingParts = (page: Page) => withholdAnswers(page, "computePart");

/** Gives the text that was stored, and puts `text` in its place if there is one. */
export function editSavedPart(page: Page, series: string, place: number, text?: string) {
  return page.evaluate(
    ([series, place, text]) =>
      new Promise<string>((resolve) => {
        indexedDB.open(series === "growth" ? "thompson-f" : `thompson-f-${series}`).onsuccess = function () {
          const transaction = this.result.transaction(`${series}-parts`, "readwrite");
          const old = transaction.objectStore(`${series}-parts`).get(place);
          if (text !== undefined) transaction.objectStore(`${series}-parts`).put(text, place);
          transaction.oncomplete = () => resolve(old.result);
        };
      }),
    [series, place, text] as const,
  );
}

/** The rows of a table in the Rust tests' data, whose README gives each one's source. */
export function referenceRows(name: string): string[][] {
  const text = readFileSync(new URL(`../../tests/data/${name}`, import.meta.url), "utf8");
  return text
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));
}

/** A link to each page, a text that is there once its main work is done, and selectors of what may come later. */
export const VIEWS = [
  { link: "", finished: "Reading the diagram" },
  { link: "view=words", finished: "A shortest word" },
  { link: "view=map", finished: "Centraliser" },
  { link: "view=class", finished: "Key of its class", later: ["[data-testid=strands] svg"] },
  { link: "view=knot", finished: "PD code", later: [".fitted svg"] },
  { link: "view=subgroup", finished: "All of it fixes", later: [".fitted svg", "[data-testid=membership] b"] },
  { link: "view=pair", finished: "The commutator" },
  { link: "view=growth", finished: "All terms up to n = 200" },
  { link: "view=geodesics&last=60", finished: "17654567968", later: ["[data-testid=rate-estimate]:not(:empty)"] },
  { link: "view=formula&expanded=60", finished: "Where the terms come from" },
  { link: "view=why", finished: "At the state", later: ["[data-testid=bound]", "h3:has-text('At the state')"] },
  { link: "view=analysis&terms=60", finished: "Where the approximants agree" },
  { link: "view=sample", finished: "The first element drawn" },
  { link: "view=estimates", finished: "samples of equal weight" },
  { link: "view=escape", finished: "The first walk ends at" },
  { link: "view=sphere", finished: "The first of them" },
  { link: "view=ball", finished: "20878 of length 7" },
  { link: "view=cogrowth", finished: "as length 48 proves" },
  { link: "view=family", finished: "at n = 30" },
  { link: "view=sheet", finished: "Drop an xlsx" },
  { link: "view=learn", finished: "Three words to try", later: [".specimens svg"] },
  { link: "view=lengths", finished: "every letter leads back", later: [".passage:last-of-type svg"] },
  { link: "view=shortest", finished: "All its shortest words" },
  { link: "view=walk", finished: "Geodesic 1 of 324", later: ["[aria-label^='Forest diagram']"] },
  {
    link: "view=counting",
    finished: "(L, left, 0)",
    later: [
      "text=All five conditions",
      "text=16796",
      "text=The running weight",
      "[aria-label='columns of the element']",
    ],
  },
];

/** Loads a page afresh, and waits until nothing more is to come. */
export async function openWhole(page: Page, { link, finished, later = [] }: (typeof VIEWS)[number]) {
  // A different query makes it a new load.
  await page.goto(`./?${link}#${link}`);
  await expect(page.getByText(finished).first()).toBeVisible();
  for (const selector of later) await expect(page.locator(selector).first()).toBeAttached();
  await expect(page.locator("[aria-busy=true], progress")).toHaveCount(0);
}

const AXE = new URL(import.meta.resolve("axe-core/axe.min.js"));

/** What waits for an answer is faded, so its contrast is judged only once it has one. */
export async function expectNoViolations(page: Page, part = "html") {
  await expect(page.locator(part).locator("[aria-busy=true]")).toHaveCount(0);
  if (await page.evaluate(() => !window.axe)) await page.evaluate(readFileSync(AXE, "utf8"));
  const violations = await page.evaluate(async (part) => {
    // Every rule is run, but describing each element that passes would take longer than the rules do.
    const { violations } = await window.axe.run(part, { resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)]);
  }, part);
  expect(violations).toEqual([]);
}

/** What a button puts on the clipboard. */
export async function copied(page: Page, name: string): Promise<string> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, name).click();
  await expect(button(page, name)).toHaveText("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function drop(page: Page, name: string, content: Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...content]] as const,
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}
