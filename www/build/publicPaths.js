// @ts-check
// publicPaths.js [FOLDER]: lists every public item of the Rust library with its signature, from `cargo doc`'s pages.
// Those are read because rustdoc's JSON needs a nightly compiler.

import { readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2] ?? "target/doc/thompson_f";
/** The other automatic traits come and go with the compiler's version. */
const UNSTEADY_TRAITS = /\b(Freeze|Unpin|UnsafeUnpin|UnwindSafe|RefUnwindSafe|StructuralPartialEq|TrivialClone) for /;
/** A member's name, and the declaration that follows it. */
const MEMBER =
  /id="(?:variant|structfield|method|tymethod|associatedtype|associatedconstant)\.[^"]*" class="([^"]*)">.*?<(?:code|h[34] class="code-header")>(.*?)<\/(?:code|h[34])>/gs;
const TRAIT = /<h3 class="code-header">(impl.*?)<\/h3>/gs;

/** @type {(html: string) => string} */
function plain(html) {
  const text = html
    .replace(/<a[^>]*class="tooltip".*?<\/a>/g, "")
    .replace(/<div[^>]*>/g, " ")
    .replace(/<[^>]*>/g, "");
  const unescaped = text
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&#39;", "'")
    .replaceAll("&amp;", "&");
  return unescaped.replace(/\s+/g, " ").replaceAll("( ", "(").replaceAll(", )", ")").trim();
}

/** @type {(page: string) => string[]} */
function declarations(page) {
  const html = readFileSync(join(folder, page), "utf8").split('id="blanket-implementations"')[0] ?? "";
  const own = plain(/<pre class="rust item-decl">(.*?)<\/pre>/s.exec(html)?.[1] ?? "");
  const members = [...html.matchAll(MEMBER)].filter(([, classes]) => !classes?.includes("trait-impl"));
  const traits = [...html.matchAll(TRAIT)].map(([, header = ""]) => plain(header));
  return [
    own.replace(/ \{.*|(\(\/\* private fields \*\/\))?;$/, ""),
    ...members.map(([, , declaration = ""]) => plain(declaration)),
    ...traits.filter((header) => header.includes(" for ") && !header.includes("!") && !UNSTEADY_TRAITS.test(header)),
  ];
}

const pages = [...readFileSync(join(folder, "all.html"), "utf8").matchAll(/<li><a href="([^"#]*\.html)">(.*?)<\/a>/g)];
const lines = pages.flatMap(([, page = "", path = ""]) => declarations(page).map((line) => `${plain(path)}: ${line}`));
if (lines.length === 0) throw new Error(`no public item was found in ${folder}`);
console.log([...new Set(lines)].sort().join("\n"));
