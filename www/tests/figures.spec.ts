// Figures for a paper: their options and preview, the snippets for other programs, and reopening a saved figure.

import { crc32 } from "node:zlib";
import { expect, type Page } from "@playwright/test";
import { ONE_FILE } from "./browsers/addresses";
import {
  button,
  copied,
  downloaded,
  drop,
  expectNoViolations,
  length,
  referenceRows,
  test,
  textbox,
  wordField,
} from "./support";

const tick = (page: Page, name: string) => page.getByRole("checkbox", { name, exact: true });
const saved = async (page: Page, name: string): Promise<string> => String(await downloaded(page, name));

test("the preview is the file that is saved, under every option", async ({ page }) => {
  await page.addInitScript(() => {
    const create = URL.createObjectURL;
    window.blobs = new Map();
    URL.createObjectURL = (blob) => {
      const address = create(blob);
      window.blobs.set(address, blob);
      return address;
    };
  });
  await page.goto("./#word=x1^2+x2");
  await button(page, "More ways to save forest diagram").click();
  await button(page, "SVG").click();
  await tick(page, "Black and white").check();
  await tick(page, "Weights").uncheck();
  await tick(page, "Leaf numbers").check();
  await textbox(page, "Width").fill("8");
  await expect(page.getByRole("dialog")).toContainText("one of the units");
  await expect(button(page, "Save SVG")).toBeDisabled();
  await textbox(page, "Width").fill("8cm");
  const svg = await saved(page, "Save SVG");
  const preview = await page
    .getByRole("img", { name: /^Preview/ })
    .evaluate((image) => window.blobs.get(image.src).text());
  expect(svg.replace(/<desc>.*\n/, "")).toBe(preview);
  expect(svg).toContain('width="80mm"');
  expect(svg).not.toMatch(/= 5|1D5C9E|<text/);
  // The columns are NR IR IR, as in tests/data/stored/forest-dee7ac8.svg.
  expect([...svg.matchAll(/<use .*aria-label="(.*?)"/g)].map((label) => label[1]).join("")).toBe("NRIRIR01230123");
  await expectNoViolations(page, "dialog.figure-dialog");

  await button(page, "PNG").click();
  // 8 cm at 600 dots to the inch.
  expect(Math.abs((await downloaded(page, "Save PNG")).readUInt32BE(16) - 1890)).toBeLessThan(4);
  await page.keyboard.press("Escape");
  await expect(button(page, "More ways to save forest diagram")).toBeFocused();
  await button(page, "More ways to save tree pair").click();
  await button(page, "TikZ").click();
  await button(page, "Side by side").click();
  expect(await copied(page, "Copy TikZ")).toMatch(/the domain left of the range.*tfblack/s);
});

test("a zoomed view of 10,000 letters is saved with the labels that are seen", async ({ page }) => {
  await page.goto("./#word=(x1+x0^-2+x1^-1+x0)^2000");
  expect(await saved(page, "TikZ of forest diagram")).not.toContain("tf label");
  await expect(page.getByRole("alert")).toContainText("no room for the labels");
  for (let step = 0; step < 11; step++) await button(page, "Zoom in on forest diagram").click();
  const seen = await page.getByTestId("forest").locator("text.top").allTextContents();
  const labels = [...(await saved(page, "TikZ of forest diagram")).matchAll(/tf top, tf label.*\{(.)\}\}/g)];
  expect(labels.length).toBeGreaterThan(10);
  // The page also draws a column or two just out of sight.
  expect(seen.join("")).toContain(labels.map((label) => label[1]).join(""));
  expect(seen.join("").length - labels.length).toBeLessThanOrEqual(3);
});

test("a drawing is saved reduced, or as it was drawn", async ({ page }) => {
  // x0, with its last leaf split in both trees.
  await page.goto("./#word=x0&drawing=1100100,1010100");
  await button(page, "More ways to save tree pair").click();
  const leaves = async (): Promise<number> => (await saved(page, "Save TikZ")).split(/fill.*tf leaf[,\]]/).length - 1;
  expect(await leaves()).toBe(6);
  await tick(page, "Unreduced, as drawn").check();
  expect(await leaves()).toBe(8);
});

test("a saved figure reopens when it is dropped or pasted, and Back returns", async ({ page }) => {
  await page.goto("./#word=x1^2+x2&action=right&map=line");
  const files = { "a.svg": await downloaded(page, "SVG of map"), "a.tex": await downloaded(page, "TikZ of map") };
  await button(page, "More ways to save map").click();
  await button(page, "PDF").click();
  const pdf = await downloaded(page, "Save PDF");
  await page.keyboard.press("Escape");
  await page.goto("./#word=abab");
  for (const [name, content] of Object.entries({ ...files, "a.pdf": pdf })) {
    await drop(page, name, content);
    await expect(wordField(page)).toHaveValue("x1^2 x2");
    await expect(page).toHaveURL(/action=right/);
    await expect(button(page, "on the line")).toHaveAttribute("aria-pressed", "true");
    await page.goBack();
    await expect(wordField(page)).toHaveValue("abab");
  }
  await drop(page, "other.svg", Buffer.from("<svg></svg>"));
  await expect(page.getByRole("alert")).toContainText("other.svg was not opened: this figure has no link");

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), String(files["a.tex"]));
  await wordField(page).press("ControlOrMeta+v");
  await expect(wordField(page)).toHaveValue("x1^2 x2");
  await expect(length(page)).toHaveText("5");
});

