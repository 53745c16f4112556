// Subgroups and Jones's links. tests/subgroups.rs and tests/knots.rs have the sources of the values.

import { expect } from "@playwright/test";
import { button, downloaded, pageLink, test, textbox } from "./support";

test("generators are judged as they are typed, and a slip leaves no old verdict", async ({ page }) => {
  await page.goto("./#view=subgroup");
  const verdict = page.getByTestId("is-f");
  await expect(verdict).toContainText(/^No.*the span of \(1, 1\) and \(0, 2\)/);
  await button(page, "F").click();
  await expect(verdict).toContainText(/^Yes/);
  await textbox(page, "Generators").fill("x0, x1 x2 x1^-1");
  await expect(verdict).toContainText(/^No.*rejects x1/);
  await textbox(page, "Other generators").fill("x0, x1");
  await expect(page.getByTestId("closures")).toContainText("the other closure contains this one");
  await textbox(page, "Generators").fill("x0, y");
  await expect(page.locator(".problem")).toContainText("unknown generator y");
  await expect(verdict).toHaveCount(0);
  await pageLink(page, "Other generators").click();
  await expect(page.getByRole("heading", { name: "Growth in other generators" })).toBeVisible();
  await expect(textbox(page, "Generators")).toHaveValue("x0, y");
});

test("the folding ends at the core, and a trace at the leaf that is rejected", async ({ page }) => {
  await page.goto("./#view=subgroup&generators=x0,x1+x2+x1%5E-1&contains=x1&show=folding");
  const sentence = page.getByTestId("core-sentence");
  await button(page, "Next").click();
  await expect(sentence).toContainText(/^Step 2 .*same top, 0/);
  await button(page, "End").click();
  await expect(sentence).toContainText("No fold is left");
  await button(page, "Trace").click();
  await expect(sentence).toContainText("Leaf 0 leads to state 1");
  await button(page, "End").click();
  await expect(sentence).toContainText("Rejected: leaf 1");
  expect(String(await downloaded(page, "TikZ of core"))).toContain("show=trace&leaf=2");
});

test("an element of the closure is unknown until a word is found", async ({ page }) => {
  await page.goto("./#view=subgroup&contains=x40+x41&within=4");
  await expect(page.getByTestId("membership")).toContainText(/^Unknown/);
  await button(page, "Search further").click();
  await expect(page.getByText("Still unknown, up to 4 letters")).toBeVisible();
  await textbox(page, "Does it contain").fill("x3 x4");
  await expect(page.getByTestId("membership")).toContainText(/^Yes: it is the word/);
});

test("the link follows the word, from the trees through the Tait graph", async ({ page }) => {
  await page.goto("./#view=knot&word=x1&knot=trees");
  const [facts, picture] = [page.getByTestId("knot"), page.locator(".fitted svg")];
  await expect(facts).toContainText("2, drawn with 6 crossings");
  await textbox(page, "Word").fill("x1 x2^2 x4^-1 x3^-1 x0^-1");
  await expect(facts).toContainText("t−2 − t−1 + 1 − t + t2");
  await button(page, "Tait graph").click();
  await expect(picture).toHaveAttribute("aria-label", /^The Tait graph/);
  await button(page, "Link").click();
  await expect(picture).toHaveAttribute("aria-label", /Components: 1/);
  expect(String(await downloaded(page, "SVG of link diagram"))).toContain("view=knot");
  await textbox(page, "Word").fill("x300");
  await expect(page.getByText("It is not drawn, since")).toBeVisible();
});
