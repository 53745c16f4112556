// Sheets of words and of series into the page, tables out of it, and random walks.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { ONE_FILE } from "./browsers/addresses";
import { button, copied, downloaded, drop, expectNoViolations, length, test, textbox } from "./support";

const XLSX = "Download xlsx, for a spreadsheet";

for (const address of ["./", ONE_FILE]) {
  test(`one drop annotates 200 words in ${address.split("/").at(-2)}, and its workbook opens again`, async ({
    page,
  }) => {
    const asked: string[] = [];
    page.on("request", (request) => asked.push(request.url().slice(0, 200)));
    await page.goto(`${address}#word=x1`);
    await expect(length(page)).toHaveText("1");
    const rows = Array.from({ length: 200 }, (_, place) => `=1+${place};x${place + 2}`);
    await drop(page, "mine.csv", Buffer.from(`Monday\n\nNote;Word\n${rows.join("\r\n")}`));
    await expect(page.getByTestId("sheet")).toContainText("mine.csv: 200 rows");
    // x_n has length 2n − 1, and 2^(n − 2) shortest words.
    expect(String(await downloaded(page, "Download CSV"))).toMatch(
      new RegExp(`\n'=1\\+199,x201,x201,401,.*,${2n ** 199n},`),
    );
    expect(asked.join()).not.toContain("sheets_bg");

    await drop(page, "again.xlsx", await downloaded(page, XLSX));
    await page.getByRole("combobox", { name: "Column" }).selectOption("Word");
    await expect(page.getByTestId("sheet")).toContainText("again.xlsx: 200 rows");
    expect(String(await downloaded(page, "Download CSV"))).toContain(`,${2n ** 199n},`);
  });
}

test("a blank or a bad cell keeps its row, and a bad file keeps the sheet", async ({ page }) => {
  await page.goto("./#view=sheet");
  await expect(page.getByLabel("Sheet of words")).toBeAttached();
  await drop(page, "words.csv", readFileSync(new URL("../../tests/data/words-in-a-sheet.csv", import.meta.url)));
  await expect(page.locator("tbody td:nth-child(3)")).toHaveText(["2", "", "6", "", "5"]);
  await expect(page.getByRole("row", { name: /^fourth/ })).toContainText("has lost");
  await expectNoViolations(page);
  await drop(page, "broken.xlsx", Buffer.from("PK"));
  await expect(page.getByRole("alert")).toContainText("broken.xlsx was not opened: it is not an xlsx workbook");
  await button(page, "Open row 3").click();
  await expect(length(page)).toHaveText("6");
  await page.goBack();
  await expect(page.getByTestId("sheet")).toContainText("words.csv: 5 rows, of which 1 could not be read");
});

test("a series keeps its digits through a workbook", async ({ page }) => {
  await page.goto("./#view=family&family=x_%7Bn%2B1%7D&n-to=80");
  await button(page, "Measure").click();
  const workbook = await downloaded(page, XLSX);
  await page.goto("./#view=analysis&series=file");
  await page.getByLabel("Series file").setInputFiles({ name: "family.xlsx", mimeType: "", buffer: workbook });
  await page.getByRole("combobox", { name: "Column" }).selectOption("shortest_words");
  await expect(page.getByTestId("generating-function")).toBeVisible();
  await expect(page.getByTestId("last-ratio")).toHaveText("2.000000000000");
});

test("a plot's data and a list have every format", async ({ page }) => {
  await page.goto("./#view=ball&radius=1");
  await page.getByLabel("More formats of the data of growth").click();
  expect(JSON.parse(String(await downloaded(page, "JSON of growth"))).sphere).toEqual(["1", "6"]);
  await page.goto("./#word=x0%5E-1,+x1");
  expect(String(await downloaded(page, "CSV of elements"))).toContain("\n1,x0^-1,1,x0^-1\n");
  expect(await copied(page, "Copy the list for GAP")).toMatch(/FreeGroup.*x0\^-1,\s+x1/s);
});

test("a random walk names its seed, and one step has length 1", async ({ page }) => {
  await page.goto("./#view=escape&walk-seed=5");
  await expect(page.getByText("From 1,000 walks of 1,000 steps, with seed 5.")).toBeVisible();
  await textbox(page, "Steps").fill("1");
  await button(page, "Walk").click();
  await expect(page.getByTestId("escape")).toHaveText("rate, estimated: 1.000000 ± 0.000000");
});
