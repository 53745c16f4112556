import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { expectNoViolations, openWhole, test, VIEWS } from "./support";

const LOCK = readFileSync(new URL("../../Cargo.lock", import.meta.url), "utf8");
const [, VERSION] = /name = "thompson-f"\nversion = "(.*)"/.exec(LOCK);

async function expectLinksAndVersionBesideTitle(page: Page) {
  const banner = page.getByRole("banner");
  await page.evaluate(() => scrollTo(0, 0));
  const title = await banner.getByRole("heading", { level: 1 }).boundingBox();
  const links = ["Manual", "Cite", "Licences"].map((name) => banner.getByRole("link", { name, exact: true }));
  for (const item of [...links, banner.getByText(`v${VERSION}`, { exact: true })]) {
    await expect(item).toBeInViewport({ ratio: 1 });
    expect((await item.boundingBox()).y).toBeLessThan(title.y + title.height);
  }
}

async function expectTabToReachEveryControl(page: Page) {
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

for (const view of VIEWS) {
  test(`#${view.link} has no axe violations, fits its screen, and can be tabbed through`, async ({ page }) => {
    await openWhole(page, view);
    for (const [width, colorScheme] of [
      [360, "dark"],
      [1280, "light"],
    ] as const) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expectNoViolations(page);
      if (width === 360) await expectLinksAndVersionBesideTitle(page);
    }
    await expectTabToReachEveryControl(page);
  });
}
