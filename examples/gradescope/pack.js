// Writes autograder.zip, with this copy of vdash inside.
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { strToU8, zipSync } from "fflate";

const USAGE = "usage: node pack.js [--partial] [--solutions FILE] ASSIGNMENT [FILE.rules…]";
const here = fileURLToPath(new URL(".", import.meta.url));
const vdash = join(here, "../..");
const slashed = (path) => path.replaceAll(sep, "/");

/** Files keep their places, so that an assignment still finds its rules. */
function placeOf(path) {
  const place = relative(".", path);
  if (isAbsolute(place) || place.split(sep)[0] === "..") {
    throw new Error(`${path} is outside this folder: run pack.js from one that holds it`);
  }
  return `./${slashed(place)}`;
}

function filesUnder(folder) {
  return readdirSync(join(vdash, folder), { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(join(vdash, path)).isFile());
}

function pack() {
  const { values, positionals } = parseArgs({
    options: { partial: { type: "boolean" }, solutions: { type: "string" } },
    allowPositionals: true,
  });
  if (positionals.length === 0) throw new Error(USAGE);
  const course = positionals.map(placeOf);
  const solutions = values.solutions === undefined ? [] : [placeOf(values.solutions)];
  const args = [
    course[0],
    ...(values.partial ? ["--partial"] : []),
    ...solutions.flatMap((path) => ["--solutions", path]),
  ];

  const files = { arguments: strToU8(`${args.join("\n")}\n`) };
  for (const script of ["setup.sh", "run_autograder"]) {
    files[script] = [readFileSync(join(here, script)), { os: 3, attrs: 0o100755 << 16 }];
  }
  for (const path of [...course, ...solutions]) {
    files[slashed(join("course", path))] = readFileSync(path);
  }
  for (const path of ["package.json", ...filesUnder("dist/cli"), ...filesUnder("languages")]) {
    files[slashed(join("vdash", path))] = readFileSync(join(vdash, path));
  }
  writeFileSync("autograder.zip", zipSync(files));
  console.error("wrote autograder.zip");
}

try {
  pack();
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
