import { readFileSync } from "node:fs";
import { test as base, expect, type Page } from "@playwright/test";

/** Any test fails if the page logs an error, or asks another site for anything. */
export const test = base.extend<{ complaints: string[] }>({
  complaints: [
    async ({ page, baseURL }, use) => {
      const complaints: string[] = [];
      page.on("pageerror", (error) => complaints.push(String(error)));
      page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
      page.on("request", (request) => {
        if (/^http/.test(request.url()) && !request.url().startsWith(baseURL ?? "")) complaints.push(request.url());
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export const textbox = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
export const wordField = (page: Page) => textbox(page, "Word");
export const length = (page: Page) => page.getByTestId("length");
export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export const viewLink = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Views" }).getByRole("link", { name, exact: true });

export async function downloadName(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return download.suggestedFilename();
}

export async function downloaded(page: Page, name: string): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

/** The rows of a table in the Rust tests' data, whose README gives each one's source. */
export function referenceRows(name: string): string[][] {
  const text = readFileSync(new URL(`../../tests/data/${name}`, import.meta.url), "utf8");
  return text
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));
}

/** A link to each page, and something that is there once it has finished its work. */
export const VIEWS = [
  { link: "", finished: "A shortest word" },
  { link: "view=pair", finished: "The commutator" },
  { link: "view=growth", finished: "All terms up to n = 200" },
  { link: "view=geodesics", finished: "17654567968" },
  { link: "view=why", finished: "At the state" },
  { link: "view=analysis&terms=60", finished: "Where the approximants agree" },
  { link: "view=sample", finished: "The first element drawn" },
  { link: "view=estimates", finished: "even weights" },
  { link: "view=learn", finished: "A dead end" },
  { link: "view=walk", finished: "Geodesic 1 of 324" },
  { link: "view=counting", finished: "(L, left, 0)" },
];
