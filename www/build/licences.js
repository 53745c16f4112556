// @ts-check
// Writes the licence notices of all that a build bundles: crates, Rust's standard library, npm packages and fonts.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { standardLibrary } from "./rustLicences.js";

/** @typedef {{ name: string, texts: string[] }} Notice */

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const TARGET = "wasm32-unknown-unknown";
const LICENCE_FILE = /^(licen[cs]e|copying|unlicense)/i;
/** These go with a licence, and are not one. */
const COMPANION_FILE = /^(copyright|notice)/i;
const RULE = "=".repeat(78);

/**
 * `otherwise` stands in if the folder has no licence of its own.
 * @type {(name: string, folder: string, otherwise?: string) => Notice}
 */
function noticeIn(name, folder, otherwise) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  /** @type {(pattern: RegExp) => string[]} */
  const read = (pattern) =>
    files
      .filter((file) => pattern.test(file.name))
      .map((file) => readFileSync(join(folder, file.name), "utf8").replaceAll("\r\n", "\n").trim())
      .filter((text) => text !== "");
  const licences = read(LICENCE_FILE);
  if (licences.length === 0 && otherwise) licences.push(otherwise);
  if (licences.length === 0) throw new Error(`${name} is bundled, but has no licence text in ${folder}`);
  return { name, texts: [...read(COMPANION_FILE), ...licences] };
}

/** @type {(folder: string) => Notice} */
export function npmPackage(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return noticeIn(`${name} ${version} (npm)`, folder);
}

/**
 * This crate and its fonts, all that its features link into the WebAssembly, and the standard library.
 * @type {(features: string) => Notice[]}
 */
export function rustCode(features) {
  /** @type {(...words: string[]) => string} */
  const cargo = (...words) =>
    execFileSync("cargo", [...words, "--quiet", "--locked", "--no-default-features", "--features", features], {
      cwd: ROOT,
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
    });
  // Macros and build scripts run in the compiler, and are not linked.
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(
    tree
      .trim()
      .split("\n")
      .map((line) => line.split(" ", 2).join(" ")),
  );
  /** @type {{ name: string, version: string, license: string | null, manifest_path: string }[]} */
  const known = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET)).packages;
  // The Apache licence names no holder, so one copy serves any crate that offers it and leaves the text out.
  const serde = known.find(({ name }) => name === "serde");
  const apache = serde && readFileSync(join(dirname(serde.manifest_path), "LICENSE-APACHE"), "utf8").trim();
  const crates = [...linked].map((label) => {
    const crate = known.find(({ name, version }) => `${name} v${version}` === label);
    if (!crate) throw new Error(`cargo's metadata does not describe the linked crate ${label}`);
    const offersApache = crate.license?.split(" OR ").includes("Apache-2.0");
    return noticeIn(
      `${crate.name} ${crate.version} (crate)`,
      dirname(crate.manifest_path),
      offersApache ? apache : undefined,
    );
  });
  const fonts = noticeIn("STIX Two (the fonts of saved figures)", join(ROOT, "src/draw/render/fonts"));
  return [...crates, fonts, ...standardLibrary(TARGET)];
}

/**
 * Each text stands once, under the names of all that it covers.
 * @type {(notices: Notice[]) => string}
 */
export function formatNotices(notices) {
  /** @type {Map<string, { text: string, names: string[] }>} */
  const sections = new Map();
  for (const { name, texts } of notices) {
    for (const text of texts) {
      const words = text.replace(/\s+/g, " ");
      sections.set(words, { text, names: [...(sections.get(words)?.names ?? []), name] });
    }
  }
  const opening = "Licences of thompson-f, and of the code and fonts of others that it bundles.\n";
  const bodies = [...sections.values()].map(({ text, names }) => `${RULE}\n${names.join("\n")}\n${RULE}\n\n${text}\n`);
  return [opening, ...bodies].join("\n");
}
