// The Vite plugin that gives the page its Content-Security-Policy.

import { createHash } from "node:crypto";
import type { Plugin } from "vite";

/** The policy names inline code by its hash. The one-file page has all its code inline. */
function hashesOf(html: string, tag: "script" | "style"): string[] {
  const blocks = html.matchAll(new RegExp(`<${tag}\\b[^>]*>([\\s\\S]*?)</${tag}>`, "g"));
  const codes = [...blocks].flatMap(([, code]) => code || []);
  return codes.map((code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
}

function policy(html: string, isOneFile: boolean): string {
  const files = isOneFile ? "data:" : "'self'";
  const withoutScripts = html.replace(/<script\b[\s\S]*?<\/script>/g, "");
  const scripts = [...(isOneFile ? [] : [files]), ...hashesOf(html, "script")];
  return [
    "default-src 'none'",
    `script-src ${scripts.join(" ")} 'wasm-unsafe-eval'`,
    `style-src ${isOneFile ? hashesOf(withoutScripts, "style").join(" ") : files}`,
    `connect-src ${files}`,
    `font-src ${files}`,
    "img-src data: blob:",
    "worker-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Puts the Content-Security-Policy in the page itself, since a static host may set no headers. */
export function securityPolicy(isOneFile: boolean): Plugin {
  return {
    name: "security-policy",
    enforce: "post",
    // After the plugin that puts the code inline.
    generateBundle: {
      order: "post",
      handler(_, bundle): void {
        const page = bundle["index.html"];
        if (page?.type !== "asset") throw new Error("the build has no index.html");
        const html = String(page.source);
        const meta = `<meta http-equiv="Content-Security-Policy" content="${policy(html, isOneFile)}" />`;
        page.source = html.replace(/<meta charset.*?>/, (charset) => `${charset}\n    ${meta}`);
      },
    },
  };
}
