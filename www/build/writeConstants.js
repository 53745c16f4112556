// @ts-check
// Writes pkg/constants.ts, from what src/wasm/worker/constants.rs exports.

import { readFileSync, writeFileSync } from "node:fs";
import { initSync, pageConstants } from "../pkg/worker/worker.js";

initSync({ module: readFileSync(new URL("../pkg/worker/worker_bg.wasm", import.meta.url)) });
const heading = "// Written by the build. src/wasm/worker/constants.rs names the source of each.\n";
const lines = pageConstants().map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
writeFileSync(new URL("../pkg/constants.ts", import.meta.url), heading + lines.join(""));
