// Typing a word on any keyboard, and what is on the first screen.

import { expect } from "@playwright/test";
import { button, length, test, wordField } from "./support";

// What each keyboard sends for the key that is marked Z, or that stands for it.
for (const [keyboard, event] of Object.entries({
  "AZERTY Alt+Z": { key: "z", code: "KeyW", keyCode: 90, altKey: true },
  "Cyrillic Ctrl+Z": { key: "я", code: "KeyZ", keyCode: 90, ctrlKey: true },
  "Cyrillic Ctrl+Z with no keyCode": { key: "я", code: "KeyZ", ctrlKey: true },
  "a Mac's Alt+Z": { key: "Ω", code: "KeyZ", keyCode: 90, altKey: true },
  "a French Mac's Alt+Z": { key: "Â", code: "KeyW", keyCode: 90, altKey: true },
})) {
  test(`${keyboard} undoes`, async ({ page }) => {
    await page.goto("./#word=x1");
    await button(page, /^x0 on the right/).click();
    await wordField(page).dispatchEvent("keydown", event);
    await expect(wordField(page)).toHaveValue("x1");
  });
}

test("on a Mac, Alt and a dead key multiplies, and Alt for punctuation is left to type", async ({ page }) => {
  await page.goto("./#word=x1");
  await wordField(page).dispatchEvent("keydown", { key: "|", code: "KeyP", keyCode: 80, altKey: true });
  await wordField(page).dispatchEvent("keydown", { key: "Dead", code: "KeyU", keyCode: 229, altKey: true });
  await expect(wordField(page)).toHaveValue("x1 x0");
});

test("typing replaces the example, but adds to a word from a link", async ({ page }) => {
  await page.goto("./");
  await expect(wordField(page)).toBeFocused();
  await page.keyboard.type("x1");
  await expect(page).toHaveURL(/#word=x1$/);
  await page.reload();
  await expect(wordField(page)).toBeFocused();
  await page.keyboard.type("^2");
  await expect(wordField(page)).toHaveValue("x1^2");
});

test("a half-typed letter is not an error until the caret leaves it", async ({ page }) => {
  await page.goto("./#word=");
  await expect(wordField(page)).toBeFocused();
  for (const text of ["x0 x1^-12", " x_{0}^{-1}", " [x0, (x1 x2)^2]", String.raw`\cdot x_1`]) {
    for (const character of text) {
      await page.keyboard.type(character);
      expect.soft(await page.getByRole("alert").allTextContents(), await wordField(page).inputValue()).toEqual([]);
    }
  }
  await wordField(page).fill(" x1");
  await page.keyboard.press("Home");
  await page.keyboard.type("x");
  await expect(page.getByText("Not finished yet")).toBeVisible();
  await expect(button(page, /^x0 on the right/)).toBeDisabled();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("alert")).toContainText("x has no index");
  await wordField(page).fill("x1 ");
  await page.keyboard.type("y");
  await expect(page.getByRole("alert")).toContainText("Unknown generator y");
});

test("a new word resets the zoom, and a step keeps it", async ({ page }) => {
  const forest = page.getByTestId("forest");
  const settled = async () => {
    await expect(forest).toHaveAttribute("data-moving", "false");
    return forest.innerHTML();
  };
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto("./#word=x1^41");
  const fitted = await settled();
  await wordField(page).fill("x1^40");
  await button(page, "Zoom in on forest diagram").click();
  await button(page, /^x1 on the right/).click();
  await expect(length(page)).toHaveText("41");
  expect(await settled()).not.toBe(fitted);
  await wordField(page).fill("x1^50");
  await wordField(page).fill("x1^41");
  await expect.poll(settled).toBe(fitted);
});

for (const viewport of [
  { width: 1366, height: 650 },
  { width: 390, height: 664 },
]) {
  test.describe(`at ${viewport.width}×${viewport.height}`, () => {
    test.use({ viewport, hasTouch: viewport.width < 500 });

    for (const link of ["", "word=[ab^-1,a^-1ba]&at=3"]) {
      test(`the first screen of #${link} has the word, its diagram and length, and the buttons`, async ({ page }) => {
        await page.goto(`./#${link}`);
        const moves = page.locator("button.move");
        await expect(moves).toHaveCount(8);
        const parts = [wordField(page), length(page), page.getByTestId("forest"), page.locator(".product-rule")];
        for (const part of [...parts, button(page, "Play"), ...(await moves.all())])
          await expect(part).toBeInViewport({ ratio: 1 });
      });
    }
  });
}
