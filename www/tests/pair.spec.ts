// Expected values follow from the relation xj xi = xi x(j+1) for i < j. tests/notation.rs has every notation.

import { expect, type Page } from "@playwright/test";
import { button, length, test, textbox, wordField } from "./support";

const comparison = (page: Page) => page.getByTestId("comparison");
const forest = (page: Page, id: string) => page.getByTestId(`forest-${id}`);
const RELATOR = encodeURIComponent("[x0 x1^-1, x0^-1 x1 x0]");

test("each element may be written in its own notation", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x1");
  await expect(comparison(page)).toContainText("are not equal");
  await textbox(page, "g").fill(String.raw`$x_0^{-1} \cdot x_1x_0$`);
  await textbox(page, "h").fill("x₂");
  await expect(comparison(page)).toContainText("g and h are equal: the distance is 0");
});

test("it is about the whole word, wherever the timeline is", async ({ page }) => {
  await page.goto(`./#view=pair&word=${RELATOR}&at=5&to=1&by=letters`);
  await expect(comparison(page)).toContainText("g and h are equal");
  await expect(forest(page, "g").getByLabel("Forest diagram of length 0")).toBeVisible();
});

test("it gives the products, and says whether they commute", async ({ page }) => {
  await page.goto("./#view=pair&word=x1&to=x0");
  await expect(comparison(page)).toHaveText(
    "g and h are not equal: the distance is 2. They do not commute, and are not conjugate.",
  );
  await expect(page.getByTestId("products").locator("dd .maths")).toHaveText([
    "x1−1 x0",
    "x0 x2",
    "x0 x1",
    "x2",
    "x3 x1−1",
  ]);
  await textbox(page, "g").fill("x0 x1^-1");
  await textbox(page, "h").fill("x2");
  await expect(comparison(page)).toContainText("They commute, and are not conjugate.");
});

test("the product is built letter by letter of h, and the link keeps the place", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x2&by=letters");
  const step = page.getByTestId("product-step");
  await expect(forest(page, "product").getByLabel("Forest diagram of length 2")).toBeVisible();
  await button(page, "One letter fewer").click();
  await button(page, "One letter fewer").click();
  await expect(page).toHaveURL(/to-at=1/);
  await page.reload();
  await expect(step).toContainText("Letter 1 of 3: x0−1 on the right");
  await expect(step).toContainText("The length falls by 1");
  await expect(page.getByTestId("letters-of-h").locator("mark")).toHaveText("x0−1");
  await expect(forest(page, "product").getByRole("heading")).toHaveText("g times 1 letter of h");
  await expect(forest(page, "product").getByLabel("Forest diagram of length 0")).toBeVisible();
  await expect(comparison(page)).toContainText("the distance is 4");

  await page.getByRole("slider").press("Home");
  await expect(step).toContainText("The product starts as g");
  await textbox(page, "h").fill("x1^2");
  await expect(forest(page, "product").getByRole("heading")).toHaveText("gh");
  await expect(page).not.toHaveURL(/to-at/);
});

test("each element opens in the Element view, and Back returns to the pair", async ({ page }) => {
  await page.goto("./#view=pair&word=b&to=a&by=letters");
  const opened = { g: "b", h: "a", gh: "x0 x2", "the product hg": "x0 x1", "the conjugate": "x2" };
  for (const [name, word] of Object.entries(opened)) {
    await button(page, `Open ${name}`).click();
    await expect(wordField(page)).toHaveValue(word);
    await page.goBack();
    await expect(textbox(page, "g")).toHaveValue("b");
    await expect(textbox(page, "h")).toHaveValue("a");
  }
});

test("the path from g to h is played in the Element view", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x0^4");
  await button(page, "Walk the path").click();
  await expect(length(page)).toHaveText("2");
  await expect(length(page)).toHaveText("4");
});

test("a refused text gets its hint, and leaves no answer on the page", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x1&by=letters");
  for (const name of ["g", "h"]) {
    await textbox(page, name).fill("x0 y1 x0");
    await expect(page.getByRole("alert")).toContainText("Unknown generator y1. To mend it: use x0");
    await expect(comparison(page)).toHaveText(`There is no answer until ${name} can be read.`);
    await expect(textbox(page, name)).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator("main svg, main dl")).toHaveCount(0);
    await textbox(page, name).fill("x1");
    await expect(page.locator("main svg")).toHaveCount(8);
  }
});

