import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, downloaded, test, textbox } from "./support";

const open = (page: Page, content: Buffer) =>
  page.getByLabel("Series file").setInputFiles({ name: "series.csv", mimeType: "text/csv", buffer: content });

test("the certificate is checked live, says what it is, and opens any state", async ({ page }) => {
  await page.goto("./#view=why");
  await expect(page.getByText(/has just checked this.*not been peer-reviewed/)).toBeVisible();
  await expect(page.getByText("hold at these 169 states")).toBeVisible();
  // docs/mathematics/certificate.md derives it.
  await expect(page.getByTestId("bound")).toContainText("(n + 2)(116365n + 350353)/36");
  await button(page, "629: (L, left, 0) over (L, left, 0)").click();
  const conditions = page.getByRole("region", { name: "conditions at the state" });
  // V is 185 times U there.
  await expect(conditions.getByRole("row", { name: /TV ≤ V: holds/ })).toContainText(String(185 * 629));
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("heading", { name: "At the state (I, left, 0) / (L, left, 0)" })).toBeVisible();
  await expect.poll(() => page.url()).toContain("state=Il0-Ll0");
});

test("the argument is the manual's, and an opened state shows its factor and every term", async ({ page }) => {
  await page.goto("./#view=why&state=Il2-Rr0");
  // The example of docs/mathematics/certificate.md.
  await expect(page.getByText("U = 4 · (2/√5)² = 16/5")).toBeVisible();
  // Four moves of the top half and two of the bottom one, with a heading and the sums.
  await expect(page.getByRole("region", { name: "terms at the state" }).getByRole("row")).toHaveCount(4 * 2 + 2);
  await expect(page.getByRole("row", { name: /Raise the top excess\. The base of U equals that of V/ })).toBeVisible();
  const proof = page.getByRole("region", { name: "The proof" });
  await expect(proof).toContainText("(3) TU ≤ U");
  const inView = await proof.locator(".from-docs").innerText();
  await proof.getByRole("link", { name: "Guba" }).click();
  await expect(page.getByRole("heading", { name: "Citing, and references" })).toBeVisible();
  expect(page.url()).toContain("state=Il2-Rr0");
  await page.goto("./#manual=mathematics/certificate");
  await expect(page.getByRole("dialog")).toContainText(inView, { useInnerText: true });
});

/** The figures are those of tests/analysis.rs. */
test("the analysis of f gives the known figures, and each plot downloads", async ({ page }) => {
  await page.goto("./#view=analysis&terms=0");
  await textbox(page, "N").fill("500");
  await button(page, "Analyse").click();
  await expect(page.getByTestId("ratio-distance")).toHaveText("1.13408 × 10−16");
  await expect(page.getByTestId("amplitude")).toHaveText(/^8\.0237418702066/);
  await expect(page.getByRole("row", { name: /^0\.38196601125.* −1\.000/ })).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole("row", { name: /^−0\.41421.* 0\.50/ })).toBeVisible();
  for (const plot of ["distances", "correction", "singularities"]) {
    expect(String(await downloaded(page, `SVG of ${plot}`))).toMatch(/^<svg.*<path/s);
    expect((await downloaded(page, `PNG of ${plot}`)).toString("latin1", 1, 4)).toBe("PNG");
    expect(String(await downloaded(page, `Data of ${plot}`)).split("\n").length).toBeGreaterThan(200);
  }
  await button(page, "Search").click();
  await expect(page.getByRole("region", { name: "searches" })).toContainText("none exists (proved)");
});

test("g has too few terms for a large search, and that is said", async ({ page }) => {
  await page.goto("./#view=analysis&series=g&terms=22");
  await textbox(page, "Order").fill("10");
  await button(page, "Search").click();
  await expect(page.getByRole("region", { name: "searches" })).toContainText(/too few/i);
});

test("a user's own file is analysed, or refused by its line", async ({ page }) => {
  await page.goto("./#view=analysis&series=file");
  const fibonacci = [1n, 1n];
  while (fibonacci.length < 40) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  const text = `\ufeffn;<b>a(n)</b>\r\n${fibonacci.map((term, n) => `${n};${term}\r\n`).join("")}`;
  await open(page, Buffer.from(text, "utf16le"));
  await expect(
    page.getByText("40 terms read, from index 0. The terms are from the column “<b>a(n)</b>”."),
  ).toBeVisible();
  await button(page, "Run the usual searches").click();
  await expect(page.getByRole("region", { name: "searches" })).toContainText("a(n+2) - a(n+1) - a(n) = 0");

  await open(page, Buffer.from("n,f(n)\n0,1\n1,6.01584E+21\n"));
  await expect(page.getByRole("alert")).toContainText(/line 3: .*scientific notation/);
  await expect(page.locator(".plot")).toHaveCount(0);

  await open(page, Buffer.from("1, 4, 12", "utf16le"));
  await expect(page.getByRole("alert")).toContainText("UTF-16 with no byte-order mark");
});

