import { expect } from "@playwright/test";
import { button, length, test, textbox } from "./support";

test("the tree and its word change each other, and a failed condition is named", async ({ page }) => {
  await page.goto("./#view=counting");
  const code = textbox(page, "Code word");
  await expect(code).toHaveValue("nInNiInNnIiI");
  await code.fill("nI");
  await expect(page.getByRole("button", { name: /^Grow leaf/ })).toHaveCount(2);
  await button(page, "Grow leaf 2").click();
  await expect(code).toHaveValue("nNiI");
  await expect(page.getByRole("group", { name: /excess after each pair of letters: 1, 0\./ })).toBeVisible();
  await button(page, "Prune caret 2").press("Enter");
  await expect(code).toHaveValue("nI");

  for (const [at, word] of ["iI", "nN", "nnII", "nIiI", "nNnI"].entries()) {
    await code.fill(word);
    await expect(page.getByText(`Condition ${at + 1} fails`)).toBeVisible();
  }
  await expect(page.getByRole("button", { name: /^Grow leaf/ })).toHaveCount(2);
  // The tenth Catalan number, from OEIS A000108.
  await expect(page.getByRole("cell", { name: "16796" })).toBeVisible();
});

test("a diagram is built from legal columns only, and opens when it is finished", async ({ page }) => {
  await page.goto("./#view=counting");
  const builder = page.getByRole("region", { name: "Build a diagram, column by column" });
  const add = (column: string) => builder.getByRole("button", { name: `Add ${column}` });
  await expect(builder.getByText(/Barred as “common caret”: both forests/)).toBeVisible();
  await expect(add("(I, left, 0) over (I, left, 0)")).toHaveCount(0);

  await add("(N, right, 1) over (R, right, 0)").click();
  await expect(page.getByTestId("running-weight")).toHaveText("3");
  await expect(builder.getByText("cannot end yet")).toBeVisible();
  await expect(builder.getByRole("button", { name: /^Add/ })).toHaveCount(8);
  await add("(I, right, 0) over (R, right, 0)").click();
  await expect(page.getByTestId("running-weight")).toHaveText("4");

  await expect(page).toHaveURL(/columns=Nr1-Rr0,Ir0-Rr0$/);
  await page.reload();
  await builder.getByRole("button", { name: "Open in the Element view" }).click();
  await expect(length(page)).toHaveText("4");
  // One top tree whose right child is a caret, by the definition of the normal form.
  await expect(textbox(page, "Word")).toHaveValue("x1 x2");
});

test("an illegal path in a link is refused by its column", async ({ page }) => {
  await page.goto("./#view=counting&columns=Nl1-Rr0,Rr0-Rr0");
  await expect(page.getByRole("alert")).toContainText("column 2");
  await button(page, "Start again").click();
  await expect(page.getByTestId("running-weight")).toHaveText("0");
});

test("any element shows its path", async ({ page }) => {
  await page.goto("./#word=x1+x2");
  await page.getByRole("link", { name: "How it counts" }).click();
  const rows = page.getByRole("region", { name: "columns of the element" }).locator("tbody tr");
  await expect(rows).toHaveText(["1(N, right, 1)(R, right, 0)33", "2(I, right, 0)(R, right, 0)14"]);
  await textbox(page, "Element").fill("x0^");
  await expect(page.getByText(/This is not read: .*exponent/)).toBeVisible();
  await textbox(page, "Element").fill("x0^3");
  await expect(rows).toHaveCount(3);
});
