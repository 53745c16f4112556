import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { BUILD_TARGET, browserCheck } from "./build/browsers.ts";
import { enclosure } from "./build/enclosure.ts";
import { licenceNotices } from "./build/licenceNotices.ts";
import { excerpt, manual } from "./build/manual.ts";
import { securityPolicy } from "./build/securityPolicy.ts";
import { crateVersion } from "./build/version.ts";

const ARGUMENT = "mathematics/certificate.md";

export default defineConfig(({ mode }) => {
  const isOneFile = mode === "one-file";
  const { collector, writer } = licenceNotices(isOneFile);
  return {
    // Relative addresses let the site work under any path.
    base: "./",
    build: { target: BUILD_TARGET, outDir: isOneFile ? "pkg/one-file" : "dist" },
    define: {
      "import.meta.env.VERSION": JSON.stringify(crateVersion()),
      "import.meta.env.IDEA": JSON.stringify(excerpt(ARGUMENT, "The idea", "1. Elements are paths")),
      "import.meta.env.PROOF": JSON.stringify(excerpt(ARGUMENT, "1. Elements are paths", "The check in the product")),
      "import.meta.env.FORMULA": JSON.stringify(
        excerpt("mathematics/growth-formula.md", "The formula", "Where it comes from"),
      ),
    },
    worker: { format: "iife", plugins: () => [collector()] },
    plugins: [
      collector(),
      writer,
      enclosure("manual.json", manual, isOneFile),
      browserCheck(),
      isOneFile && viteSingleFile(),
      securityPolicy(isOneFile),
    ],
  };
});
