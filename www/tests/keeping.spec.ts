// Typed text is never lost: what multiplying keeps, Undo and Back, and the recent words.

import { expect, type Page } from "@playwright/test";
import { button, length, openExample, test, textbox, wordField } from "./support";

const STORAGE_KEY = "thompson-f:recent-words";
const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY);
const selection = (page: Page) =>
  wordField(page).evaluate((box: HTMLTextAreaElement) => [box.selectionStart, box.selectionEnd]);

async function recentWords(page: Page) {
  await page.getByText("Recent", { exact: true }).click();
  return page.getByRole("list", { name: "Recent words" }).getByRole("button");
}

test("multiplying in the middle of the timeline says what it set aside, and brings it back", async ({ page }) => {
  const relator = "[x_0x_1^{-1}, x_0^{-1}x_1x_0]";
  await page.goto("./");
  await wordField(page).fill(relator);
  for (let step = 0; step < 7; step++) await button(page, "Back").click();
  await button(page, /^x1 on the right/).click();
  await expect(wordField(page)).toHaveValue("x1 x0^-2 x1");
  await button(page, /^x0 on the left/).click();
  await expect(page.getByText(`set aside ${relator}`)).toBeVisible();
  await button(page, "Bring it back").click();
  await expect(wordField(page)).toHaveValue(relator);
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveValue("3");
  await expect(page.getByText("set aside")).toHaveCount(0);
});

test("multiplying keeps definitions and comments, and sets a list aside", async ({ page }) => {
  await page.goto("./");
  for (const [typed, product] of [
    ["g = x0 x1; h = g^2; [g,h x1];", "g = x0 x1; h = g^2; x0 [g,h x1] x1;"],
    ["g = x0 x1; g^3 # mine", "g = x0 x1; x0 g^3 x1 # mine"],
    ["x0, x1", "x0^2 x1"],
  ]) {
    await wordField(page).fill(typed);
    await button(page, /^x1 on the right/).click();
    await button(page, /^x0 on the left/).click();
    await expect(wordField(page)).toHaveValue(product);
    await expect(button(page, "Bring it back")).toHaveCount(typed === "x0, x1" ? 1 : 0);
  }
});

test("no key or click in the Cayley graph overwrites unfinished text", async ({ page }) => {
  await page.goto("./#view=words&word=1");
  await wordField(page).fill("(x0 x1");
  await page.keyboard.press("Alt+u");
  const graph = page.getByTestId("geodesics");
  await graph.getByText("1", { exact: true }).first().click({ force: true });
  await graph.press("ArrowRight");
  await graph.press("Enter");
  await expect(wordField(page)).toHaveValue("(x0 x1");
  await expect(length(page)).toHaveText("0");
});

for (const key of ["u", "Enter"]) {
  test(`holding ${key} for 210 repeats is one entry for Undo and for Back`, async ({ page }) => {
    await page.goto("./");
    await wordField(page).fill("x1");
    await button(page, /^x0 on the right/).focus();
    for (let repeat = 0; repeat < 210; repeat++) await page.keyboard.down(key);
    await page.keyboard.up(key);
    await expect(page).toHaveURL(/x1\+x0%5E210$/);
    await button(page, "Undo").click();
    await expect(wordField(page)).toHaveValue("x1");
    await button(page, "Redo").click();
    await expect(page).toHaveURL(/x1\+x0%5E210$/);
    await page.goBack();
    await expect(wordField(page)).toHaveValue("x1");
  });
}

