// A product in stages. Expected values follow from the relation xj xi = xi x(j+1) for i < j.

import { expect, type Page } from "@playwright/test";
import { button, downloaded, expectNoViolations, test, textbox } from "./support";

const sentence = (page: Page) => page.getByTestId("stage-sentence");
const picture = (page: Page) => page.getByTestId("stage");
const titles = (page: Page) => page.getByRole("group", { name: "Stages" }).getByRole("listitem");

test.use({ reducedMotion: "no-preference" });

test("each stage has its sentence, its picture and its link", async ({ page }) => {
  await page.goto("./#view=pair&word=x1&to=x0");
  await expect(titles(page)).toHaveText([
    "1 The factors",
    "2 Refine g",
    "3 Refine h",
    "4 The middles meet",
    "5 Erase the middle",
  ]);
  await expect(sentence(page)).toContainText("the range of h has to match the domain of g");
  await button(page, "Next stage").click();
  await expect(picture(page)).toHaveAttribute("data-moving", "true");
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/stage=3/);
  await page.reload();
  await expect(sentence(page)).toContainText("The range of h lacks 2 carets of the domain of g");
  // One caret in each tree of g, and two in each of h.
  await expect(picture(page).locator("[stroke-dasharray]")).toHaveCount(6);

  await page.getByRole("combobox", { name: "Side on which maps act" }).selectOption("right");
  await expect(sentence(page)).toContainText("The domain of h lacks 2 carets of the range of g");
  await button(page, "hg").click();
  await expect(sentence(page)).toContainText("h acts first and then g");
  await button(page, "Forests").click();
  await expect(sentence(page)).toContainText("the bottom forest of h has to match the top forest of g");
});

test.describe("with a fake clock", () => {
  test.use({ hasOwnTab: true });

  test("Play goes through to the reduced product, and stops", async ({ page }) => {
    await page.clock.install();
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto("./#view=pair&word=x1&to=x1^-1&by=forests");
    await button(page, "Play").click();
    await expect(sentence(page)).toContainText("are the same forest");
    await expect(async () => {
      await page.clock.fastForward(5000);
      await expect(sentence(page)).toContainText("this is the product’s reduced forest diagram", { timeout: 100 });
    }).toPass({ intervals: [0] });
    await expect(button(page, "Play")).toBeVisible();
  });
});

test("h is drawn, and is multiplied as it was drawn", async ({ page }) => {
  await page.goto("./#view=pair&word=x1&to=a");
  await button(page, "Draw h").click();
  await button(page, "Split leaf 0 of the domain").click();
  await expect(page.getByTestId("comparison")).toHaveText("There is no answer until the drawing of h is finished.");
  await button(page, "Split leaf 0 of the range").click();
  await expect(titles(page).last()).toHaveText("6 Cancel");
  await expectNoViolations(page, "main");

  await button(page, "Swap").click();
  await expect(textbox(page, "h")).toHaveValue("x0^-1");
  await expect(textbox(page, "g")).toHaveValue("x1");
  await page.keyboard.press("Control+z");
  await expect(textbox(page, "h")).toHaveValue("a");
  await button(page, "Done").click();
  await expect(titles(page).last()).toHaveText("6 Cancel");
  await textbox(page, "h").fill("x0");
  await expect(titles(page)).toHaveCount(5);
});

test("a stage is saved alone or in the strip, with the link that reopens it", async ({ page }) => {
  await page.goto("./#view=pair&word=b&to=a&stage=2");
  const stage = String(await downloaded(page, "TikZ of stage 2"));
  expect(stage).toContain("#view=pair&word=x1&to=x0&by=trees&stage=2");
  expect(stage).not.toContain("Erase the middle");
  await page.getByRole("combobox", { name: "What to save" }).selectOption("strip");
  expect(String(await downloaded(page, "TikZ of the strip"))).toContain("5. Erase the middle");
});

test("long words get their products, and no stages", async ({ page }) => {
  await page.goto("./#view=pair&word=x0^400&to=x0");
  await expect(page.getByText("The stages are not drawn")).toBeVisible();
  await expect(page.getByTestId("products")).toContainText("length 401");
});

test("the stage, its buttons and its sentence need no scrolling", async ({ page }) => {
  await page.goto("./#view=pair&stage=2");
  for (const [width, height] of [
    [1366, 650],
    [390, 664],
  ]) {
    await page.setViewportSize({ width, height });
    for (const part of [picture(page), button(page, "Next stage"), sentence(page)]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  }
});
