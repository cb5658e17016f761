import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const built = fileURLToPath(new URL("dist/lib", import.meta.url));

export default defineConfig({
  // Tests run what the build compiled, loaded by Node itself. Through Vite's loader every use
  // of an import is a call, which makes the kernel twice as slow.
  resolve: {
    alias: [{ find: /^(?:\.\.\/)+(bin|generators|src|theorems)\//, replacement: `${built}/$1/` }],
  },
  test: {
    include: ["test/**/*.test.ts"],
    server: { deps: { external: [/\/dist\/lib\//] } },
    isolate: false,
    // No test uses the network, and loading certificates doubles the time that a command takes.
    env: { NODE_EXTRA_CA_CERTS: "" },
    // As in src/cli/threads.ts.
    execArgv: [
      "--max-semi-space-size=32",
      "--no-concurrent-recompilation",
      "--max-inlined-bytecode-size-cumulative=150",
    ],
    maxWorkers: "100%",
    // No test is about time: the limit only ends one that hangs.
    testTimeout: 300_000,
  },
});
