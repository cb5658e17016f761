import { defineConfig } from "vitest/config";

// No test is about time: the limit only ends one that hangs.
export default defineConfig({
  test: { include: ["test/**/*.test.ts"], testTimeout: 300_000, maxWorkers: "100%" },
});
