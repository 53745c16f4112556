import { expect } from "@playwright/test";
import { formatLink, parseLink } from "../src/state/link";
import { button, test, textbox } from "./support";

/** Every field in docs/reference/formats.md, by view. */
const FIELDS = {
  "": "word at capitals to map",
  growth: "n axis from",
  geodesics: "group last walk step",
  random: "length count seed estimate samples estimate-seed",
  counting: "code columns trace",
  rate: "state series terms data column first fit",
};
const VALUES = [
  ..."0 1 2 3 7 -1 1e9 99999999999999999999 4294967297 NaN __proto__ constructor g file z2 inverse line".split(" "),
  ...["", " ", "%", "\u0000", "é😀", "<img src=x onerror=alert(1)>", "x1^99999999", "((x0", "nNiI", "Nl1-Rr0,"],
];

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
  const text = () => Array.from({ length: 4 }, () => choose([...VALUES, ..."&=+#?^[]"])).join("");
  for (let round = 0; round < 500; round++) {
    const link = { word: text(), [`field${text()}`]: text() };
    expect(parseLink(new URL(`http://localhost/${formatLink(link)}`).hash)).toEqual(link);
  }
});

for (const [view, names] of Object.entries(FIELDS)) {
  test(`no link breaks the view "${view}"`, async ({ page }) => {
    const choose = chooser();
    await page.goto("./");
    for (let round = 0; round < 25; round++) {
      const fields = names
        .split(" ")
        .map((name) => [name, choose([choose(VALUES), choose(["0", "1", "2"]), undefined])]);
      await page.evaluate((hash) => location.assign(hash), formatLink({ view, ...Object.fromEntries(fields) }));
      await page.waitForTimeout(120);
      await expect(page.getByRole("heading", { level: 2 }).first()).toBeVisible();
      await expect(page.getByText(/internal error|worker died|undefined/).or(page.locator("img"))).toHaveCount(0);
    }
  });
}

for (const [link, action] of [
  ["view=growth&n=5001", "Compute"],
  ["view=geodesics&last=31", "Compute"],
  ["view=random&count=0", "Draw"],
  ["view=random&samples=1", "Estimate"],
  ["view=rate&terms=5001", "Analyse"],
  ["view=rate&series=g&terms=x", "Analyse"],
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
