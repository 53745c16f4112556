// A seeded walk through edits, steps, undos, Backs and reloads. The reference is a second page, opened on the link.

import { expect, type Page } from "@playwright/test";
import { parseLink } from "../src/state/link";
import { test, wordField } from "./support";

const SEED = Number(process.env.SEED ?? 2010);
const ACTIONS = 250;
const TRIES_PER_LOAD = 4;
const TEXTS = ["x1 x0^-2", "[x0 x1^-1, x2]", "g = ab; g^2 # mine", "A B a", "x0, x2", "ab = ba", "(x0", "x1 y", "X0"];

/** It uses no locator, since Playwright's script for them costs a good part of a load. */
function started(page: Page) {
  return page.evaluate(async () => {
    while (!document.querySelector("#word")) await new Promise(requestAnimationFrame);
  });
}

/** What the page shows. The facts and pictures of a refused text are left out: they are marked as the last word's. */
function screen(page: Page) {
  return page.evaluate(() => {
    const all = (selector: string) => Array.from(document.querySelectorAll(selector));
    const word = document.querySelector<HTMLTextAreaElement>("#word")?.value;
    const settings = all(".product-rule").map((part) => part.textContent);
    if (all(".reading[role=alert]").length > 0 || all(".reading")[0]?.textContent?.startsWith("Not finished")) {
      const isMarked = all(".workbench:not(.stale)").length === 0 && all(".picture:not(:has(.subject))").length === 0;
      return { word, settings, isMarked };
    }
    const parts =
      ".reading, .length, .several, .sentence, .letters, .moves, .player .aside, .subject, .facts, .guide, .column-line";
    return {
      word,
      settings,
      texts: all(parts).map((part) => part.textContent),
      pictures: all(".canvas svg").map((picture) => picture.getAttribute("aria-label")),
    };
  });
}

// All of the view is in sight, so no part of it waits for a pause.
test.use({ viewport: { width: 1100, height: 2000 } });

test("after any actions the screen is what the link gives, and all typed text can be reached", async ({
  page,
  browser,
  baseURL,
  viewport,
}) => {
  test.setTimeout(600_000);
  // Park and Miller's generator.
  let state = SEED;
  const choose = <T>(options: T[]) => {
    state = (state * 48271) % 2147483647;
    return options[state % options.length];
  };
  const reference = await browser.newPage({ viewport, reducedMotion: "reduce" });
  const typed: string[] = [];
  const press = (keys: string) => page.keyboard.press(`Alt+${choose([...keys])}`);
  const travel = (direction: "back" | "forward") =>
    page.evaluate(async (direction) => {
      if (direction === "back" ? navigation.canGoBack : navigation.canGoForward) await navigation[direction]().finished;
    }, direction);
  const actions = {
    paste: async () => {
      typed.push(choose(TEXTS).replace(/^/, choose(["", " ", "  "])));
      await wordField(page).fill(typed.at(-1));
    },
    type: async () => {
      await wordField(page).press("End");
      await page.keyboard.type(choose([" x1", " x", "^2", "b"]));
      typed.push(await wordField(page).inputValue());
    },
    erase: () => wordField(page).press("Backspace"),
    step: () => press("qweruiop"),
    hold: async () => {
      await page.keyboard.down("Alt");
      for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("u");
      await page.keyboard.up("u");
      await page.keyboard.up("Alt");
    },
    seek: () => press("jjl"),
    undo: () => press("z"),
    redo: () => press("y"),
    back: () => travel("back"),
    forward: () => travel("forward"),
    setting: async () => {
      await page.getByText("Settings:").click();
      await page.getByLabel(choose(["Capital letters", "Side on which"])).selectOption({ index: choose([0, 1]) });
      await page.keyboard.press("Escape");
    },
    reload: () => page.reload().then(() => started(page)),
  };
  const names = [...Object.keys(actions), "step", "step", "seek", "undo", "back", "paste"];

  await page.goto("./#word=x1");
  await started(page);
  const done = [];
  const screensOfLinks = new Map();
  let [loads, loadedHash] = [0, undefined];
  for (let count = 0; count < ACTIONS; count++) {
    done.push(choose(names));
    await actions[done.at(-1)]();
    const story = `seed ${SEED}, action ${count}, after ${done.slice(-8).join(", ")}`;
    // The address follows a keystroke after a moment, so the comparison is repeated until it has.
    let tries = 0;
    await expect(async () => {
      tries += 1;
      const hash = await page.evaluate(() => location.hash);
      const shown = await screen(page);
      expect(parseLink(hash).word, story).toBe(shown.word);
      // A known link that differs is nearly always the last one. Now and then, its page was not yet drawn.
      if (hash !== loadedHash && (!screensOfLinks.has(hash) || tries % TRIES_PER_LOAD === 0)) {
        // A different query makes it a new load, which remembers no earlier state.
        [loads, loadedHash] = [loads + 1, hash];
        await reference.goto(`${baseURL}?${loads}${hash}`);
        await started(reference);
      }
      if (hash === loadedHash) screensOfLinks.set(hash, await screen(reference));
      expect(shown, story).toEqual(screensOfLinks.get(hash));
      expect(shown.isMarked, story).not.toBe(false);
    }).toPass({ intervals: [30], timeout: 15_000 });

    // Typing on extends a text, so it is also reached by one that holds it.
    const listed = await page.evaluate(async () => {
      const menu = [...document.querySelectorAll("details.menu")].find((each) => each.textContent.startsWith("Recent"));
      const toggle = () =>
        new Promise((resolve) => {
          menu.addEventListener("toggle", () => queueMicrotask(() => resolve(undefined)), { once: true });
          menu.toggleAttribute("open");
        });
      await toggle();
      const words = Array.from(menu.querySelectorAll("li button"), (word) => word.title);
      await toggle();
      return words;
    });
    const lost = typed.filter((text) => !listed.some((word) => word.includes(text.trim())));
    expect(lost, story).toEqual([]);
  }
  expect(new Set(done).size).toBe(Object.keys(actions).length);
  await reference.close();
});
