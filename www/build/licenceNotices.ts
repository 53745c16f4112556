// The Vite plugins that find which npm packages and fonts are bundled, and ship the licence notices with the page.

import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { enclosure } from "./enclosure.ts";
import { formatNotices, type Notice, npmPackage, rustCode } from "./licences.js";

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
/** A style sheet names a font by its package, as in `url("@fontsource/name/files/…")`. */
const PACKAGE_IN_URL = /url\(["']?((?:@[\w.-]+\/)?\w[\w.-]*)\//g;

function installed(name: string): string {
  return fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url));
}

/** The bundlers add a little code of their own. Vite's file goes on to its tools' licences, and those are not shipped. */
function bundlers(): Notice[] {
  const vite = npmPackage(installed("vite"));
  const texts = vite.texts.map((text) => text.replace(/\s*# Licenses of bundled dependencies[\s\S]*/, ""));
  return [{ ...vite, texts }, npmPackage(installed("rolldown"))];
}

/** `collector` must also run in the build of each worker. */
export function licenceNotices(isOneFile: boolean): { collector: () => Plugin; writer: Plugin } {
  const folders = new Set<string>();
  const notices = (): string =>
    formatNotices([...rustCode("wasm-page,wasm,wasm-sheets"), ...[...folders].sort().map(npmPackage), ...bundlers()]);

  const collector = (): Plugin => ({
    name: "bundled-packages",
    enforce: "pre",
    transform(code, id): void {
      if (!id.endsWith(".css")) return;
      for (const [, name = ""] of code.matchAll(PACKAGE_IN_URL)) folders.add(installed(name));
    },
    renderChunk(_, chunk): void {
      for (const id of chunk.moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id)?.[0];
        if (folder) folders.add(folder);
      }
    },
  });

  return { collector, writer: enclosure("licences.txt", notices, isOneFile) };
}
