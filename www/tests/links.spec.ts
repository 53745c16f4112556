import { expect } from "@playwright/test";
import { formatLink, parseLink } from "../src/state/link";
import { test } from "./support";

/** Every field in docs/formats.md, by view. */
const FIELDS = {
  "": "word at capitals to map",
  growth: "n axis from",
  geodesics: "group last walk step",
  random: "length count seed estimate samples estimate-seed",
  counting: "code columns trace",
  rate: "state series terms",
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
