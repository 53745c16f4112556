import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { licenceNotices } from "./build/licenceNotices.ts";
import { securityPolicy } from "./build/securityPolicy.ts";

export default defineConfig(({ mode }) => {
  const isOneFile = mode === "one-file";
  const { collector, writer } = licenceNotices(isOneFile);
  return {
    // Relative addresses let the site work under any path.
    base: "./",
    build: { target: "es2023", outDir: isOneFile ? "pkg/one-file" : "dist" },
    worker: { format: "iife", plugins: () => [collector()] },
    plugins: [collector(), writer, isOneFile && viteSingleFile(), securityPolicy(isOneFile)],
  };
});
