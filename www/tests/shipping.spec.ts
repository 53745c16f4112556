import { expect } from "@playwright/test";
import { ONE_FILE } from "./browsers/addresses";
import { length, test, VIEWS, wordField } from "./support";

for (const address of ["./", ONE_FILE]) {
  test(`the security policy stops an injected script in ${address.split("/").at(-2)}`, async ({ page, complaints }) => {
    await page.goto(address);
    await expect(length(page)).toBeVisible();
    await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { text: "window.hasRun = true" }));
    });
    expect(await page.evaluate(() => "hasRun" in window)).toBe(false);
    await expect.poll(() => complaints.join()).toContain("Content Security Policy");
    complaints.length = 0;
  });
}

test("every view of the one-file page works offline", async ({ page, context }) => {
  await context.setOffline(true);
  for (const { link, finished } of VIEWS) {
    await page.goto(`${ONE_FILE}#${link}`);
    await expect(page.getByText(finished).first()).toBeVisible();
  }
});

test("after a real trap the page says so, starts again and keeps the word", async ({ page }) => {
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    window.memories = [];
    WebAssembly.instantiate = async (...inputs) => {
      const instance = await instantiate(...inputs);
      window.memories.push(instance.exports.memory);
      return instance;
    };
  });
  await page.goto("./#word=x1");
  await expect(length(page)).toHaveText("1");
  // The allocator does not own the pages added here, and can get no others, so a long word makes it trap.
  await page.evaluate(() => {
    const [memory] = window.memories;
    const [pageBytes, mostPages] = [2 ** 16, 2 ** 16];
    memory.grow(mostPages - memory.buffer.byteLength / pageBytes);
    location.assign("#word=x1^50000");
  });
  await expect(page.getByRole("alert")).toContainText("has been restarted");
  await expect(wordField(page)).toHaveValue("x1^50000");
  // Each letter changes the exponent sum of x1 by at most 1, so no shorter word will do.
  await expect(length(page)).toHaveText("50000");
  expect(await page.evaluate(() => window.memories.length)).toBe(2);
  await wordField(page).fill("x7");
  // x7 = x0^-6 x1 x0^6.
  await expect(length(page)).toHaveText("13");
});