for (const [where, address] of Object.entries({ site: "./?token=private", "one-file page": ONE_FILE })) {
  test(`a figure from the ${where} holds no address but one that is typed`, async ({ page }) => {
    const linkIn = async (name: string) => /To reopen it:[\s%]*([^\s<)]*)/.exec(await saved(page, name))?.[1];
    await page.goto(`${address}#word=x0`);
    for (const format of ["SVG", "TikZ"]) expect(await linkIn(`${format} of forest diagram`)).toBe("#word=x0");
    await button(page, "More ways to save forest diagram").click();
    for (const format of ["SVG", "TikZ", "PDF"]) {
      await button(page, format).click();
      await textbox(page, "Address for its link").fill("");
      expect(await linkIn(`Save ${format}`)).toBe("#word=x0");
      await textbox(page, "Address for its link").fill("https://example.org/f/");
      expect(await linkIn(`Save ${format}`)).toBe("https://example.org/f/#word=x0");
    }
  });
}

test("the element is copied as LaTeX, and for GAP and Sage", async ({ page }) => {
  await page.goto("./#word=x1+x0");
  await page.getByText("Copy as LaTeX, or for GAP or Sage").click();
  expect(await copied(page, "Copy word as LaTeX")).toBe("$x_1 x_0$\n");
  // x1 x0 = x0 x2.
  expect(await copied(page, "Copy normal form as LaTeX")).toBe("$x_0 x_2$\n");
  expect(await copied(page, "Copy on [0, 1] as LaTeX cases")).toContain("\\begin{cases}");
  expect(await copied(page, "Copy word for GAP")).toBe("g := x1*x0;\n");
  expect(await copied(page, "Copy word for Sage")).toBe("g = x1*x0\n");
});

test("a table is copied as LaTeX, and a plot has its data in pgfplots and no font in SVG", async ({ page }) => {
  await page.goto("./#view=growth&n=29");
  await expect(page.getByText("All terms up to n = 29 ")).toBeVisible();
  const published = referenceRows("published.tsv").map(([, f]) => f);
  const terms = async (name: string) => [...(await copied(page, name)).matchAll(/& (\d+) \\\\/g)].map((row) => row[1]);
  expect(await terms("Copy all as LaTeX: terms")).toEqual(published);
  expect(await terms("Copy this page as LaTeX: terms")).toEqual(published.slice(0, 25));

  const points = [...(await saved(page, "pgfplots of roots")).matchAll(/\((\d+),([\d.]+)\)/g)];
  for (const n of [1, 7, 29]) {
    // Guba's bound has points at both ends too.
    const heights = points.filter((point) => point[1] === String(n)).map((point) => Number(point[2]));
    expect(Math.max(...heights)).toBeCloseTo(Number(published[n]) ** (1 / n), 9);
  }
  const svg = await saved(page, "SVG of roots");
  expect(svg).toContain('aria-label="nth root of f(n)"');
  expect(svg).not.toMatch(/<text|font-family/);
});

test("a PNG says its resolution, so that it is set at the width that was asked for", async ({ page }) => {
  await page.goto("./#word=x1");
  await button(page, "More ways to save forest diagram").click();
  await page.getByLabel("Width").fill("12cm");
  await button(page, "PNG").click();
  const png = await downloaded(page, "Save PNG");
  const start = png.indexOf("pHYs");
  expect(png.readUInt32BE(start + 13)).toBe(crc32(png.subarray(start, start + 13)));
  const centimetres = (100 * png.readUInt32BE(16)) / png.readUInt32BE(start + 4);
  expect(centimetres).toBeCloseTo(12, 1);
});

test("a saved file reopens by its button, and by a real drop", async ({ page, context }, { outputDir }) => {
  await page.goto("./#view=map&word=x1+x3");
  const path = `${outputDir}/graph.pdf`;
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "PDF of map").click()]);
  await download.saveAs(path);

  await page.goto("./#word=x0");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a saved figure").click()]);
  await chooser.setFiles(path);
  await expect(wordField(page)).toHaveValue("x1 x3");
  await expect(page).toHaveTitle(/^Map and dynamics/);

  await page.goto("./#word=x0");
  const session = await context.newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 400, data });
  await expect(wordField(page)).toHaveValue("x1 x3");
});
