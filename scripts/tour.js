// `npm start`: checks the examples, shows one error, then tests the theorems and writes the report.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function show(title, args, expectedStatus = 0) {
  console.log(`\n== ${title}\n`);
  const { status } = spawnSync(process.execPath, ["dist/cli/vdash.js", ...args], {
    stdio: "inherit",
  });
  if (status === expectedStatus) return;
  console.error(`vdash ${args[0]} ended with status ${status}, not ${expectedStatus}.`);
  process.exit(1);
}

const valid = readdirSync("examples", { recursive: true })
  .filter((path) => path.endsWith(".drv") && !/wrong|incomplete/.test(path))
  .map((path) => `examples/${path}`)
  .sort();

show("Checking the examples", ["check", ...valid]);
show("A derivation with a mistake", ["check", "examples/fun/wrong-capture.drv"], 1);
show("Testing the theorems", ["report"]);
console.log("\nNext: npx vdash --help");