const seriesFile = (name: string) => readFileSync(new URL(`../../tests/data/series/${name}`, import.meta.url));

/** C(2n, n)² is about 16ⁿ/(πn), by Stirling's formula. */
test("a pasted series gets its own figures, survives a reload, and is not measured against γ", async ({ page }) => {
  await page.goto("./#view=analysis&series=file");
  await textbox(page, "Series").fill(String(seriesFile("own-growth-rate.txt")));
  await expect(page.getByTestId("last-ratio")).toHaveText(/^15\.3119/);
  await expect.poll(() => page.url()).toContain("data=");
  await page.reload();
  await expect(page.getByTestId("growth-rate")).toHaveText(/^16\.000/);
  await expect(page.getByTestId("exponent")).toHaveText(/^−1\.000/);
  await expect(page.getByTestId("own-amplitude")).toHaveText(/^0\.3183/);
  await expect(page.getByRole("region", { name: "How fast does a series grow?" })).not.toContainText(/γ|Guba|Elder/);
  await expect(page.getByRole("region", { name: "Is there a linear recurrence?" })).not.toContainText("Elder");
  expect(String(await downloaded(page, "Data of ratios"))).toMatch(/^n,root,ratio\n/);
});

/** The free group's growth series, and its cogrowth, whose rate Kesten gives. */
test("the one estimate has its margin, and comes from the best method", async ({ page }) => {
  await page.goto("./#view=analysis&series=file");
  await open(page, seriesFile("late-recurrence.txt"));
  await expect(page.getByTestId("growth-rate")).toHaveText(/^3\.0{12}\d* ±\s0\.0{11}/);
  await expect(page.getByTestId("generating-function")).toHaveText("(1 + z)/(1 - 3*z)");
  await expect(page.getByRole("region", { name: "poles" })).toContainText("0.333333333333");
  await open(page, seriesFile("other-sheet.txt"));
  await expect(page.getByTestId("growth-rate")).toHaveText(/^12\.0{10}/);
  await expect(page.getByRole("region", { name: "estimated singularities" }).getByRole("row")).toHaveCount(2);
  await open(page, seriesFile("nine-terms.txt"));
  await expect(page.getByTestId("growth-rate")).toHaveText("none");
});

test("a first index is only for a series that gives none", async ({ page }) => {
  await page.goto("./#view=analysis&series=file&first=3&data=1,3,9,27");
  await expect(page.getByText("4 terms read, from index 3.")).toBeVisible();
  await open(page, seriesFile("offset-5.txt"));
  await expect(page.getByText("terms read, from index 5.")).toBeVisible();
});

test("a dropped file with two columns asks which, and leaves the pasted text alone", async ({ page }) => {
  await page.goto("./#view=analysis&series=file&data=1,3,9,27");
  await expect(page.getByTestId("last-ratio")).toHaveText(/^3\.0/);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "walks.csv"));
      return transfer;
    },
    String(seriesFile("length-before-count.csv")),
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(page.getByText("Choose the column")).toBeVisible();
  await expect(page.getByTestId("last-ratio")).toHaveCount(0);
  await page.getByRole("combobox", { name: "Column" }).selectOption("count");
  await expect(page.getByText(/walks\.csv: .*from the column “count”, and not from “word_length”/)).toBeVisible();
  await expect(page.getByTestId("growth-rate")).toHaveText(/^4\.000/);
  await button(page, "Analyse the pasted text instead").click();
  await expect(page.getByTestId("last-ratio")).toHaveText(/^3\.0/);
});

test("too few terms give no singularity and no circle, and more can be allowed", async ({ page }) => {
  await page.goto("./#view=analysis&series=file");
  await open(page, seriesFile("nine-terms.txt"));
  await expect(page.getByText("too few terms for a claim")).toBeVisible();
  const plot = page.getByRole("img", { name: /roots of 2 approximants.*agree: none/ });
  await expect(plot).toBeVisible();
  await expect(plot.locator("polyline[stroke-dasharray]")).toHaveCount(0);

  await open(page, seriesFile("pari-result.txt"));
  await expect(page.getByText("use up to 24 of the 24 terms")).toBeVisible();
  await expect(page.getByRole("img", { name: /roots of 6/ }).locator("polyline[stroke-dasharray]")).toHaveCount(1);
  await textbox(page, "Terms for the approximants").fill("19");
  await button(page, "Fit approximants").click();
  await expect(page.getByText(/use up to 19 of the 24 terms/)).toBeVisible();
});

test("a search names a wrong term and says what confirms it", async ({ page }) => {
  await page.goto("./#view=analysis&series=file");
  await open(page, seriesFile("one-wrong-term.txt"));
  await button(page, "Run the usual searches").click();
  await expect(page.getByRole("region", { name: "searches" })).toContainText(
    /spare terms confirm it\. a\(6\) is suspect/,
  );
});
