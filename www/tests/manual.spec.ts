// The manual, the version and the licences are one click from every view, offline too.

import { readdirSync, readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { manual as builtManual } from "../build/manual.ts";
import { headingId, type ManualPage, placeOf } from "../src/views/about/places.ts";
import { ONE_FILE } from "./browsers/addresses";
import { RELEASED_PLACES } from "./releasedPlaces";
import { button, copied, downloaded, expectNoViolations, length, test, wordField } from "./support";

const DOCS = new URL("../../docs/", import.meta.url);
const PAGES = readdirSync(DOCS, { recursive: true }).filter((file) => file.endsWith(".md"));
const titleOf = (file: string) => /^# (.*)/m.exec(readFileSync(new URL(file, DOCS), "utf8"))[1];

const mastheadLink = (page: Page, name: string) => page.getByRole("banner").getByRole("link", { name, exact: true });
const manual = (page: Page) => page.getByRole("dialog", { name: "Manual" });
const title = (page: Page) => manual(page).getByRole("heading", { level: 1 });

async function readBoth(page: Page) {
  await mastheadLink(page, "Manual").click();
  await manual(page)
    .getByRole("link", { name: titleOf("guide/what-is-f.md") })
    .click();
  const figure = manual(page).getByRole("img").first();
  await expect.poll(() => figure.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await button(page, "Close").click();
  await mastheadLink(page, "Licences").click();
  await expect(manual(page)).toContainText("Permission is hereby granted");
}

test("the site fetches both after the first diagram, and then shows them with the network gone", async ({ page }) => {
  await page.addInitScript(() => {
    const fetchNow = fetch;
    window.hadDiagram = {};
    window.fetch = (file, ...rest) => {
      window.hadDiagram[file] = document.querySelector("[aria-label^='Forest diagram']") !== null;
      return fetchNow(file, ...rest);
    };
  });
  const fetched = ["manual.json", "licences.txt"].map((file) =>
    page.waitForEvent("requestfinished", (request) => request.url().endsWith(file)),
  );
  await page.goto("./");
  await Promise.all(fetched);
  expect(await page.evaluate(() => window.hadDiagram)).toMatchObject({ "manual.json": true, "licences.txt": true });
  await page.context().setOffline(true);
  await readBoth(page);
});

test("Cite gives BibTeX for the paper and for the version on show", async ({ page }) => {
  await page.goto("./");
  const version = (await page.getByTitle("The version of thompson-f").innerText()).slice(1);
  await mastheadLink(page, "Cite").click();
  const bibtex = await copied(page, "Copy the BibTeX");
  expect(bibtex).toMatch(/^@article\{.*0902\.0202.*^@misc\{/ms);
  expect(bibtex).toContain(`version ${version}}`);
  expect(String(await downloaded(page, "Download the BibTeX"))).toBe(bibtex);
});

test("the one-file page shows both offline", async ({ page, context }) => {
  await context.setOffline(true);
  await page.goto(ONE_FILE);
  await readBoth(page);
});

test("a manual that cannot be fetched says so, and comes at the next try", async ({ page, complaints }) => {
  await page.route("**/manual.json", (route) => route.abort());
  await page.goto("./#manual=contents");
  await expect(manual(page).getByRole("alert")).toContainText("could not be fetched");
  await page.unroute("**/manual.json");
  await button(page, "Try again").click();
  await expect(title(page)).toHaveText("The manual");
  complaints.length = 0;
});

test("every page of docs/ is listed, and every link between them reaches its page and heading", async ({ page }) => {
  const linksShown = () =>
    manual(page)
      .locator("article a:not([href^='http'])")
      .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  await page.goto("./#manual=contents");
  await expect(title(page)).toHaveText("The manual");
  const addresses = new Set(await linksShown());
  expect(addresses.size).toBe(PAGES.length);
  // The set grows as it is gone through.
  for (const address of addresses) {
    const [, name, section] = /^#manual=([^:]+):?(.*)/.exec(address);
    await page.goto(`./${address}`);
    await expect(title(page)).toHaveText(titleOf(`${name}.md`).replaceAll("`", ""));
    if (section) await expect(page.locator(`[id="manual-${section}"]`)).toBeInViewport();
    for (const next of await linksShown()) addresses.add(next);
  }
  expect(addresses.size).toBeGreaterThan(PAGES.length);

  await page.goto("./#manual=guide/missing");
  await expect(manual(page).getByRole("alert")).toContainText("no page “guide/missing”");
});

test("every page and section of a released manual still has its place", () => {
  const pages: ManualPage[] = JSON.parse(builtManual());
  const isThere = (field: string) => {
    const { page, section } = placeOf(field);
    const html = pages.find(({ name }) => name === page)?.html;
    return html?.includes(section ? `id="${headingId(section)}"` : "<h1");
  };
  const fields = Object.entries(RELEASED_PLACES).flatMap(([page, anchors]) => {
    const sections = anchors.split(" ").filter(Boolean);
    return [page, ...sections.map((section) => `${page}:${section}`)];
  });
  expect(fields.filter((field) => !isThere(field))).toEqual([]);
  expect(isThere("guide/what-is-f:missing")).toBe(false);
});

test("a released link opens on the text that it showed", async ({ page }) => {
  for (const [field, heading] of [
    ["guide/what-is-f:trees-and-carets", "Trees and carets"],
    ["mathematics/geodesics", "Two slower methods"],
    ["mathematics/geodesics:merging-equal-contexts", "Merging equal contexts"],
    ["reference/series-files", "Series files"],
    ["reference/command-line:many-words", "Many words"],
    ["reference/notation:relations-and-lists", "Relations, lists and names"],
  ]) {
    await page.goto(`./#manual=${field}`);
    await expect(manual(page).getByRole("heading", { name: heading, exact: true })).toBeInViewport();
  }
});

test("Back and Escape work in the manual, and the view behind it is left as it was", async ({ page }) => {
  await page.goto("./#word=x5");
  await mastheadLink(page, "Manual").press("Enter");
  await expect(page).toHaveURL(/manual=contents/);
  await manual(page)
    .getByRole("link", { name: titleOf("guide/what-is-f.md") })
    .click();
  await expect(page).toHaveURL(/what-is-f/);
  const inner = manual(page).locator("article a[href^='#']").first();
  const address = await inner.getAttribute("href");
  await inner.click();
  await expect.poll(() => decodeURIComponent(page.url())).toContain(address.slice(1));
  await page.goBack();
  await expect(title(page)).toHaveText(titleOf("guide/what-is-f.md"));
  // These would multiply the element.
  for (const key of ["w", "Alt+w"]) await page.keyboard.press(key);
  await page.keyboard.press("Escape");
  await expect(manual(page)).toBeHidden();
  await expect(mastheadLink(page, "Manual")).toBeFocused();
  await expect(page).toHaveURL(/#word=x5$/);
  await expect(wordField(page)).toHaveValue("x5");
  // x5 = x0^-4 x1 x0^4.
  await expect(length(page)).toHaveText("9");
});

for (const [width, colorScheme] of [
  [1280, "light"],
  [360, "dark"],
] as const) {
  test(`the manual fits and has no axe violations at ${width} pixels, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    await page.emulateMedia({ colorScheme });
    for (const name of ["contents", "guide/what-is-f", "reference/operations"]) {
      await page.goto(`./?${name}#manual=${name}`);
      await expect(title(page)).toBeVisible();
      const overflow = await page.getByRole("article").evaluate((text) => text.scrollWidth - text.clientWidth);
      expect(overflow).toBe(0);
      await expectNoViolations(page, "dialog");
    }
  });
}

test("the manual is in reading order, and a search leads to a section", async ({ page }) => {
  await page.goto("./#manual=contents");
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator(".contents a").first()).toHaveText("What is F?");
  await dialog.getByRole("searchbox").pressSequentially("CENTRALIZER roots");
  await dialog.getByRole("link", { name: /› Roots and centralisers$/ }).click();
  await expect(dialog.getByRole("heading", { name: "Roots and centralisers" })).toBeInViewport();
  await page.goBack();
  await expect(dialog.getByRole("heading", { name: "Search" })).toBeVisible();
  await dialog.getByRole("searchbox").fill("<img src=x>");
  await expect(dialog.getByRole("status")).toHaveText("No section has all of those words.");
});

test("a link to a section works every time, and Back returns to the place that was left", async ({ page }) => {
  await page.goto("./#manual=reference/formats");
  const article = page.getByRole("dialog").locator("article");
  const link = article.getByRole("link", { name: "The drawing", exact: true });
  const heading = article.getByRole("heading", { name: "Drawings" });
  await expect(link).toBeVisible();
  const scrollTo = (top: number) =>
    article.evaluate(
      (text, top) => new Promise((done) => [text.addEventListener("scroll", done), text.scrollTo(0, top)]),
      top,
    );
  await scrollTo(200);
  await link.click();
  await expect(heading).toBeInViewport();
  await scrollTo(100);
  await expect(heading).not.toBeInViewport();
  await link.click();
  await expect(heading).toBeInViewport();
  await page.goBack();
  await expect.poll(() => article.evaluate((text) => text.scrollTop)).toBe(200);
});
