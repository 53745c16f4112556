// What ./run makes of another person's machine: their compiler flags and their Node.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { expect, test } from "@playwright/test";

function inShell(script: string, variables = {}) {
  const { RUSTFLAGS, CARGO_ENCODED_RUSTFLAGS, ...others } = process.env;
  const start = "set -euo pipefail; . scripts/tools.sh; . scripts/build.sh";
  const options = { cwd: new URL("../..", import.meta.url), env: { ...others, ...variables }, encoding: "utf8" };
  return spawnSync("bash", ["-c", `${start}; ${script}`], options);
}

test("a user's flags are kept, less those for their own processor and linker, and SIMD is added", () => {
  const flags = (variables) =>
    inShell("for_wasm printenv CARGO_ENCODED_RUSTFLAGS", variables).stdout.trim().split("\x1f").slice(2);
  const simd = "-Ctarget-feature=+simd128";
  expect(flags({ RUSTFLAGS: "" })).toEqual([simd]);
  const native = "-C target-cpu=native -Ctarget-feature=+avx2 --codegen link-arg=-fuse-ld=mold";
  expect(flags({ RUSTFLAGS: `-D warnings ${native}  -C debuginfo=1` })).toEqual([
    "-D",
    "warnings",
    "-Cdebuginfo=1",
    simd,
  ]);
  // Cargo prefers the encoded flags.
  const encoded = "--remap-path-prefix=/a b=/c\x1f-C\x1ftarget-feature=-simd128";
  expect(flags({ RUSTFLAGS: "-D warnings", CARGO_ENCODED_RUSTFLAGS: encoded })).toEqual([
    "--remap-path-prefix=/a b=/c",
    simd,
  ]);
});

test("no module names the home folder of whoever built it", () => {
  for (const name of ["page", "worker"]) {
    const module = readFileSync(new URL(`../pkg/${name}/${name}_bg.wasm`, import.meta.url));
    expect(module.includes("cargo/registry/"), name).toBe(true);
    expect(module.includes(`${homedir()}/.cargo`), name).toBe(false);
  }
});

test("a Node that Vite cannot use is refused by its version", () => {
  const check = (version: string) => inShell(`node() { echo ${version}; }; need_node`);
  // The range is that of Vite's package.json.
  for (const version of ["v20.19.0", "v20.20.2", "v22.12.0", "v23.0.0", "v24.1.0"])
    expect(check(version).status).toBe(0);
  for (const version of ["v18.20.4", "v20.18.3", "v21.7.3", "v22.11.0"]) {
    expect(check(version)).toMatchObject({ status: 1, stderr: expect.stringContaining(`this is ${version}`) });
  }
});
