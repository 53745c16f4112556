// The tests share a tab, and must not be able to tell.

import { expect } from "@playwright/test";
import { length, test } from "./support";

test.describe.configure({ mode: "serial" });

for (const turn of ["first", "second"]) {
  test(`the ${turn} of two tests that leave things in their tab finds nothing there`, async ({ page, context }) => {
    await page.goto("./#word=x1");
    await expect(length(page)).toHaveText("1");
    const found = await page.evaluate(async () => ({
      words: localStorage.length,
      databases: await indexedDB.databases(),
      history: history.length,
      hasScript: "isLeft" in window,
      clipboard: (await navigator.permissions.query({ name: "clipboard-read" })).state,
      isDark: matchMedia("(prefers-color-scheme: dark)").matches,
      width: innerWidth,
    }));
    expect(found).toEqual({
      words: 0,
      databases: [],
      history: 2,
      hasScript: false,
      clipboard: "prompt",
      isDark: false,
      width: 1280,
    });
    expect(context.pages()).toHaveLength(1);

    await page.evaluate(() => {
      addEventListener("pagehide", () => localStorage.setItem("left", "behind"));
      location.assign("#word=x2");
      return new Promise((resolve) => indexedDB.open("left").addEventListener("success", resolve));
    });
    await page.addInitScript(() => Object.assign(window, { isLeft: true }));
    await page.route("**/*.wasm", (route) => route.abort());
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 400, height: 400 });
    await context.grantPermissions(["clipboard-read"]);
    await context.newPage();
    await context.setOffline(true);
  });
}
