// Serves the built site to the tests.

import { defineConfig } from "vite";

export default defineConfig({
  plugins: [
    {
      name: "keep-assets",
      // These files' names change with their content, so the browser need not ask for them at each load.
      configurePreviewServer({ middlewares }) {
        middlewares.use((request, response, next) => {
          if (request.url?.includes("/assets/")) response.setHeader("Cache-Control", "max-age=3600");
          next();
        });
      },
    },
  ],
});
