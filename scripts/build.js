// Builds the command and the library into dist/, after installing the tools if they are missing.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const run = (command) => {
  const stdio = ["ignore", process.stderr, process.stderr];
  if (spawnSync(command, { shell: true, stdio }).status !== 0) process.exit(1);
};
const { version, dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

// A fresh clone has no tools yet, and a global install from git is given none.
const packages = Object.keys({ ...dependencies, ...devDependencies });
if (!packages.every((name) => existsSync(`node_modules/${name}`))) {
  run("npm ci --global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund");
}

rmSync("dist", { recursive: true, force: true });
run("node node_modules/typescript/bin/tsc");

// The command is bundled, because loading fp-ts and io-ts file by file would triple its start-up.
const { build } = await import("esbuild");
await build({
  entryPoints: ["bin/vdash.ts"],
  outdir: "dist/cli",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  define: { VERSION: JSON.stringify(version) },
  // Bundled CommonJS packages still call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
  logLevel: "warning",
});

await import("./build-web.js");
