// Drives the system's Firefox and WebKit, which Playwright cannot: it needs its own patched builds of them.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { launch } from "puppeteer-core";
import { By, Capabilities, Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

/** Elements are named by XPath. Clicks and keys are the browser's own, not events made by a script. */
export interface Browser {
  open(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  evaluate<T>(script: (text: string) => T, text?: string): Promise<T>;
  click(path: string): Promise<unknown>;
  /** Adds to the end of a text box. */
  type(path: string, text: string): Promise<unknown>;
  chooseFile(path: string, file: string): Promise<unknown>;
  /** The folder that downloads go to. */
  downloads: string;
  close(): Promise<unknown>;
}

const START_TIMEOUT_MS = 60_000;
const WINDOW = { width: 1280, height: 800 };

export async function firefox(folder: string): Promise<Browser> {
  const browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    timeout: START_TIMEOUT_MS,
    defaultViewport: WINDOW,
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": folder },
  });
  const page = await browser.newPage();
  const find = (path: string) => page.waitForSelector(`xpath/${path}`);
  return {
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (script, text) => page.evaluate(script, text),
    click: async (path) => (await find(path)).click(),
    async type(path, text) {
      await (await find(path)).press("End");
      await page.keyboard.type(text);
    },
    chooseFile: async (path, file) => (await find(path)).uploadFile(file),
    downloads: folder,
    close: () => browser.close(),
  };
}

/** Starts a screen for WebKitGTK, which has no headless mode. Xvfb finds a free display, and prints its number. */
async function startScreen(): Promise<{ screen: ChildProcess; display: string }> {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(START_TIMEOUT_MS) });
  return { screen, display: `:${String(number).trim()}` };
}

export async function webkit(folder: string): Promise<Browser> {
  const { screen, display } = await startScreen();
  const port = await findFreePort("127.0.0.1");
  const server = `http://127.0.0.1:${port}`;
  const env = { PATH: process.env.PATH, DISPLAY: display, HOME: folder };
  const service = spawn(process.env.WEBKIT_DRIVER ?? "WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  const stop = () => [service.kill(), screen.kill()];
  try {
    await waitForServer(server, START_TIMEOUT_MS);
    const driver = WebDriver.createSession(new Executor(new HttpClient(server)), new Capabilities());
    await driver.manage().setTimeouts({ implicit: 30_000 });
    await driver.manage().window().setRect(WINDOW);
    const find = (path: string) => driver.findElement(By.xpath(path));
    return {
      open: (address) => driver.get(address),
      reload: () => driver.navigate().refresh(),
      evaluate: (script, text) => driver.executeScript(script, text),
      click: (path) => find(path).click(),
      type: (path, text) => find(path).sendKeys(Key.END, text),
      chooseFile: (path, file) => find(path).sendKeys(file),
      downloads: folder,
      close: () => driver.quit().finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
