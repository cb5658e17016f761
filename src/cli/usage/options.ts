/** The options that several commands share. */
import { Option } from "commander";
import { positiveWholeNumber, wholeNumber } from "../arguments.js";

export const format = (...choices: readonly string[]): Option =>
  new Option("--format <format>", "the form of the output").choices(choices);
export const mutant = new Option(
  "--mutant <id>",
  "use the rules of a mutant (`vdash mutants` lists them)",
);
export const seed = (usual = "(default: a random one)"): Option =>
  new Option("--seed <n>", `the same seed replays a run ${usual}`).argParser(wholeNumber);
export const runs = (usual: number): Option =>
  new Option("--runs <n>", `inputs for each theorem (default: ${usual})`).argParser(
    positiveWholeNumber,
  );
export const fuel = new Option("--fuel <n>", "give up after this many rule applications").argParser(
  positiveWholeNumber,
);
export const jobs = new Option(
  "--jobs <n>",
  "use this many threads (default: one for each core)",
).argParser(positiveWholeNumber);
export const json = new Option("--json", "print the results as JSON");
export const ascii = new Option("--ascii", "spell symbols in ASCII");
export const standalone = new Option(
  "--standalone",
  "with --format latex: a whole document, not a fragment",
);
