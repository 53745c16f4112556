import { expect } from "@playwright/test";
import { button, length, test, textbox } from "./support";

test("the tree and its word change each other, and a failed condition is named", async ({ page }) => {
  await page.goto("./#view=counting");
  const code = textbox(page, "Code word");
  await expect(code).toHaveValue("nInNiInNnIiI");
  await code.fill("nI");
  await expect(page.getByRole("button", { name: /^Grow leaf/ })).toHaveCount(2);
  await button(page, "Grow leaf 2").click();
  await expect(code).toHaveValue("nNiI");
  await expect(page.getByRole("group", { name: /excess after each pair of letters: 1, 0\./ })).toBeVisible();
  await button(page, "Prune caret 2").press("Enter");
  await expect(code).toHaveValue("nI");
  // The tree that stays on show is the last that the worker drew.
  await expect(page.getByRole("button", { name: /^Grow leaf/ })).toHaveCount(2);

  for (const [at, word] of ["iI", "nN", "nnII", "nIiI", "nNnI"].entries()) {
    await code.fill(word);
    await expect(page.getByText(`Condition ${at + 1} fails`)).toBeVisible();
  }
  await expect(page.getByRole("button", { name: /^Grow leaf/ })).toHaveCount(2);
  // The tenth Catalan number, from OEIS A000108.
  await expect(page.getByRole("cell", { name: "16796" })).toBeVisible();
});

test("a diagram is built from legal columns only, and opens when it is finished", async ({ page }) => {
  await page.goto("./#view=counting");
  const builder = page.getByRole("region", { name: "Build a diagram, column by column" });
  const add = (column: string) => builder.getByRole("button", { name: `Add ${column}` });
  await builder
    .getByRole("button", { name: /^common caret/ })
    .first()
    .click();
  await expect(builder.getByText(/Barred as “common caret”: both forests/)).toBeVisible();
  await expect(add("(I, left, 0) over (I, left, 0)")).toHaveCount(0);

  await add("(N, right, 1) over (R, right, 0)").click();
  await expect(page.getByTestId("running-weight")).toHaveText("3");
  await expect(builder.getByText("cannot end yet")).toBeVisible();
  await expect(builder.getByRole("button", { name: /^Add/ })).toHaveCount(8);
  await add("(I, right, 0) over (R, right, 0)").click();
  await expect(page.getByTestId("running-weight")).toHaveText("4");

  await expect(page).toHaveURL(/columns=Nr1-Rr0,Ir0-Rr0$/);
  await page.reload();
  await builder.getByRole("button", { name: "Open in the Element view" }).click();
  await expect(length(page)).toHaveText("4");
  // One top tree whose right child is a caret, by the definition of the normal form.
  await expect(textbox(page, "Word")).toHaveValue("x1 x2");
});

test("an illegal path in a link is refused by its column", async ({ page }) => {
  await page.goto("./#view=counting&columns=Nl1-Rr0,Rr0-Rr0");
  await expect(page.getByRole("alert")).toContainText("column 2");
  await button(page, "Start again").click();
  await expect(page.getByTestId("running-weight")).toHaveText("0");
});

test("any element shows its path", async ({ page }) => {
  await page.goto("./#word=x1+x2");
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Counting by columns" }).click();
  const rows = page.getByRole("region", { name: "columns of the element" }).locator("tbody tr");
  await expect(rows).toHaveText(["1(N, right, 1)(R, right, 0)33", "2(I, right, 0)(R, right, 0)14"]);
  await textbox(page, "Element").fill("x0^");
  await expect(page.getByText(/This is not read: .*exponent/)).toBeVisible();
  await textbox(page, "Element").fill("x0^3");
  await expect(rows).toHaveCount(3);
});

const PHONE = { width: 390, height: 664 };
/** Both pointers are at the left end, and the top forest has a caret on each pair of leaves. */
const carets = (count: number) => Array(count).fill("Ir0-Rr0").join(",Xr0-Rr0,");

test("the builder's grid is one stop for Tab, and takes arrow keys", async ({ page }) => {
  await page.goto("./#view=counting&columns=Nr1-Rr0");
  const cell = (name: string) => page.getByRole("button", { name: `Add ${name}` });
  await cell("(N, right, 2) over (R, right, 0)").focus();
  for (const key of ["Up", "Left", "Down", "Down", "Down", "Down", "Right"]) await page.keyboard.press(`Arrow${key}`);
  await expect(cell("(I, right, 0) over (X, right, 0)")).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("running-weight")).toHaveText("4");
  await expect(page.getByRole("table", { name: "Next columns" }).locator(":focus")).toHaveCount(1);
  await page.keyboard.press("Shift+Tab");
  await expect(button(page, "Open in the Element view").and(page.locator(":focus"))).toHaveCount(1);
});

