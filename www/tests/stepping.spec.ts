// Expected lengths and columns are from tests/data/elements.tsv.

import { expect } from "@playwright/test";
import { button, downloaded, length, referenceRows, test, wordField } from "./support";

test.use({ reducedMotion: "no-preference" });

test("type, step, undo, reload, compute and export", async ({ page }) => {
  await page.goto("./");
  await expect(wordField(page)).toBeFocused();
  await expect(page.getByTestId("forest").locator("polyline").first()).toBeVisible();

  await wordField(page).fill("");
  await page.keyboard.type("x1^2 x2");
  await expect(length(page)).toHaveText("5");
  await expect(page.getByTestId("forest").getByRole("img")).toHaveAccessibleName(/NR IR IR/);

  await button(page, "x0^-1 on the right: shortens").click();
  await expect(wordField(page)).toHaveValue("x1^2 x2 x0^-1");
  await expect(length(page)).toHaveText("4");
  await expect(page.getByTestId("step")).toContainText("moves the bottom pointer one tree to the right");
  await button(page, "Undo").click();
  await expect(length(page)).toHaveText("5");
  await button(page, "Redo").click();
  await expect(page).toHaveURL(/#word=x1%5E2\+x2\+x0%5E-1$/);

  await page.reload();
  await expect(wordField(page)).toHaveValue("x1^2 x2 x0^-1");
  await expect(length(page)).toHaveText("4");

  await page.getByRole("link", { name: "Counting", exact: true }).click();
  await page.getByRole("textbox", { name: "N", exact: true }).fill("50");
  await button(page, "Compute").click();
  await expect(page.getByText("All terms up to n = 50 ")).toBeVisible();
  const rows = String(await downloaded(page, "Download CSV"))
    .split("\n")
    .map((line) => line.split(","));
  expect(rows[0]).toEqual(["n", "f(n)", "ball_size", "nth_root", "ratio", "digits"]);
  expect(rows.slice(1, 31).map((row) => row[1])).toEqual(referenceRows("published.tsv").map((row) => row[1]));
  // The paper's table.
  expect([rows[51][1], rows[51][5]]).toEqual(["6015840076078706884412", "22"]);
});

test("keys multiply on either side, and Back returns", async ({ page }) => {
  await page.goto("./#word=x1");
  await expect(wordField(page)).toBeFocused();
  await page.keyboard.press("Alt+q");
  await expect(wordField(page)).toHaveValue("x0 x1");
  await expect(page.getByTestId("step")).toContainText("top pointer");
  await expect(page).toHaveURL(/x0\+x1&side=left$/);
  await page.keyboard.press("Escape");
  await page.keyboard.press("p");
  await expect(page.getByTestId("step")).toContainText("cancels a top caret");
  await expect(page).toHaveURL(/x1%5E-1$/);
  await page.goBack();
  await expect(wordField(page)).toHaveValue("x0 x1");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(wordField(page)).toHaveValue("x1");
});

for (const reducedMotion of ["no-preference", "reduce"] as const) {
  test(`a step is animated unless motion is reduced: ${reducedMotion}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    // The animation must end even if the clock is so coarse that frames share a time.
    await page.addInitScript(() => {
      const request = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => request(() => callback(1));
    });
    await page.goto("./#word=x1");
    const step = button(page, /^x1 on the left/);
    const state = await step.evaluate((element: HTMLElement) => {
      element.click();
      return document.querySelector<HTMLElement>("[data-testid=forest]")?.dataset.moving;
    });
    expect(state).toBe(String(reducedMotion !== "reduce"));
    await expect(page.getByTestId("forest")).toHaveAttribute("data-moving", "false");
  });
}

test("the timeline scrubs and plays a relator down to the identity", async ({ page }) => {
  await page.goto("./#word=[x0+x1^-1,x2]");
  await page.getByRole("slider", { name: "Timeline" }).fill("5");
  await expect(length(page)).toHaveText("5");
  await expect(page).toHaveURL(/at=5/);
  await button(page, "Forward").click();
  await expect(length(page)).toHaveText("4");
  await button(page, "Play").click();
  await expect(length(page)).toHaveText("0");
  await expect(button(page, "Play")).toBeVisible();
});

test("a step from the middle of the timeline starts from the element on show", async ({ page }) => {
  await page.goto("./#word=x0+x1^3&at=2");
  await button(page, /^x0 on the right/).click();
  await expect(wordField(page)).toHaveValue("x0 x1 x0");
});

test("pointing at a column, or focusing it, gives its rules and its cell", async ({ page }) => {
  await page.goto("./#word=x1^2+x2");
  const [forest, rule, cell] = [
    page.getByTestId("forest"),
    page.getByTestId("column-rule"),
    page.locator(".weights [aria-current]"),
  ];
  await forest.getByText("N", { exact: true }).hover({ force: true });
  await expect(rule).toContainText("Top N: the gap is inside a tree, immediately left of a caret");
  await expect(cell).toHaveText("3");
  await page.mouse.move(0, 0);
  await button(page, "More ways to save forest diagram").focus();
  await page.keyboard.press("Tab");
  await expect(rule).toContainText("Column 1 weighs 3");
  await page.keyboard.press("ArrowRight");
  await expect(rule).toContainText("Column 2 weighs 1");
});
