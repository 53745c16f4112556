// The site, the one-file page and the npm package carry the licences of what they bundle.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { build } from "vite";
import { licenceNotices } from "../build/licenceNotices";
import { ONE_FILE } from "./browsers/addresses";
import { downloaded, test } from "./support";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

function expectRustNotices(notices: string) {
  expect(notices).toContain(read("../../LICENSE").trim());
  expect(notices).toContain(read("../../src/draw/render/fonts/LICENSE").trim());
  for (const name of ["num-bigint", "wasm-bindgen", "The Rust standard library", "dlmalloc"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(notices).toContain("TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION");
  // The command line's crates, macros and test tools are not bundled.
  expect(notices).not.toMatch(/^(clap|serde_derive|proptest|typescript) \d/m);
}

function expectPageNotices(notices: string) {
  expectRustNotices(notices);
  // d3-color comes only through another package.
  for (const name of [...Object.keys(JSON.parse(read("../package.json")).dependencies), "d3-color"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(notices).toContain(read("../node_modules/@fontsource/stix-two-text/LICENSE").trim());
}

test("the site has its licences in one file", async ({ page }) => {
  expectPageNotices(await (await page.request.get("licences.txt")).text());
});

for (const address of ["./", ONE_FILE]) {
  test(`one click shows the licences of ${address.split("/").at(-2)}, and they download`, async ({ page }) => {
    await page.goto(address);
    await page.getByRole("banner").getByRole("link", { name: "Licences" }).click();
    await expect(page.getByRole("dialog")).toContainText("Permission is hereby granted");
    expectPageNotices(String(await downloaded(page, "Download the licences")));
  });
}

test("the npm package has its licences", () => {
  expectRustNotices(read("../pkg/npm/LICENCES.txt"));
});

test("a build fails until each bundled package has a licence text", async () => {
  const root = test.info().outputPath();
  const bare = `${root}/node_modules/bare`;
  mkdirSync(bare, { recursive: true });
  writeFileSync(`${bare}/package.json`, '{ "name": "bare", "version": "1.0.0", "license": "MIT" }');
  writeFileSync(`${bare}/index.js`, "console.log(1);");
  writeFileSync(`${root}/index.html`, '<script type="module">import "bare";</script>');
  const bundle = () => {
    const { collector, writer } = licenceNotices(false);
    return build({ root, configFile: false, logLevel: "silent", plugins: [collector(), writer] });
  };
  await expect(bundle()).rejects.toThrow("bare 1.0.0 (npm) is bundled, but has no licence text");
  writeFileSync(`${bare}/LICENSE`, "The terms of bare.");
  await bundle();
  expect(readFileSync(`${root}/dist/licences.txt`, "utf8")).toContain("The terms of bare.");
});