test("it honours the settings, and says what it skipped or assumed", async ({ page }) => {
  await page.goto("./#view=pair&word=A&to=x0&by=letters");
  await expect(comparison(page)).toContainText("the distance is 2");
  await page.getByRole("combobox", { name: "Capital letters" }).selectOption("generators");
  await expect(comparison(page)).toContainText("are equal");

  await expect(page.getByTestId("product-rule")).toContainText("fg = f∘g");
  await page.getByRole("combobox", { name: "Side on which maps act" }).selectOption("right");
  await expect(page.getByTestId("product-rule")).toContainText("fg = g∘f");
  await expect(page.getByLabel("the top forest is the domain")).toHaveCount(3);
  // This is x0 when maps act on the left.
  await textbox(page, "h").fill("10100 -> 11000");
  await expect(comparison(page)).toContainText("the distance is 2");

  await textbox(page, "g").fill("sage: x0*x1\nx0*x1");
  await expect(page.locator("#element-g-reading")).toContainText("was skipped");
  await textbox(page, "h").fill("x1 # mine");
  await expect(page.locator("#element-h-reading")).toContainText("a comment was skipped");
});

test("an answer about earlier text fades until the worker has the new one", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x0&by=letters");
  await expect(page.locator("main svg")).toHaveCount(8);
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => post.apply(this, message));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  });
  await textbox(page, "h").fill("x0^3");
  const stale = page.locator("[aria-busy=true]");
  await expect(stale).toContainText("are equal");
  await expect(stale).toHaveCSS("opacity", "0.2");
  await page.evaluate(() => window.release());
  await expect(comparison(page)).toContainText("the distance is 2");
  await expect(stale).toHaveCount(0);
});

test("long words wait for a click", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x0^200001");
  await button(page, "It is long: compare anyway").click();
  await expect(comparison(page)).toContainText("the distance is 200000");
});

for (const viewport of [
  { width: 1366, height: 650 },
  { width: 390, height: 664 },
]) {
  test(`the answer and the diagrams need no scrolling at width ${viewport.width}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await page.goto("./#view=pair&by=letters");
    for (const part of [comparison(page), ...["g", "h", "product"].map((id) => forest(page, id))]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  });
}

test.describe("under the Element view", () => {
  test("a shortest path between two elements is played in the stepper", async ({ page }) => {
    await page.goto("./#word=x0&to=x0+x2");
    await expect(comparison(page)).toContainText("the distance is 3");
    await button(page, "Walk the path").click();
    await expect(length(page)).toHaveText("0");
    await comparison(page).scrollIntoViewIfNeeded();
    await expect(comparison(page)).toContainText("are equal");
  });

  test("it names the prefix that it compares, and offers the whole word", async ({ page }) => {
    await page.goto(`./#word=${RELATOR}&at=5&to=1`);
    await expect(comparison(page)).toContainText("(the first 5 letters of the word above) and h are not equal");
    await button(page, "Open the whole word and h in Two elements").click();
    await expect(comparison(page)).toContainText("g and h are equal");
  });

  test("it waits while it is out of sight, and has no answer for a refused word", async ({ page }) => {
    await page.setViewportSize({ width: 1366, height: 650 });
    await page.goto("./#word=x0&to=x0^3");
    await expect(comparison(page)).toContainText("the distance is 2");
    await expect(comparison(page)).not.toBeInViewport();
    await wordField(page).fill("x0^2");
    await expect(comparison(page)).toHaveText("The comparison is made when it is in sight.");
    await comparison(page).scrollIntoViewIfNeeded();
    await expect(comparison(page)).toContainText("the distance is 1");
    await wordField(page).fill("x0 y1 x0");
    await expect(comparison(page)).toHaveText("There is no comparison until the word above is read and drawn.");
  });
});

test("letter by letter follows the order that was chosen", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x1&order=hg&by=letters");
  await button(page, "Open hg").click();
  // x1 x0 = x0 x2 is a defining relation.
  await expect(page.getByRole("textbox", { name: "Word", exact: true })).toHaveValue("x0 x2");
});
