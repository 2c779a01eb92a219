import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: { include: ["{lib,sdk,server,components}/**/*.test.{ts,tsx}"] },
});
