import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { securityPolicy } from "./build/securityPolicy.ts";

export default defineConfig(({ mode }) => {
  const isOneFile = mode === "one-file";
  return {
    // Relative addresses let the site work under any path.
    base: "./",
    build: { target: "es2023", outDir: isOneFile ? "pkg/one-file" : "dist" },
    worker: { format: "iife" },
    plugins: [isOneFile && viteSingleFile(), securityPolicy(isOneFile)],
  };
});
