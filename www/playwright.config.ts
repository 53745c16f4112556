import { defineConfig } from "@playwright/test";

const PORT = Number(process.env.TEST_PORT ?? 4179);
/** These take longest, so they start first. */
const LONG = ["wandering.spec.ts", "jobs.spec.ts"];

export default defineConfig({
  fullyParallel: true,
  // One more than the cores that the suite is timed on, since a test often waits for a frame or a timer.
  workers: 3,
  projects: [
    { name: "long", testMatch: LONG },
    { name: "short", testIgnore: LONG },
  ],
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: {
    // A sub-path, so that every test also shows that the site works under one.
    baseURL: `http://127.0.0.1:${PORT}/some/path/`,
    viewport: { width: 1280, height: 800 },
    launchOptions: { executablePath: process.env.CHROMIUM || undefined },
  },
  testDir: process.env.SUITE ?? "tests",
  webServer: {
    // Vite allows one preview at a time unless told, and ./run may be serving the page meanwhile.
    command: `vite preview --config tests/preview.config.ts --bypass-lock --host 127.0.0.1 --port ${PORT} --strictPort --base /some/path/`,
    url: `http://127.0.0.1:${PORT}/some/path/`,
  },
});
