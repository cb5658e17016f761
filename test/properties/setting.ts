/** The languages that the properties range over, and how long and from which seed they are tried. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { filesOnDisk } from "../../src/cli/shelf.js";
import { builtInLanguages } from "../../src/languages/catalogue.js";
import { Shelf } from "../../src/rules/shelf.js";
import { diceFrom } from "../../src/search/index.js";
import { right, root } from "../helpers.js";

/** `SEED=7 EFFORT=50 npx vitest run test/properties` tries other cases, and 50 times as many. */
export const seed = Number(process.env.SEED ?? 1);
export const effort = Number(process.env.EFFORT ?? 1);

/** The files of the repository in `folder`, or below it, whose names end in `ending`. */
export function filesIn(folder, ending) {
  return readdirSync(join(root, folder), { recursive: true })
    .map((path) => join(root, folder, String(path)))
    .filter((path) => path.endsWith(ending))
    .sort();
}

export const shelf = new Shelf(filesOnDisk);

export const languages = [
  ...builtInLanguages(),
  ...[...shelf.shippedNames, ...filesIn("examples/languages", ".rules")].map((name) =>
    right(shelf.find(name)),
  ),
];

const anyDice = fc
  .noShrink(fc.noBias(fc.nat()))
  .map((n) => ({ ...diceFrom(n), [fc.toStringMethod]: () => `diceFrom(${n})` }));

/** Asserts `property` of `runs` throws of the dice. */
export function forAllDice(runs, property) {
  const numRuns = Math.ceil(runs * effort);
  fc.assert(fc.property(anyDice, property), { seed, numRuns, includeErrorInReport: true });
}

/** Dice for a search that goes on until it finds something. */
export function newDice() {
  return fc.sample(anyDice, { seed, numRuns: 1 })[0];
}
