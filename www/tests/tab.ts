// Tests take turns in one tab, since starting a new one takes longer than most of them do.

import { test as base, type Page } from "@playwright/test";

/** Leaves nothing of a test but the browser's caches. */
async function clean(page: Page, origin: string) {
  const context = page.context();
  await page.goto("about:blank");
  await Promise.all(context.pages().map((other) => other === page || other.close()));
  await Promise.all([
    context.clearPermissions(),
    context.setOffline(false),
    page.unrouteAll(),
    page.mouse.move(-1, -1),
  ]);
  const session = await context.newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "local_storage,indexeddb" });
  await session.send("Page.resetNavigationHistory");
  await session.detach();
}

export const test = base.extend<{ hasOwnTab: boolean }, { sharedTab: Page }>({
  /** For a test that installs a clock, which cannot be undone, or that needs empty caches. */
  hasOwnTab: [false, { option: true }],
  sharedTab: [
    async ({ browser }, use, { project }) => {
      const context = await browser.newContext({ baseURL: project.use.baseURL });
      await use(await context.newPage());
      await context.close();
    },
    { scope: "worker" },
  ],
  async context({ browser, sharedTab, hasOwnTab, hasTouch }, use) {
    if (!hasOwnTab && !hasTouch) return use(sharedTab.context());
    const context = await browser.newContext();
    await use(context);
    await context.close();
  },
  async page({ context, sharedTab: page, baseURL, viewport, colorScheme, reducedMotion }, use) {
    if (context !== page.context()) return use(await context.newPage());
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion });
    const scripts = [];
    page.addInitScript = async (...script) => {
      scripts.push(await Object.getPrototypeOf(page).addInitScript.apply(page, script));
      return scripts.at(-1);
    };
    await use(page);
    await Promise.all(scripts.map((script) => script.dispose()));
    await clean(page, new URL(baseURL).origin);
  },
});
