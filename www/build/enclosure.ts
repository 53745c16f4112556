// Ships a text that the page reads only later: as a file beside the site, or inside the one-file page.

import type { HtmlTagDescriptor, Plugin } from "vite";

/** It tells a browser that the file is UTF-8, which a static host may not. */
const BYTE_ORDER_MARK = "\ufeff";

/** src/views/about/enclosures.ts reads the text back by its file's name. */
export function enclosure(fileName: string, text: () => string, isOneFile: boolean): Plugin {
  return {
    name: `enclose-${fileName}`,
    generateBundle(): void {
      if (!isOneFile) this.emitFile({ type: "asset", fileName, source: BYTE_ORDER_MARK + text() });
    },
    transformIndexHtml(): HtmlTagDescriptor[] {
      if (!isOneFile) return [];
      const children = text().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
      return [{ tag: "template", attrs: { id: fileName }, children, injectTo: "body" }];
    },
  };
}