test("Undo reaches further back than the browser's history does", async ({ page }) => {
  await page.goto("./#word=x1");
  await expect(wordField(page)).toBeFocused();
  for (let step = 0; step < 70; step++) await page.keyboard.press("Alt+u");
  for (let step = 0; step < 70; step++) await page.keyboard.press("Alt+z");
  await expect(wordField(page)).toHaveValue("x1");
  await expect(page).toHaveURL(/#word=x1$/);
  await page.keyboard.press("Alt+y");
  await expect(page).toHaveURL(/#word=x1\+x0$/);
});

test("Undo and Back walk the same trail, and so do Redo and Forward", async ({ page }) => {
  const isAt = async (power: number) => {
    await expect(wordField(page)).toHaveValue(`x0^${power}`);
    await expect(page).toHaveURL(new RegExp(`x0(\\^|%5E)${power}$`));
  };
  await page.goto("./#word=x0^2");
  for (let step = 0; step < 3; step++) await button(page, /^x0 on the right/).click();
  await page.goBack();
  await page.goBack();
  await isAt(3);
  await button(page, "Undo").click();
  await isAt(2);
  await page.goForward();
  await isAt(3);
  await button(page, "Redo").click();
  await button(page, "Redo").click();
  await isAt(5);
  await button(page, "Undo").click();
  await isAt(4);
  await page.goBack();
  await isAt(3);
});

test("Undo stays in the view, and keeps what was typed in another", async ({ page }) => {
  await page.goto("./#word=x1");
  await button(page, /^x0 on the right/).click();
  await page.getByRole("link", { name: "Compare it with a second element" }).click();
  await expect(page).toHaveURL(/word=x1\+x0&view=pair/);
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Counting by columns" }).click();
  await textbox(page, "Element").fill("x7");
  await page.getByRole("link", { name: "Element", exact: true }).click();
  await button(page, "Undo").click();
  await expect(page).toHaveURL(/#word=x1&trace=x7$/);
});

test("Undo restores the settings and the caret", async ({ page }) => {
  await page.goto("./#word=A+B+a");
  await expect(wordField(page)).toBeFocused();
  for (const key of ["Home", "ArrowRight", "ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await page.keyboard.type("bb");
  await expect(wordField(page)).toHaveValue("A bb a");
  await page.getByText("Settings:").click();
  await page.getByLabel("Capital letters").selectOption("generators");
  await expect(page).toHaveURL(/capitals=generators/);
  await button(page, "Undo").click();
  await expect(page).toHaveURL(/#word=A\+bb\+a$/);
  expect(await selection(page)).toEqual([4, 4]);
  await button(page, "Undo").click();
  await expect(wordField(page)).toHaveValue("A B a");
  expect(await selection(page)).toEqual([2, 3]);
});

test("a change that changes nothing adds no entry to the history", async ({ page }) => {
  await page.goto("./#view=growth&n=20");
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await button(page, "Compute").click();
  await button(page, "Compute").click();
  await page.getByRole("link", { name: "Counting", exact: true }).click();
  await page.getByRole("link", { name: "Element", exact: true }).click();
  await openExample(page, "The second generator");
  await openExample(page, "The second generator");
  expect(await entries()).toBe(before + 2);
});

test("typed words outlast a reload with their settings, and their drafts do not", async ({ page }) => {
  await page.goto("./#word=&capitals=generators");
  await wordField(page).pressSequentially("A B");
  await page.goto("./#word=");
  await expect(wordField(page)).toHaveValue("");
  await wordField(page).pressSequentially("x1 x0");
  await page.reload();
  const words = await recentWords(page);
  await expect(words).toHaveText(["x1 x0", "A B"]);
  await words.last().click();
  await expect(page).toHaveURL(/#word=A\+B&capitals=generators$/);
  await recentWords(page);
  await button(page, "Forget them").click();
  expect(JSON.parse(await stored(page))).toEqual({ version: 1, words: [] });
});

test("two tabs keep each other's words", async ({ page, context }) => {
  const other = await context.newPage();
  await page.goto("./");
  await other.goto("./");
  await wordField(other).fill("x7");
  await expect(await recentWords(page)).toHaveText(["x7"]);
  await wordField(page).fill("x8");
  await page.reload();
  await expect(await recentWords(page)).toHaveText(["x8", "x7"]);
});

for (const [damaged, kept] of [
  ["{", []],
  ["null", []],
  ['{"version":1,"words":7}', []],
  ['{"version":1,"words":[null,3,{"word":5},{"word":"a","action":[]},{"word":"x9"}]}', ["x9"]],
] as const) {
  test(`damaged storage is passed over: ${damaged}`, async ({ page }) => {
    await page.goto("./");
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [STORAGE_KEY, damaged]);
    await page.reload();
    await wordField(page).fill("x3");
    await page.reload();
    await expect(await recentWords(page)).toHaveText(["x3", ...kept]);
  });
}

test("what a later release stored is left alone, and the page says that it stores nothing", async ({ page }) => {
  const later = '{"version":2,"texts":["x9"]}';
  await page.addInitScript(([key, value]) => localStorage.setItem(key, value), [STORAGE_KEY, later]);
  await page.goto("./");
  await wordField(page).fill("x3");
  await expect(await recentWords(page)).toHaveText(["x3"]);
  await expect(page.getByText("not stored")).toBeVisible();
  expect(await stored(page)).toBe(later);
});

test("with storage blocked, words are kept until a reload, and the page says so", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await page.goto("./");
  await wordField(page).fill("x3");
  await expect(await recentWords(page)).toHaveText(["x3"]);
  await expect(page.getByText("not stored")).toBeVisible();
});
