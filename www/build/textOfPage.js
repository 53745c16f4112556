// @ts-check
// textOfPage.js FILE HASH PATTERN [BUTTON]: opens a file in Chromium with no network, presses the button, and prints
// the last text that matches the pattern.

import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";

const [file = "", hash = "", pattern = "", button] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM || undefined });
const page = await browser.newPage({ offline: true });
await page.goto(pathToFileURL(file) + hash);
if (button) await page.getByRole("button", { name: button }).click();
console.log((await page.getByText(new RegExp(pattern)).last().innerText()).trim());
await browser.close();
