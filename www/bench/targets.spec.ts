// The page's speed and memory targets. A miss is printed and fails nothing, since machines differ.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { type Browser, expect, type Page, test } from "@playwright/test";
import { button, textbox } from "../tests/support";
import { report } from "./report";

const THOMPSON = new URL("../../target/release/thompson", import.meta.url).pathname;

/** Timed inside the page, from the click until each text is there. */
function secondsUntil(page: Page, action: string, texts: string[]) {
  return button(page, action).evaluate((target: HTMLElement, texts) => {
    const start = performance.now();
    const seen = (text: string) =>
      new Promise<number>((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.body.innerHTML.includes(text)) return;
          observer.disconnect();
          resolve((performance.now() - start) / 1000);
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      });
    const all = Promise.all(texts.map(seen));
    target.click();
    return all;
  }, texts);
}

/** The greatest peak of any renderer, which holds a page and its workers. It needs Linux. */
async function peakMegabytes(browser: Browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = (id: number) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return (Math.max(...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peak(id))) * 1024) / 1e6;
}

for (const [letters, most, view] of [
  [200, 16, "diagram"],
  [10_000, 100, "diagram"],
  // The number of shortest words must follow within the keystroke too.
  [200, 200, "words"],
] as const) {
  test(`keystroke at ${letters} letters, on #view=${view}`, async ({ page }) => {
    await page.goto(`./#view=${view}`);
    await expect(page.locator(".canvas svg").first()).toBeVisible();
    const times = await page.evaluate(async (letters) => {
      let state = 1;
      const letter = () => {
        state = (state * 48271) % 2147483647;
        return "aAbB"[state % 4];
      };
      const field = document.querySelector("textarea") as HTMLTextAreaElement;
      const picture = () => document.querySelector(".canvas svg")?.getAttribute("aria-label");
      const frame = () => new Promise(requestAnimationFrame);
      const times = [];
      field.value = Array.from({ length: letters - 20 }, letter).join("");
      for (let stroke = 0; stroke < 41; stroke++) {
        // Five keystrokes a second.
        await new Promise((resolve) => setTimeout(resolve, 200));
        await frame();
        const [before, start] = [picture(), performance.now()];
        document.execCommand("insertText", false, letter());
        // The keystroke is made at the start of a frame, so a timer runs once that frame is laid out and painted.
        await new Promise((resolve) => setTimeout(resolve));
        times.push(performance.now() - start);
        if (picture() === before) throw new Error("the picture was not redrawn within the frame");
        const count = document.querySelector("[data-testid=geodesic-count]");
        if (count && !/^\d/.test(count.textContent)) throw new Error("the count did not keep up");
      }
      return times.slice(1).sort((a, b) => a - b);
    }, letters);
    report(
      `keystroke to ${view === "words" ? "count" : "picture"}, ${letters} letters, median`,
      times[20] ?? Number.NaN,
      "ms",
      most,
    );
    report("  the slowest of 40", times[39] ?? Number.NaN, "ms");
  });
}

test("1500 terms", async ({ browser }) => {
  const runs = [];
  // In turn, so that both meet the same noise. Each page is new, with nothing in its storage.
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    execFileSync(THOMPSON, ["growth", "1500", "--threads", "2", "--format", "bfile"]);
    const native = (performance.now() - start) / 1000;
    const page = await browser.newPage();
    await page.goto("./#view=growth&n=0");
    await expect(page.getByText("All terms up to n = 0")).toBeVisible();
    await textbox(page, "N").fill("1500");
    await expect(page.getByText(/Expected time: about/)).toBeVisible();
    const [first, all] = await secondsUntil(page, "Compute", ["from n = 50 to ", "All terms up to n = 1500"]);
    runs.push({ native, first, all, megabytes: process.platform === "linux" ? await peakMegabytes(browser) : 0 });
    await page.close();
  }
  const least = (name) => Math.min(...runs.map((run) => run[name]));
  report("N = 1500, the first 200 terms plotted", least("first"), "s", 0.3);
  report("N = 1500", least("all"), "s", 8);
  report("  against native on two threads", least("all") / least("native"), "times", 3);
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  if (megabytes > 0) report("  its peak memory", megabytes, "MB", 500);
});

for (const [last, most] of [
  [200, 1],
  [500, 6],
] as const) {
  test(`geodesics to ${last}`, async ({ page }) => {
    await page.goto("./#view=geodesics&last=0");
    await expect(page.getByText("All terms up to n = 0")).toBeVisible();
    await textbox(page, "N").fill(String(last));
    const [seconds = 0] = await secondsUntil(page, "Compute", [`All terms up to n = ${last}`]);
    report(`g(0..${last}), with f and both bounds`, seconds, "s", most);
  });
}

test("sample", async ({ page }) => {
  await page.goto("./#view=sample&length=200&count=500");
  await expect(page.getByText("Press Draw to start")).toBeVisible();
  const [seconds = 0] = await secondsUntil(page, "Draw", ["The sample"]);
  report("500 elements of length 200", seconds, "s", 3);
});

for (const [last, most] of [
  [48, 1],
  [62, 30],
] as const) {
  test(`trivial words to ${last}`, async ({ page }) => {
    await page.goto("./#view=cogrowth&trivial=2");
    await expect(page.getByTestId("norm")).toBeVisible();
    await textbox(page, "Length").fill(String(last));
    const [seconds = 0] = await secondsUntil(page, "Count", [`as length ${last} proves`]);
    report(`trivial words to length ${last}`, seconds, "s", most);
  });
}
