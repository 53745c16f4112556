import { createHash } from "node:crypto";
import { expect, type Page } from "@playwright/test";
import {
  button,
  compute,
  downloaded,
  editSavedPart,
  finished,
  length,
  refuseStorage,
  test,
  textbox,
  wordField,
} from "./support";

/** The paper's table gives f(500) as 7798…8648, with 210 digits. */
async function expectTerm500(page: Page) {
  expect(String(await downloaded(page, "Download b-file"))).toMatch(/\n500 7798\d{202}8648\n/);
}

test("1500 terms survive Cancel, typing and a reload", async ({ page }) => {
  // With many cores the count would be over before it could be cancelled.
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  await page.goto("./#view=growth&n=1500");
  await expect(page.getByText("Press Compute for the rest, which take about")).toBeVisible();
  // A second figure could disagree with that one.
  await expect(page.getByText("Expected time")).toHaveCount(0);
  await textbox(page, "N").fill("3000");
  await expect(page.getByText("Expected time: about")).toBeVisible();
  await textbox(page, "N").fill("1500");
  await button(page, "Compute").click();
  await expect(page.getByText(/Terms up to n = [3-9]\d\d of 1500/)).toBeVisible({ timeout: 60_000 });
  await button(page, "Cancel").click();
  await expect(page.getByText("Press Compute for the rest")).toBeVisible();
  await button(page, "Compute").click();

  await page.getByRole("link", { name: "Element", exact: true }).click();
  await wordField(page).fill("x5");
  await expect(length(page)).toHaveText("9");
  await page.getByRole("link", { name: "Counting", exact: true }).click();
  await finished(page, 1500);

  // A link never starts so long a count, so these terms come from storage.
  await page.reload();
  await finished(page, 1500);
  // The paper gives 2.62167105061.
  await expect(page.getByTestId("upper-bound")).toHaveText(/^2\.6216710506[01]\d$/);
  // The b-file of a separate program, as in tests/command_line.rs.
  const digest = createHash("sha256").update(await downloaded(page, "Download b-file"));
  expect(digest.digest("hex")).toBe("ce77d7fcd81dda7f98c5c816e9e7d9a84d305775f541827fbb5fdb15eea66bf4");
});

test("the plots have Guba's bound, change axis and download", async ({ page }) => {
  await page.goto("./#view=growth");
  await expect(page.locator(".plot").getByText("Guba’s bound")).toHaveCount(2);
  await button(page, "1/n").click();
  await expect(page.getByRole("img", { name: /nth root of f\(n\) against 1\/n/ })).toBeVisible();
  const svg = String(await downloaded(page, "SVG of ratios"));
  expect([svg.includes("Guba’s bound"), svg.includes("var(")]).toEqual([true, false]);
  expect((await downloaded(page, "PNG of roots")).toString("latin1", 1, 4)).toBe("PNG");
  await button(page, "Last").click();
  // The paper's table.
  await expect(page.getByRole("cell", { name: /^3158\d{77}3328$/ })).toBeVisible();
});

test("restarting again and again leaves one right series", async ({ page }) => {
  await page.goto("./#view=growth");
  for (const last of [900, 300, 1200, 0, 700, 500]) await compute(page, last);
  await finished(page, 500);
  await expectTerm500(page);
});

test("a damaged saved part is computed again", async ({ page }) => {
  await page.goto("./#view=growth");
  await compute(page, 500);
  await finished(page, 500);
  const part = await editSavedPart(page, "growth", 2);
  await editSavedPart(page, "growth", 2, part.replace("\n314\n", "\n315\n"));
  await page.reload();
  await compute(page, 500);
  await finished(page, 500);
  await expectTerm500(page);
  await expect.poll(() => editSavedPart(page, "growth", 2)).toBe(part);
});

test("it works when storage is refused", async ({ page }) => {
  await refuseStorage(page);
  await page.goto("./#view=growth");
  await compute(page, 500);
  await finished(page, 500);
  await expect(page.getByText("refused storage")).toBeVisible();
  await expectTerm500(page);
});

test("a worker that dies is reported, and Compute carries on", async ({ page, complaints }) => {
  await page.goto("./#view=growth");
  await finished(page, 200);
  await compute(page, 3000);
  await expect(page.getByText(/Terms up to n = 200 of 3000; /)).toBeVisible();
  await expect.poll(() => page.workers().length).toBeGreaterThan(2);
  await page
    .workers()
    .at(-1)
    ?.evaluate(() => reportError(new Error("out of order")));
  await expect(page.getByRole("alert")).toContainText("a worker died");
  await compute(page, 500);
  await finished(page, 500);
  complaints.length = 0;
});

test("an N past the limit points to the command line", async ({ page }) => {
  await page.goto("./#view=growth&n=20000");
  await expect(page.getByRole("alert")).toContainText("thompson growth 20000");
  await expect(button(page, "Compute")).toBeDisabled();
  await page.getByRole("textbox", { name: "N", exact: true }).fill("1.5");
  await expect(page.getByRole("alert")).toContainText("whole number");
});

test("a b-file whose lines are too long for the OEIS comes with a note", async ({ page }) => {
  await page.goto("./#view=growth&n=3");
  await finished(page, 3);
  await expect(page.getByRole("note")).toHaveCount(0);
  // The first such line of f is for n = 2379, as tests/command_line.rs shows. Here the worker is told of a sooner one.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.includes("growingElements")) {
        const [, known] = message.argumentList;
        known.value.growth = ["1", "4", "12", "36", "9".repeat(1000)];
      }
      post.call(this, message, ...rest);
    };
  });
  await compute(page, 4);
  await expect(page.getByRole("note")).toContainText(/1,000 characters.*n = 4\./);
});
