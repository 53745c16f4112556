// Saves every plot and table of every view as LaTeX, in the folder that scripts/try-exports.sh names.

import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { copied, downloaded, test, VIEWS } from "../tests/support";

const LINKS = [
  ...VIEWS,
  { link: "view=growth&axis=inverse&from=190&page-terms=8", finished: "All terms up to n = 200" },
  { link: "word=x0,x1^2+x7,(x0+x1^-2)^60", finished: "A list of 3 elements" },
];

for (const [number, { link, finished }] of LINKS.entries()) {
  test(`the plots and tables of #${link}`, async ({ page }) => {
    let count = 0;
    const save = (text: string | Buffer): void =>
      writeFileSync(`${process.env.SNIPPETS}/page-${number}-${count++}.tex`, text);
    await page.goto(`./#${link}`);
    await expect(page.getByText(finished).first()).toBeVisible();
    await page
      .locator("main details:not(.menu)")
      .evaluateAll((folds) => folds.map((fold) => fold.setAttribute("open", "")));
    await page.waitForLoadState("networkidle");
    const names = (pattern: RegExp): Promise<string[]> =>
      page
        .getByRole("button", { name: pattern })
        .evaluateAll((buttons) => buttons.map((button) => button.ariaLabel ?? ""));
    for (const name of await names(/^(pgfplots|TikZ) of /)) save(await downloaded(page, name));
    for (const name of await names(/^Copy .*as LaTeX/)) save(await copied(page, name));
  });
}

test("a zoomed view of a long word", async ({ page }) => {
  await page.goto("./#word=(x1+x0^-2+x1^-1+x0)^2000");
  for (let step = 0; step < 10; step++) await page.getByRole("button", { name: "Zoom in on forest diagram" }).click();
  writeFileSync(`${process.env.SNIPPETS}/page-zoomed.tex`, await downloaded(page, "TikZ of forest diagram"));
});