test("the builder's buttons stay where they are when its grid changes size", async ({ page }) => {
  await page.goto("./#view=counting");
  const grid = page.getByRole("table", { name: "Next columns" });
  const top = () => button(page, "Start again").evaluate((target) => target.getBoundingClientRect().top + scrollY);
  await expect(page.getByRole("cell", { name: "16796" })).toBeVisible();
  await expect(page.getByText("All five conditions")).toBeVisible();
  const before = { top: await top(), rows: await grid.getByRole("row").count() };
  await page.getByRole("button", { name: "Add (N, right, 1) over (R, right, 0)" }).click();
  await expect(grid.getByRole("row")).not.toHaveCount(before.rows);
  expect(await top()).toBe(before.top);
});

test("at its limit the builder offers no column, and keeps the diagram and the focus", async ({ page }) => {
  await page.goto(`./#view=counting&columns=${carets(30)}`);
  const offers = page.getByRole("button", { name: /^Add/ });
  await offers.first().press("Enter");
  await expect(page.getByText(/One more column cannot be added.*60 columns/)).toBeFocused();
  await expect(offers).toHaveCount(0);
  await expect(page.getByTestId("running-weight")).toBeVisible();
  await button(page, "Remove the last column").click();
  await expect(offers.first()).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });
  /** The height of a picture's letter that can still be read, in pixels. */
  const LEGIBLE = 11;
  const heightOf = async (text) => (await text.boundingBox()).height;

  test("a tapped column is explained beside it, with the diagram and the weight in view", async ({ page }) => {
    await page.goto("./#view=counting");
    const grid = page.getByRole("table", { name: "Next columns" });
    await grid.evaluate((table) => table.scrollIntoView({ block: "end" }));
    const barred = grid.getByRole("button", { name: /^common caret/ }).first();
    await barred.tap();
    const reason = page.getByText(/Barred as “common caret”/);
    await expect(reason).toBeInViewport();
    const [cell, text] = [await barred.boundingBox(), await reason.boundingBox()];
    expect(Math.abs(text.y - cell.y - cell.height)).toBeLessThan(10);

    await grid.getByRole("button", { name: "Add (N, right, 1) over (R, right, 0)" }).tap();
    await expect(page.getByText(/Column 1 weighs 3\. Its top gap is N: inside a tree/)).toBeInViewport({ ratio: 1 });
    await page.getByRole("region", { name: "columns built" }).evaluate((table) => table.scrollIntoView(false));
    await expect(page.getByTestId("running-weight")).toBeInViewport();
    await expect(page.getByRole("img", { name: /^An unfinished/ })).toBeInViewport({ ratio: 0.9 });
  });

  test("the builder keeps a long diagram legible, and its last column in view", async ({ page }) => {
    await page.goto(`./#view=counting&columns=${carets(20)}`);
    await page.getByRole("table", { name: "Next columns" }).evaluate((table) => table.scrollIntoView(false));
    const lastLabel = page.getByRole("region", { name: "The diagram so far" }).locator("text.top").last();
    await expect(lastLabel).toBeInViewport({ ratio: 1 });
    expect(await heightOf(lastLabel)).toBeGreaterThan(LEGIBLE);
  });

  test("long and deep traces and deep trees stay legible", async ({ page }) => {
    await page.goto(`./#view=counting&code=${"nI".repeat(40)}`);
    const tree = page.getByRole("group", { name: /^The tree/ });
    await expect(tree.locator(".letter")).toHaveCount(81);
    expect(await heightOf(tree)).toBeLessThan(PHONE.height / 2);
    expect(await heightOf(tree.locator(".letter").last())).toBeGreaterThan(LEGIBLE);

    const diagram = page.getByRole("region", { name: "The element’s diagram" });
    for (const [word, columns] of [
      ["x0^100", 100],
      ["x1^40", 40],
    ] as const) {
      await textbox(page, "Element").fill(word);
      await expect(diagram.locator("text.top")).toHaveCount(columns);
      await diagram.scrollIntoViewIfNeeded();
      await expect(diagram.locator("text.top").first()).toBeInViewport();
      expect(await heightOf(diagram.locator("text.top").first())).toBeGreaterThan(LEGIBLE);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
});
