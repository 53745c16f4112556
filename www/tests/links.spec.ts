import { expect, type Page } from "@playwright/test";
import { formatLink, parseLink } from "../src/state/link";
import { button, downloaded, test, textbox, wordField } from "./support";

/** Every field in docs/reference/formats.md, by view. */
const FIELDS = {
  "": "word at side capitals action to",
  words: "word at word-seed",
  map: "word action map orbit orbit-steps",
  class: "word strands",
  growth: "n axis from",
  geodesics: "group last",
  walk: "group walk-length walk-step",
  shortest: "factored gap",
  sample: "length count seed",
  estimates: "estimate samples estimate-seed",
  counting: "code columns trace",
  why: "state",
  analysis: "series terms data column first fit",
};
const VALUES = [
  ..."0 1 2 3 7 -1 1e9 99999999999999999999 4294967297 NaN __proto__ constructor g file z2 inverse line".split(" "),
  ...["", " ", "%", "\u0000", "é😀", "<img src=x onerror=alert(1)>", "x1^99999999", "((x0", "nNiI", "Nl1-Rr0,"],
];

/** In place of the page's usual 200 terms, whose analysis would take a second in every round. */
const FEW_TERMS = { last: "30", terms: "30" };

/** Park and Miller's generator, so that every run makes the same choices. */
function chooser() {
  let state = 2010;
  return <T>(options: T[]) => {
    state = (state * 48271) % 2147483647;
    return options[state % options.length];
  };
}

