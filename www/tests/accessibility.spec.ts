import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test, VIEWS } from "./support";

for (const { link, finished } of VIEWS) {
  test(`#${link} has no axe violations and fits its screen, wide and light or narrow and dark`, async ({ page }) => {
    await page.goto(`./#${link}`);
    await expect(page.getByText(finished).first()).toBeVisible();
    for (const [width, colorScheme] of [
      [1280, "light"],
      [360, "dark"],
    ] as const) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
    }
  });
}

test("the Tab key reaches every control of every view", async ({ page }) => {
  for (const { link, finished } of VIEWS) {
    await page.goto(`./?${link}#${link}`);
    await expect(page.getByText(finished).first()).toBeVisible();
    await page.getByRole("link").first().focus();
    const controls = page.locator(
      ":is(a, button, input, select, textarea, summary, [role=button]):not(:disabled):visible",
    );
    await page.evaluate(() => addEventListener("focusin", ({ target }) => Object.assign(target, { wasReached: true })));
    for (let presses = (await controls.filter({ hasNotText: /^\d+$/ }).count()) + 25; presses > 0; presses--)
      await page.keyboard.press("Tab");
    // A table of states is one stop, with arrows inside it.
    const missed = await controls.evaluateAll((all) =>
      all.filter((one) => !("wasReached" in one) && !one.closest(".states")).map((one) => one.outerHTML),
    );
    expect(missed).toEqual([]);
  }
});
