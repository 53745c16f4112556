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
