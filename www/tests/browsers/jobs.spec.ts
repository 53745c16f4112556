// The main jobs, in Firefox and in WebKit. The other specs run them in Chromium.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { referenceRows, VIEWS } from "../support";
import { ONE_FILE } from "./addresses";
import { type Browser, firefox, webkit } from "./drivers";

const PATIENCE = { timeout: 60_000, intervals: [50, 100] };
const WORD = "//*[@id=//label[normalize-space()='Word']/@for or @aria-label='Word']";
const button = (name: string) => `//button[normalize-space()='${name}' or @aria-label='${name}']`;

/** What a user does and sees, in one browser. */
class Visit {
  constructor(readonly browser: Browser) {}

  open(address: string) {
    return this.#load(() => this.browser.open(address));
  }

  reload() {
    return this.#load(() => this.browser.reload());
  }

  /** From each load on, the page's uncaught errors are collected. */
  async #load(load: () => Promise<unknown>) {
    await this.expectNoErrors();
    await load();
    await this.browser.evaluate(() => {
      window.errors = [];
      addEventListener("error", (event) => window.errors.push(event.message));
      addEventListener("unhandledrejection", (event) => window.errors.push(String(event.reason)));
    });
  }

  /** Follows a link within the page that is loaded. */
  async goTo(link: string) {
    await this.browser.evaluate((link) => location.assign(`#${link}`), link);
  }

  async expectNoErrors() {
    expect(await this.browser.evaluate(() => window.errors ?? [])).toEqual([]);
  }

  text() {
    return this.browser.evaluate(() => document.getElementById("app").textContent);
  }

  sees(text: string) {
    return expect.poll(() => this.text(), PATIENCE).toContain(text);
  }

  seesLength(length: number) {
    const shown = () => this.browser.evaluate(() => document.querySelector("[data-testid=length]")?.textContent);
    return expect.poll(shown, PATIENCE).toBe(String(length));
  }

  /** Counts f, and gives the number of parts that workers were asked for. */
  async countTo500() {
    await this.seesLength(1);
    await this.browser.evaluate(() => {
      const post = Worker.prototype.postMessage;
      window.partsAskedFor = 0;
      Worker.prototype.postMessage = function (message, ...rest) {
        if (message.path?.includes("computePart")) window.partsAskedFor += 1;
        post.call(this, message, ...rest);
      };
      location.assign("#view=growth&n=500");
    });
    // On a slow machine a count waits for a click.
    const finished = "All terms up to n = 500";
    await expect.poll(() => this.text(), PATIENCE).toMatch(new RegExp(`${finished}|Press Compute`));
    if (!(await this.text()).includes(finished)) await this.browser.click(button("Compute"));
    await this.sees(finished);
    return this.browser.evaluate(() => window.partsAskedFor);
  }

  /** Presses a button, and waits until a file with this ending has this in it. */
  async downloads(name: string, ending: string, content: RegExp) {
    const folder = this.browser.downloads;
    await this.browser.click(button(name));
    const saved = () =>
      readdirSync(folder, { recursive: true })
        .filter((file) => file.endsWith(ending))
        .map((file) => readFileSync(join(folder, file), "latin1"))
        .join("");
    await expect.poll(saved, PATIENCE).toMatch(content);
  }
}

async function doTheMainJobs(visit: Visit) {
  const { browser } = visit;
  await test.step("type a word, and step", async () => {
    await visit.goTo("word=x1");
    await visit.seesLength(1);
    await browser.type(WORD, "^2 x2");
    // tests/data/elements.tsv.
    await visit.seesLength(5);
    await visit.goTo("word=x0%5E3&at=1");
    // Each letter changes the exponent sum of x0 by at most 1, so x0^k has length k.
    await visit.seesLength(1);
    await browser.click("//button[starts-with(normalize-space(), 'Play')]");
    await visit.seesLength(3);
  });
  await test.step("compare two elements", async () => {
    await visit.goTo("view=pair&word=x1&to=x1+x0%5E7");
    await visit.sees("the distance is 7");
  });
  await test.step("count f, and download its terms and a plot", async () => {
    await visit.goTo("word=x1");
    expect(await visit.countTo500()).toBeGreaterThan(0);
    // The paper's table gives f(500) as 7798…8648, with 210 digits.
    await visit.downloads("Download b-file", ".txt", /\n500 7798\d{202}8648\n/);
    await visit.downloads("PNG of roots", ".png", /^.PNG.*IEND/s);
  });
  await test.step("reload, and keep the stored parts", async () => {
    await visit.goTo("word=x1");
    await visit.reload();
    expect(await visit.countTo500()).toBe(0);
  });
  await test.step("count g", async () => {
    await visit.goTo("view=geodesics&last=14");
    const [, , geodesics] = referenceRows("published.tsv")[14];
    await visit.sees(geodesics);
  });
  await test.step("draw a sample", async () => {
    await visit.goTo("view=sample&length=12&count=7&seed=2010");
    // The first element that the released page drew, in tests/data/stored/links.json.
    await visit.sees("x2 x6 x7−1 x6−1 x4−1 x0−5");
  });
  await test.step("analyse a series", async () => {
    const fibonacci = [1n, 1n];
    while (fibonacci.length < 40) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
    const file = test.info().outputPath("fibonacci.csv");
    writeFileSync(file, fibonacci.map((term, n) => `${n},${term}\n`).join(""));
    await visit.goTo("view=analysis&series=file");
    await browser.chooseFile("//input[@type='file']", file);
    await browser.click(button("Run the usual searches"));
    await visit.sees("a(n+2) - a(n+1) - a(n) = 0");
  });
}

async function openEveryView(visit: Visit, address: string) {
  const [first, ...others] = VIEWS;
  await visit.open(`${address}#${first.link}`);
  await visit.sees(first.finished);
  for (const { link, finished } of others) {
    expect(await visit.text()).not.toContain(finished);
    await visit.goTo(link);
    await visit.sees(finished);
  }
  await visit.browser.click("//a[.='Licences']");
  await visit.sees("Permission is hereby granted");
  await visit.browser.click("//a[.='Contents']");
  await visit.sees("The manual");
}

// One test for each, since these browsers are slow to start.
for (const [name, start] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  test(`${name} does the main jobs, and opens every view of the site and of the one file`, async ({
    baseURL,
  }, info) => {
    test.skip(name === "WebKit" && process.platform !== "linux", "WebKitGTK's driver exists only for Linux");
    test.slow();
    mkdirSync(info.outputPath("home"), { recursive: true });
    const visit = new Visit(await start(info.outputPath("home")));
    try {
      await openEveryView(visit, ONE_FILE);
      await openEveryView(visit, baseURL);
      await doTheMainJobs(visit);
      await visit.expectNoErrors();
    } finally {
      await visit.browser.close();
    }
  });
}