test("any text in a link reads back", () => {
  const choose = chooser();
  const text = () => Array.from({ length: 4 }, () => choose([...VALUES, ..."&=+#?^[]()'*._"])).join("");
  for (let round = 0; round < 500; round++) {
    const link = { word: text(), [`field${text().toLowerCase()}`]: text() };
    expect(parseLink(new URL(`http://localhost/${formatLink(link)}`).hash)).toEqual(link);
    // Nothing at which a mail or chat program would end the link.
    expect(formatLink(link)).toMatch(/^#[\w%+&=,;:/.-]*[A-Za-z\d]$/);
  }
});

test("a link to a page that has been split names the half that it has fields for, and keeps them all", () => {
  for (const [old, now] of [
    ["#view=rate", "#view=why"],
    ["#view=rate&state=Il0-Ll0&terms=40", "#view=why&state=Il0-Ll0&terms=40"],
    ["#view=rate&series=file", "#view=analysis&series=file"],
    ["#view=random", "#view=sample"],
    ["#view=random&samples=9", "#view=estimates&samples=9"],
    ["#view=geodesics&group=z2&step=3", "#view=walk&group=z2&walk-step=3"],
    ["#view=geodesics&last=7&walk=4", "#view=geodesics&last=7&walk-length=4"],
    ["#view=walk&walk=4&step=3", "#view=walk&walk-length=4&walk-step=3"],
    ["#word=x1&strands=3&map=line", "#word=x1&strands=3&map=line&view=class"],
    ["#word=x1&orbit=1/3", "#word=x1&orbit=1/3&view=map"],
    ["#word-seed=2", "#word-seed=2&view=words"],
    ["#map=line&draw=trees", "#map=line&draw=trees"],
    // What the page writes on going from the map to the diagram.
    ["#map=line&view=diagram", "#map=line&view=diagram"],
    // What the page writes on going from the walk to the counts.
    ["#view=geodesics&walk-step=3", "#view=geodesics&walk-step=3"],
  ]) {
    expect(formatLink(parseLink(old))).toBe(now);
  }
});

test("a link with raw brackets, as the first release wrote them, still opens", async ({ page }) => {
  await page.goto("./#word=g=[x0,x1^-1];g");
  await expect(wordField(page)).toHaveValue("g=[x0,x1^-1];g");
  await page.keyboard.type(";");
  await expect(page).toHaveURL(/#word=g=%5Bx0,x1%5E-1%5D;g%3B$/);
});

test("Copy link gives the present state, even before the address has it", async ({ page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#word=x1");
  await expect(wordField(page)).toBeFocused();
  await button(page, "Copy link").evaluate((copy: HTMLElement) => {
    document.execCommand("insertText", false, "^2");
    copy.click();
  });
  await expect(button(page, "Copy link")).toHaveText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${baseURL}#word=x1%5E2`);
});

test("a text too long for a link is offered as a file instead", async ({ page }) => {
  // Each é takes six characters of a link.
  const text = `x1 # ${"é".repeat(170_000)}`;
  await page.goto("./");
  await wordField(page).fill(text);
  await expect(page.getByRole("alert")).toContainText("too long for a link");
  await expect(button(page, "Copy link")).toHaveCount(0);
  expect(String(await downloaded(page, "Too long for a link: save the text")) === text).toBe(true);
});

for (const refusal of ["throws", "ignores"]) {
  test(`the history catches up after a browser ${refusal} at its writes`, async ({ page }) => {
    await page.goto("./#word=x1");
    await expect(wordField(page)).toBeFocused();
    await page.evaluate((refusal) => {
      history.pushState = history.replaceState = () => {
        if (refusal === "throws") throw new DOMException("Too many writes", "SecurityError");
      };
    }, refusal);
    await page.keyboard.press("Alt+u");
    await page.keyboard.press("Alt+o");
    await expect(wordField(page)).toHaveValue("x1 x0 x1");
    await expect(page).toHaveURL(/#word=x1$/);
    await page.evaluate(() => delete history.pushState && delete history.replaceState);
    await expect(page).toHaveURL(/#word=x1\+x0\+x1$/);
    await page.goBack();
    await expect(wordField(page)).toHaveValue("x1 x0");
  });
}

test("a browser without toWellFormed writes links, even of half a character", async ({ page }) => {
  await page.addInitScript(() => delete String.prototype.toWellFormed);
  await page.goto("./#word=");
  await wordField(page).evaluate((box: HTMLTextAreaElement) => {
    box.value = "x1 # \ud83d";
    box.dispatchEvent(new InputEvent("input"));
  });
  await expect(page).toHaveURL(/#word=x1\+%23\+%EF%BF%BD$/);
});

/** Gives a function that waits until the page has been drawn, and no worker owes it an answer. */
async function watchWorkers(page: Page) {
  await page.addInitScript(() => {
    window.owed = new Map();
    window.Worker = class extends Worker {
      constructor(...inputs) {
        super(...inputs);
        const owed = new Set(["a first answer"]);
        window.owed.set(this, owed);
        this.addEventListener("message", ({ data }) => owed.delete(data.id) && owed.delete("a first answer"));
      }
      postMessage(question, ...rest) {
        window.owed.get(this)?.add(question.id);
        super.postMessage(question, ...rest);
      }
      terminate() {
        window.owed.delete(this);
        super.terminate();
      }
    };
  });
  return () =>
    page.evaluate(async () => {
      // An answer is drawn in one frame, and what it makes the page ask is sent by the end of the next.
      for (let idleFrames = 0; idleFrames < 3; ) {
        await new Promise(requestAnimationFrame);
        idleFrames = [...window.owed.values()].some((owed) => owed.size > 0) ? 0 : idleFrames + 1;
      }
    });
}

for (const [view, names] of Object.entries(FIELDS)) {
  test(`no link breaks the view "${view}"`, async ({ page }) => {
    const choose = chooser();
    const answered = await watchWorkers(page);
    const heading = page.getByRole("heading", { level: 2 }).first();
    await page.goto(`./${formatLink({ view, ...FEW_TERMS })}`);
    await expect(heading).toBeVisible();
    for (let round = 0; round < 25; round++) {
      const fields = names
        .split(" ")
        .map((name) => [name, choose([choose(VALUES), choose(["0", "1", "2"]), FEW_TERMS[name]])]);
      await page.evaluate((hash) => location.assign(hash), formatLink({ view, ...Object.fromEntries(fields) }));
      await answered();
      await expect(heading).toBeVisible();
      await expect(page.getByText(/internal error|worker died|undefined/).or(page.locator("img"))).toHaveCount(0);
    }
  });
}

for (const [link, action] of [
  ["view=growth&n=5001", "Compute"],
  ["view=geodesics&last=2001", "Compute"],
  ["view=sample&count=0", "Draw"],
  ["view=estimates&samples=1", "Estimate"],
  ["view=analysis&terms=5001", "Analyse"],
  ["view=analysis&series=g&terms=x", "Analyse"],
]) {
  test(`#${link} names the range, and asks for no press of a disabled button`, async ({ page }) => {
    await page.goto(`./#${link}`);
    await expect(page.getByRole("alert")).toContainText("must be a whole number from");
    await expect(button(page, action)).toBeDisabled();
    await expect(page.getByText(`Press ${action}`)).toHaveCount(0);
  });
}

test("typing a number out of range withdraws the offer to carry on", async ({ page }) => {
  await page.goto("./#view=growth&n=4000");
  await expect(page.getByText("Press Compute")).toBeVisible();
  await textbox(page, "N").fill("40000");
  await expect(page.getByText("Press Compute")).toHaveCount(0);
});
