// Dynamics and conjugacy. x0 halves [0, 1/2] and has slope 2 at 1, and x_i is a copy of it on [1 − 2⁻ⁱ, 1].

import { expect, type Page } from "@playwright/test";
import { button, copied, downloaded, expectNoViolations, length, pageLink, test, textbox, wordField } from "./support";

const section = (page: Page) => page.getByRole("region", { name: "Dynamics" });
const verdict = (page: Page) => page.getByTestId("conjugacy");

test("an element's fixed set, bumps, root and centraliser follow the word", async ({ page }) => {
  await page.goto("./#view=map&word=x1^2");
  await expect(page.getByTestId("fixed-set")).toHaveText("[0, 1/2], 1");
  await expect(section(page).getByRole("row").last()).toHaveText(/1\/2\s*1\s*left\s*1\/4\s*4/);
  await expect(page.getByTestId("centraliser")).toHaveText("F × Z");
  expect(await copied(page, "Copy root")).toBe("x1");
  await expectNoViolations(page);

  // An example of D. Robertson's thompsons_v.
  await wordField(page).fill("x0 x1^2 x4^-1 x3^-1 x0^-2");
  await expect(page.getByTestId("fixed-set")).toContainText("1/3");
  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the reduction is stepped through, is in the link, and its figure reopens it", async ({ page }) => {
  await page.goto("./#view=class&word=x0^-1+x1+x0");
  await expect(page.getByText("Yes: its normal form has no negative power")).toBeVisible();
  const picture = (name: RegExp) => page.getByTestId("strands").getByRole("img", { name });
  // x2 has four carets in each tree.
  await expect(picture(/^Strand diagram. Splits: 4. Merges: 4/)).toBeVisible();
  await button(page, "Next").click();
  await expect(picture(/^Annular strand diagram\./)).toBeVisible();
  await button(page, "Next").click();
  await expect(page.getByTestId("strand-sentence")).toContainText("type II)");
  expect(String(await downloaded(page, "TikZ of strand diagram"))).toContain("#word=x0%5E-1+x1+x0&strands=3");
  await button(page, "Reduced").click();
  await expect(page).toHaveURL(/strands=999/);
  await page.reload();
  await expect(picture(/^Reduced annular strand diagram. Splits: 1. Merges: 1/)).toBeInViewport();
  await wordField(page).fill("x0^500");
  await expect(page.getByText("501 splits, and the limit is 100")).toBeVisible();
  await pageLink(page, "Map and dynamics").click();
  await expect(section(page)).toContainText("r500");
});

test("a click on the graph, or a typed point, gives an exact orbit and a cobweb", async ({ page }) => {
  await page.goto("./#view=map&word=x0");
  const graph = page.getByTestId("interval");
  await graph.getByText("1/2").first().scrollIntoViewIfNeeded();
  const tick = await graph.locator("text.bottom", { hasText: "1/2" }).boundingBox();
  await page.mouse.click(tick.x + tick.width / 2, tick.y - 60);
  await expect(page.getByTestId("orbit")).toContainText("1/2 ↦ 1/4 ↦ 1/8");
  await expect(graph.locator("polygon.bottom").first()).toBeVisible();
  await textbox(page, "Value at").fill("1/3");
  await expect(page.getByTestId("orbit")).toContainText("1/3 ↦ 1/6 ↦ 1/12");
  expect(String(await downloaded(page, "TikZ of map"))).toMatch(/&orbit=1\/3&orbit-steps=12.*tf orbit/s);
  await textbox(page, "Value at").fill("1");
  await expect(page.getByTestId("orbit")).toHaveText("1 is fixed.");
  await textbox(page, "Value at").fill("7");
  await expect(page.getByText("There is no orbit: this point is outside [0, 1].")).toBeVisible();
  await expect(graph.locator("polygon.bottom")).toHaveCount(0);
});

test("conjugates get a conjugator that checks, and the same diagram", async ({ page }) => {
  await page.goto("./#view=pair&word=x1&to=x3");
  await button(page, "conjugate").click();
  await expect(verdict(page)).toBeInViewport();
  await expect(page.getByRole("img", { name: /of g and h, which are the same/ })).toBeVisible();
  expect(String(await downloaded(page, "TikZ of the annular diagrams"))).toContain("#view=pair&word=x1&to=x3");
  await expectNoViolations(page);
  const conjugator = await copied(page, "Copy conjugator");
  await button(page, "Check the relation").click();
  await expect(wordField(page)).toHaveValue(`(${conjugator})^-1 (x1) (${conjugator}) == x3`);
  await expect(page.getByTestId("several")).toContainText("The relation holds");
  await page.goto(`./#word=${encodeURIComponent(`x1^(${conjugator}) x3^-1`)}`);
  await expect(length(page)).toHaveText("0");
});

test("others get the simplest reason, under either action", async ({ page }) => {
  await page.goto("./#view=pair&word=x0&to=x0^2");
  await expect(verdict(page)).toContainText("not conjugate. At 0, g has slope 1/2 and h has slope 1/4.");
  await page.goto("./#view=pair&word=x0&to=x0^2&action=right");
  await expect(verdict(page)).toContainText("At 0, g has slope 2 and h has slope 4.");
  await page.goto("./#view=pair&word=x0^2&to=x0^2+x1+x2^-1");
  await expect(verdict(page)).toContainText("differ in component 1");
  await expect(page.locator(".annular-pair polyline.marked").first()).toBeAttached();
});

test("a long pair has its conjugator found apart, and one that is too large is refused with the verdict", async ({
  page,
}) => {
  const carried = (size: number) => `g = x1^${size} x0^-${size} (x1 x0^-1)^-${size}; x0^${1 - size} g^-1 x0^${size} g`;
  await page.goto(`./#view=pair&word=x0&to=${encodeURIComponent(carried(120))}`);
  await expect(verdict(page)).toContainText("has been multiplied out");
  await page.locator("#element-h").fill(carried(3000));
  await expect(verdict(page)).toContainText(/are conjugate.*carets, and the limit is 4000000/);
  await expect(page.getByRole("img", { name: /which are the same/ })).toBeVisible();
});

test("a list is sorted into classes", async ({ page }) => {
  await page.goto("./#word=x1,x0+x1,x5,x1+x0,x0");
  await page.getByText("Sort them into conjugacy classes").click();
  await expect(page.getByTestId("classes").locator("td:last-child")).toHaveText(["1, 3", "2, 4", "5"]);
});

/** x0 x1⁻¹ moves just the points of (0, 3/4), where x0 and x1 differ. */
test("the centraliser is in the order of the interval, and an answer and the graph mark each other", async ({
  page,
}) => {
  await page.goto("./#view=map&word=(x0+x1^-1)^2");
  await expect(page.getByTestId("centraliser")).toHaveText("Z × F");
  const parts = page.getByRole("listitem").locator(".marking");
  await expect(parts).toHaveText(["Z on [0, 3/4]", "F on [3/4, 1]"]);
  const graph = page.getByTestId("interval");
  const tick = graph.locator("text.bottom", { hasText: "3/4" });
  await parts.last().hover();
  await expect(graph.locator("polyline.marked")).toHaveAttribute(
    "points",
    new RegExp(`^${await tick.getAttribute("x")},`),
  );
  const { x, y } = await tick.boundingBox();
  await page.mouse.move(x - 40, y - 60);
  await expect(parts.first()).toHaveClass(/is-marked/);
  await expect(page.getByRole("cell", { name: "left" }).locator(".is-marked")).toBeVisible();
  await expect(parts.last()).not.toHaveClass(/is-marked/);
});
