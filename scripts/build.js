// Builds the command and the library into dist/, after installing the tools if they are missing.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const run = (command) => {
  const stdio = ["ignore", process.stderr, process.stderr];
  if (spawnSync(command, { shell: true, stdio }).status !== 0) process.exit(1);
};
const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

// A fresh clone has no tools yet, and a global install from git is given none.
const packages = Object.keys({ ...dependencies, ...devDependencies });
if (!packages.every((name) => existsSync(`node_modules/${name}`))) {
  run("npm ci --global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund");
}

// Types take most of the time, so `npm start` and `npm test` leave them as they are.
if (!process.argv.includes("--no-types")) {
  rmSync("dist", { recursive: true, force: true });
  run("node node_modules/typescript/bin/tsc --noCheck --emitDeclarationOnly");
}

await import("./build-library.js");
await import("./build-cli.js");
await import("./build-web.js");
