import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site work under any path.
  base: "./",
  build: { target: "es2023" },
  worker: { format: "iife" },
});
