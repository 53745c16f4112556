// @ts-check
// Reads the notices of Rust's standard library from the toolchain, since cargo's metadata does not list it.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @type {(...words: string[]) => string} */
const rustc = (...words) => execFileSync("rustc", words, { encoding: "utf8" }).trim();

/** @type {(html: string) => string} */
function plainText(html) {
  return html
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))
    .trim();
}

/**
 * The library's own code, and each crate of others that it holds for this target.
 * @type {(target: string) => import("./licences.js").Notice[]}
 */
export function standardLibrary(target) {
  const folder = join(rustc("--print", "sysroot"), "share/doc/rust");
  const file = join(folder, "COPYRIGHT-library.html");
  if (!existsSync(file))
    throw new Error(`Rust's standard library is bundled, but ${file} is missing. Use rustup's Rust`);
  const [, own, others] = readFileSync(file, "utf8").split(/<h2 id="(?:longer-version|out-of-tree-dependencies)">.*/);
  if (!own || !others) throw new Error(`${file} does not have the sections that the licence notices are taken from`);

  const statement = plainText(own).replace(/\s*\n\s*/g, "\n");
  const named = readdirSync(join(folder, "licenses")).filter((name) => statement.includes(name.replace(/\.txt$/, "")));
  const licences = named.map((name) => readFileSync(join(folder, "licenses", name), "utf8").trim());
  const library = {
    name: `The Rust standard library ${rustc("--version").split(" ")[1]}`,
    texts: [statement, ...licences],
  };

  const built = readdirSync(rustc("--print", "target-libdir", "--target", target));
  const crates = others.split("<h3>").flatMap((section) => {
    const [, crate = "", version] = /^📦 (.+?)-(\d+\.\d+\.[^<]+)/u.exec(section) ?? [];
    if (!built.some((name) => name.startsWith(`lib${crate.replaceAll("-", "_")}-`))) return [];
    const name = `${crate} ${version} (in the Rust standard library)`;
    const texts = [...section.matchAll(/<pre>([\s\S]*?)<\/pre>/g)].map(([, text = ""]) => plainText(text));
    if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence text in ${file}`);
    return [{ name, texts }];
  });
  if (crates.length === 0) throw new Error(`${file} names none of the crates in the standard library`);
  return [library, ...crates];
}
