// @ts-check
// Turns wasm-bindgen's output into the npm package. The WebAssembly is inside the JavaScript, so that Node and every
// bundler can load it with no set-up.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { formatNotices, rustCode } from "../build/licences.js";

const ROOT = new URL("../../", import.meta.url);
const [BUILT, OUT] = [new URL("www/pkg/worker/", ROOT), new URL("www/pkg/npm/", ROOT)];
/** The module also serves the page's workers, so only what is named here is part of the package. */
const FUNCTIONS = [
  "ball",
  "certify",
  "cogrowth",
  "compare",
  "compareClosures",
  "conjugacy",
  "constants",
  "countElements",
  "countGeodesics",
  "describe",
  "dynamics",
  "expansion",
  "expectedMemory",
  "family",
  "findWord",
  "knot",
  "length",
  "randomShortestWord",
  "randomWalk",
  "read",
  "sample",
  "sphere",
  "subgroup",
  "subgroupContains",
  "svg",
];
const TYPES = [
  "Capitals",
  "Action",
  "Options",
  "Picture",
  "Report",
  "Forms",
  "Remarks",
  "Neighbours",
  "Comparison",
  "Passage",
  "Summary",
  "Behaviour",
  "Bump",
  "Root",
  "Centraliser",
  "Generated",
  "Membership",
  "ConjugacyReport",
  "Element",
  "OnProgress",
  "Ball",
  "Spelling",
  "Cogrowth",
  "Family",
  "RandomWalk",
  "Constants",
  "Expansion",
  "Subgroup",
  "SubgroupMembership",
  "Closures",
  "Knot",
];

/** @type {(key: string) => string | undefined} */
const fromCargo = (key) =>
  new RegExp(`^${key} = "(.*)"`, "m").exec(readFileSync(new URL("Cargo.toml", ROOT), "utf8"))?.[1];
/** @type {(name: string, content: string) => void} */
const write = (name, content) => writeFileSync(new URL(name, OUT), content);

const declarations = readFileSync(new URL("worker.d.ts", BUILT), "utf8")
  .split(/\n\n(?=\S)/)
  .map((text) => ({ text, match: /^export (function|type|interface|class) (\w+)/m.exec(text) ?? [] }))
  .filter(({ match: [, kind, name = ""] }) => (kind === "function" ? FUNCTIONS : TYPES).includes(name));
const values = declarations.flatMap(({ match: [, kind, name] }) =>
  kind === "function" || kind === "class" ? [name] : [],
);

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT);
cpSync(new URL("worker.js", BUILT), new URL("bindings.js", OUT));
cpSync(new URL("LICENSE", ROOT), new URL("LICENSE", OUT));
cpSync(new URL("docs/reference/javascript.md", ROOT), new URL("README.md", OUT));
write("LICENCES.txt", formatNotices(rustCode("wasm")));
// Symbol.dispose would ask every user for a recent TypeScript library.
write("index.d.ts", `${declarations.map(({ text }) => text.replace(/^.*Symbol\.dispose.*\n/m, "")).join("\n\n")}\n`);
write(
  "index.js",
  `import { Element, initSync, SphereIterator } from "./bindings.js";

const encoded = "${readFileSync(new URL("worker_bg.wasm", BUILT), "base64")}";
initSync({ module: Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0)) });

SphereIterator.prototype[Symbol.iterator] = function () {
  return this;
};

// An error that is thrown through WebAssembly never gives back its stack, and enough of them would break the module.
// So a freed object's pointer throws as it is made a number, which is before the call begins.
for (const [name, { prototype }] of [["element", Element], ["iterator", SphereIterator]]) {
  const freed = {
    valueOf() {
      throw new Error("this " + name + " has been freed");
    },
  };
  const { free } = prototype;
  prototype.free = function () {
    if (this.__wbg_ptr === freed) return;
    free.call(this);
    this.__wbg_ptr = freed;
  };
  if (Symbol.dispose) prototype[Symbol.dispose] = prototype.free;
}

export { ${values.join(", ")} } from "./bindings.js";
`,
);
const [name, version, description, license] = ["name", "version", "description", "license"].map(fromCargo);
const exports = { ".": { types: "./index.d.ts", default: "./index.js" } };
write("package.json", JSON.stringify({ name, version, description, license, type: "module", exports }, null, 2));
