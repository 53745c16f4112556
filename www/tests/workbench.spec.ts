// Expected values are from tests/data/elements.tsv and notation.tsv, or from the generators' definitions.

import { expect, type Page } from "@playwright/test";
import { EXAMPLES } from "../src/views/element/examples";
import { button, downloaded, length, openExample, pageLink, settledForest, test, wordField } from "./support";

test("pasted LaTeX is read, and the reading is shown", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#word=");
  await expect(wordField(page)).toBeFocused();
  await page.evaluate(() => navigator.clipboard.writeText(String.raw`$\left[x_0x_1^{-1}, x_0^{-1}x_1x_0\right]$`));
  await page.keyboard.press("Control+v");
  await expect(page.locator("#word-reading")).toContainText("[g, h] = g−1 h−1 g h");
  await expect(length(page)).toHaveText("0");
  await expect(page).toHaveURL(/x_0x_1/);
  await page.reload();
  await expect(wordField(page)).toHaveValue(/^\$\\left\[x_0x_1\^\{-1\}, /);
});

test("a refusal underlines the place and keeps the last picture", async ({ page }) => {
  await page.goto("./#word=x5");
  const picture = await settledForest(page);
  await wordField(page).fill("𝑥5 y1 <img src=x>");
  await expect(page.locator(".underlay mark")).toHaveText("y1");
  await expect(page.getByRole("alert")).toContainText("Unknown generator y1. To mend it: use x0");
  await expect(length(page)).toHaveText("9");
  expect(await settledForest(page)).toBe(picture);
  await expect(page.locator("img")).toHaveCount(0);
  await expect(button(page, /^x0 on the right/)).toBeDisabled();
});

test("an inverted capital has no answer until the capitals are set, which the link keeps", async ({ page }) => {
  await page.goto("./#word=[AB^-1,+A^-1BA]");
  await expect(button(page, /^Read with A = x0/)).toHaveCount(2);
  await expect(length(page)).toHaveText("");
  await page.getByText("Settings:").click();
  await page.getByRole("combobox", { name: "Capital letters" }).selectOption("inverses");
  await expect(length(page)).toHaveText("8");
  await page.getByRole("combobox", { name: "Capital letters" }).selectOption("generators");
  await expect(page).toHaveURL(/capitals=generators/);
  await page.reload();
  await expect(length(page)).toHaveText("0");
  await page.getByText("Settings:").click();
  await expect(page.getByRole("combobox", { name: "Capital letters" })).toHaveValue("generators");
});

const markedX = async (page: Page, diagram: string) =>
  Number(await page.getByTestId(diagram).locator("circle.marked").first().getAttribute("cx"));

test("pointing at a leaf marks the same leaf in both pictures", async ({ page }) => {
  // x1's tree pair has four leaves. Leaf 2, which is [3/4, 7/8], is the forest diagram's second.
  await page.goto("./#word=x1");
  await page.getByTestId("treePair").getByText("2", { exact: true }).hover({ force: true });
  const leaves = page.getByTestId("forest").locator("circle.top:not([opacity])");
  expect(await markedX(page, "forest")).toBe(Number(await leaves.nth(1).getAttribute("cx")));

  const inPair = await markedX(page, "treePair");
  // Scrolling moves the mouse off the leaf, and that redraws the picture.
  await page.getByTestId("forest").hover();
  await leaves.nth(0).hover({ force: true });
  await expect.poll(() => markedX(page, "treePair")).toBeLessThan(inPair);
});

test("the map is evaluated exactly, and lists its breakpoints", async ({ page }) => {
  await page.goto("./#view=map&word=x0");
  await page.getByLabel("Value at").fill("5/8");
  await expect(page.getByTestId("value")).toHaveText("is 3/8");
  await page.getByText("Exact breakpoints").click();
  expect(String(await downloaded(page, "Download CSV"))).toBe("x,y\n0,0\n1/2,1/4\n3/4,1/2\n1,1\n");
  await button(page, "on the line").click();
  await expect(page.getByTestId("value")).toHaveText("is −3/8");
  await page.getByLabel("Value at").fill("1/3");
  await expect(page.getByTestId("value")).toHaveText("is −2/3");
});

