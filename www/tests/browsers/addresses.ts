// Where the build leaves the one-file page.

export const ONE_FILE = new URL("../../pkg/one-file/index.html", import.meta.url).href;
