// The oldest browsers that the page supports, and the Vite plugin that tells the user of an older one.

import type { HtmlTagDescriptor, Plugin } from "vite";

/** Each is the first with what `CHECK` tries for it. The build lowers newer syntax, but supplies no newer function. */
export const OLDEST = { chrome: "111", firefox: "115", safari: "16.4" };

export const BUILD_TARGET = [
  `chrome${OLDEST.chrome}`,
  `edge${OLDEST.chrome}`,
  `firefox${OLDEST.firefox}`,
  `safari${OLDEST.safari}`,
  `ios${OLDEST.safari}`,
];

const MESSAGE =
  `This browser cannot run the page. It needs Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, ` +
  `Safari or iOS ${OLDEST.safari}, or a later version, with WebAssembly switched on.`;

/** The bytes of `(module (func (result v128) (i8x16.splat (i32.const 0))))`. */
const SIMD_MODULE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/**
 * Chrome's limit is color-mix(), Firefox's is the array methods of ES2023, and Safari's is WebAssembly SIMD.
 * It is a classic script in ES5, apart from the bundle, so that it runs where the bundle cannot be parsed.
 */
const CHECK = `(function () {
  function refuse() { document.getElementById("old-browser").removeAttribute("hidden"); }
  try {
    var hasColourMix = CSS.supports("color", "color-mix(in srgb, red, blue)");
    var hasSimd = WebAssembly.validate(new Uint8Array([${SIMD_MODULE}]));
    if (!hasColourMix || !Array.prototype.toSorted || !hasSimd) refuse();
  } catch (missing) {
    refuse();
  }
  window.addEventListener("error", function (event) {
    var hasStarted = document.getElementById("app").firstChild;
    if (event.error instanceof SyntaxError && !hasStarted) refuse();
  });
})();`;

export function browserCheck(): Plugin {
  return {
    name: "browser-check",
    transformIndexHtml(): HtmlTagDescriptor[] {
      const attrs = { id: "old-browser", role: "alert", hidden: true };
      return [
        { tag: "div", attrs, children: MESSAGE, injectTo: "body-prepend" },
        { tag: "script", children: CHECK, injectTo: "body-prepend" },
      ];
    },
  };
}