test("each diagram downloads as SVG, PNG and TikZ", async ({ page }) => {
  for (const [what, view] of [
    ["forest diagram", ""],
    ["tree pair", ""],
    ["map", "&view=map"],
    ["cayley graph", "&view=words"],
  ]) {
    await page.goto(`./#word=x1^2+x2${view}`);
    const svg = String(await downloaded(page, `SVG of ${what}`));
    const root = await page.evaluate(
      (text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelector("parsererror, polyline")?.tagName,
      svg,
    );
    expect(root).toBe("polyline");
    const png = await downloaded(page, `PNG of ${what}`);
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual([
      "PNG",
      3 * Number(svg.match(/width="(\d+)"/)?.[1]),
    ]);
    expect(String(await downloaded(page, `TikZ of ${what}`))).toContain(
      `\n%#word=x1%5E2+x2${view}\n\\begin{tikzpicture}`,
    );
  }
});

test("a long word draws only what is visible, under wheel, drag and keys", async ({ page }) => {
  await page.goto("./#word=(x1+x0^-1+x1^2+x0^-1)^2000");
  const forest = page.getByTestId("forest");
  await expect(forest).toContainText("columns, of total weight");
  const fitted = await settledForest(page);
  await forest.click();
  await page.mouse.wheel(0, -500);
  await expect.poll(() => forest.innerHTML()).not.toBe(fitted);
  for (let press = 0; press < 14; press++) await page.keyboard.press("+");
  await expect(forest.locator("text.top").first()).toContainText("N");
  expect(await forest.locator("*").count()).toBeLessThan(600);
  expect((await forest.innerHTML()).length).toBeLessThan(40_000);

  const labels = () => forest.locator("text.top").first().getAttribute("x");
  const before = await labels();
  await page.mouse.down();
  await page.mouse.move(431, 300);
  await page.mouse.up();
  expect(await labels()).not.toBe(before);
  await button(page, "Fit forest diagram").click();
  await expect.poll(() => forest.innerHTML()).toBe(fitted);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 553 } });

  test("a tap explains a column, and a pinch zooms", async ({ page }) => {
    await page.goto("./#word=x1^2+x2");
    const forest = page.getByTestId("forest");
    await forest.getByText("N", { exact: true }).tap({ force: true });
    await expect(page.getByTestId("column-rule")).toContainText("weighs 3");
    await expect(page.getByTestId("column-rule")).toBeInViewport({ ratio: 1 });
    const spread = () =>
      forest
        .locator("circle.top:not([opacity])")
        .evaluateAll((discs) => Number(discs[1].getAttribute("cx")) - Number(discs[0].getAttribute("cx")));
    const [before, box, session] = [
      await spread(),
      await forest.boundingBox(),
      await page.context().newCDPSession(page),
    ];
    const y = (box?.y ?? 0) + 100;
    for (const [type, gap] of [
      ["touchStart", 40],
      ["touchMove", 50],
      ["touchMove", 60],
    ] as const) {
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [
          { x: 190 - gap, y },
          { x: 190 + gap, y },
        ],
      });
    }
    await expect.poll(spread).toBeGreaterThan(1.2 * before);
  });
});

test("what the gallery says of each example is so", async ({ page }) => {
  const claims: Record<string, [string, RegExp]> = {
    "The first generator": ["1", /0 in the two forests/],
    "The second generator": ["1", /1 in the two forests/],
    "The first relator": ["0", /10 letters/],
    "The second relator": ["0", /14 letters/],
    "A dead end": ["11", /∅ A dead end/],
    "Many geodesics": ["119", new RegExp(`Number of shortest words.*${2n ** 58n}`)],
    "A long way round": ["1", /has 1\d\d letters/],
    "Order matters": ["8", /letters/],
  };
  await page.goto("./");
  for (const { title } of EXAMPLES) {
    await openExample(page, title);
    await expect(length(page), title).toHaveText(claims[title][0]);
    await pageLink(page, /forests/.test(claims[title][1].source) ? "Diagram" : "Shortest words").click();
    await expect(page.locator(".workbench"), title).toContainText(claims[title][1]);
  }
});

test("what is out of sight catches up, and a long word's labels are where its columns are", async ({ page }) => {
  await page.goto("./#word=x1");
  await wordField(page).fill("x1^30");
  await expect(page.getByTestId("treePair").getByRole("img")).toHaveAccessibleName(/Carets in each: 32/);
  await expect(page.locator(".facts").first()).toContainText("30 in the two forests");
  // So many marks share their elements. Every column of x1^30 is I over R.
  const labels = page.getByTestId("forest").locator("text.bottom");
  await expect(labels).toHaveText("R".repeat(30));
  const seventh = await labels.evaluate((text: SVGTextElement) => {
    const { x, y, width } = text.getExtentOfChar(6);
    return { x: x + width / 2, y: y - 20 };
  });
  await page.getByTestId("forest").hover({ position: seventh });
  await expect(page.getByTestId("column-rule")).toContainText("Column 7 weighs 1");
});
