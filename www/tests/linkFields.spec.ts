// A link's field gives the value that was meant, or a message that names the field.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { button, test } from "./support";

test("the case of a name, or of one of a few values, does not matter", async ({ page }) => {
  await page.goto("./#View=Geodesics&group=Z2");
  await expect(button(page, "Z²")).toHaveAttribute("aria-pressed", "true");
  await page.goto("./#Word=x1&action=Right");
  await expect(page.locator(".product-rule")).toContainText("f acts first");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a wrong field is named", async ({ page }) => {
  for (const field of ["state=Nl3-Rr0", "group=z3", "at=-1", "walk-length=9", "drawing=abc", "wrod=x1", "view=grwth"]) {
    await page.goto(`./#${field}`);
    await expect(page.getByRole("alert")).toContainText(`The link’s “${field.split("=")[0]}” was left out`);
  }
});

test("every field in the docs, and every state of the certificate, is known", async ({ page }) => {
  const docs = readFileSync(new URL("../../docs/reference/formats.md", import.meta.url), "utf8");
  const rowsOfViews = docs.split("| `view` | Fields |")[1].split("\n\n")[0].split("\n").slice(2);
  const outsideBrackets = rowsOfViews.map((row) => row.split("|")[2].replace(/\(.*?\)|\. For example.*/g, ""));
  const names = [...outsideBrackets.join().matchAll(/`([a-z-]+)[`=]/g)].map(([, name]) => name);
  expect(names).toContain("estimate-seed");
  for (const name of [...new Set(names)]) {
    await page.goto(`./#view=learn&${name}=1&last-of-all=1`);
    await expect(page.getByRole("alert")).not.toContainText(`“${name}” was left out: there is no such field`);
  }

  await page.goto("./#view=why");
  const states = page.locator(".states tbody tr > td:nth-child(2) button");
  await expect(states.first()).toBeVisible();
  for (const state of await states.all()) {
    await state.click();
    const halves = (await state.getAttribute("aria-label"))
      .match(/\((\w), (\w)\w+, (\d)\)/)
      .slice(1)
      .join("");
    await page.goto(`./#view=why&state=${halves}-${halves}&last-of-all=1`);
    await expect(page.getByRole("alert")).toHaveText(
      /^The link’s “last-of-all” was left out: there is no such field. Dismiss/,
    );
  }
});
