import { defineConfig } from "vitest/config";

// These tests need Chromium and pdflatex, which those of `npm test` do not.
export default defineConfig({
  test: {
    include: ["test/e2e/*.e2e.ts"],
    // Some versions of npm build dist/ anew when a test packs the package.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // A limit on waiting for the page, which only ends a test that has failed.
    expect: { poll: { timeout: 60_000 } },
  },
});
