// An element's number of shortest words: the count, its factors, a random word, and the lesson.

import { expect } from "@playwright/test";
import { button, length, test, textbox, wordField } from "./support";

/** xₙ has 2ⁿ⁻² shortest words, since each of its n − 2 gaps R/R is passed by x0 or by x1. */
test("the count is exact for any word, and follows the typing", async ({ page }) => {
  const count = page.getByTestId("geodesic-count");
  await page.goto("./#view=words&word=x60");
  await expect(count).toHaveText(String(2n ** 58n));
  await wordField(page).fill("x17");
  await expect(count).toHaveText(String(2 ** 15));
  // Too many leaves for a keystroke, so a worker counts them.
  await wordField(page).fill("x3000");
  const digits = String(2n ** 2998n);
  await expect(count).toContainText(`${digits.slice(0, 30)}…${digits.slice(-30)} ${digits.length} digits`);
});

/** The example in docs/mathematics/shortest-words.md, whose columns are N/I, I/I, X/R and I/R. */
test("each factor is under its column, and pointing shows its spans", async ({ page }) => {
  await page.goto("./#view=words&word=x1+x2+x4+x1^-2");
  const forest = page.getByTestId("factors");
  await expect(forest.getByText("the product is 3")).toBeVisible();
  const before = await forest.locator("polygon, path").count();
  const [label, factor] = [forest.getByText("X", { exact: true }), forest.getByText("3", { exact: true }).last()];
  const [above, below] = await Promise.all([label.boundingBox(), factor.boundingBox()]);
  expect(Math.abs(above.x + above.width / 2 - below.x - below.width / 2)).toBeLessThan(3);
  await page.mouse.move(above.x + above.width / 2, below.y);
  await expect(page.getByTestId("column-factor")).toContainText(/Factor 3\..*2 top subtrees, 1 bottom subtree/);
  expect(await forest.locator("polygon, path").count()).toBeGreaterThan(before);
});

test("a random shortest word follows its seed, plays, and gives the text back", async ({ page }) => {
  const typed = "x0^3 x5 x6 x12 x5^-2 x1^-1 x0^-2";
  await page.goto("./#view=words");
  await wordField(page).fill(typed);
  await page.getByText("A random one").click();
  await textbox(page, "Seed").fill("-1");
  await expect(page.getByTestId("random-word")).toContainText("whole number");
  await textbox(page, "Seed").fill("2009");
  await button(page, "Another").click();
  await expect(page).toHaveURL(/word-seed=2010/);
  await button(page, "Play it").click();
  // As in tests/shortest_words.rs.
  await expect(wordField(page)).toHaveValue("x0^3 x1^-1 x0^-3 x1 x0^-1 x1 x0 x1^-2 x0^-3 x1^-1 x0^-1 x1 x0 x1 x0^4");
  await expect(length(page)).toHaveText("2");
  await button(page, /^Undo/).click();
  await expect(wordField(page)).toHaveValue(typed);
});

test("the lesson's product follows its diagram, and agrees with the words that it lists", async ({ page }) => {
  const [count, listed] = [page.getByTestId("lesson-count"), page.locator(".listed-words li")];
  await page.goto("./#view=shortest");
  await expect(count).toHaveText("3");
  await expect(listed).toHaveCount(3);
  await button(page, "Gap 2, I/I").click();
  await expect(page.getByTestId("gap-reason")).toContainText("never crosses");
  await button(page, "An L/L gap").click();
  await expect(count).toHaveText("6");
  await expect(listed).toHaveCount(6);
  await button(page, "A fraction").click();
  await expect(page.locator(".factor-lesson svg").getByText(/^\d+\/\d+$/)).toBeVisible();

  await textbox(page, "Element").fill("x5");
  await expect(count).toHaveText("8");
  await button(page, "Multiply by x1").click();
  await expect(textbox(page, "Element")).toHaveValue("x1 x5");
  await textbox(page, "Element").fill("x60");
  await expect(count).toHaveText(String(2n ** 58n));
  expect(await page.getByTestId("powers").innerHTML()).toContain("2<sup>58</sup>");
  await textbox(page, "Element").fill("x200");
  await expect(page.getByText("more than 100 leaves")).toBeVisible();
  await expect(count.or(page.getByTestId("gap-reason"))).toHaveCount(0);
});

test("factors always have their signs and their caption, or are left out in so many words", async ({ page }) => {
  const forest = page.getByTestId("factors");
  await page.goto("./#view=words&word=x25");
  await expect(forest).toContainText("each gap’s factor; the product is 8388608");
  // x25 has 25 gaps.
  expect((await forest.textContent()).match(/×/g)).toHaveLength(24);
  await wordField(page).fill("x60");
  await expect(forest).toContainText("zoom in to see each gap’s factor");
  await expect(forest).not.toContainText("2");
});

test("a tree pair is read as its normal form, and is not judged as a word", async ({ page }) => {
  // x0's pair, with one common caret.
  await page.goto("./#view=words&word=1010100+->+1100100");
  await expect(page.locator("#word-reading .maths")).toHaveText("x0");
  await expect(page.getByText("The text gives a map, and not a word")).toBeVisible();
});

test("using a shortest word of a prefix offers the whole text back", async ({ page }) => {
  await page.goto("./#word=x1+x0+x1&at=1&view=words");
  await page.getByRole("button", { name: "Use", exact: true }).click();
  await expect(page.locator("#word")).toHaveValue("x1");
  await page.getByRole("button", { name: "Bring it back" }).click();
  await expect(page.locator("#word")).toHaveValue("x1 x0 x1");
});
