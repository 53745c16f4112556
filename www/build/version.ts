// The version that the page shows, which is the crate's.

import { readFileSync } from "node:fs";

export function crateVersion(): string {
  const manifest = readFileSync(new URL("../../Cargo.toml", import.meta.url), "utf8");
  const version = /^version = "(.+)"$/m.exec(manifest)?.[1];
  if (!version) throw new Error("Cargo.toml gives no version");
  return version;
}
