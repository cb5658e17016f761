import { Option } from "commander";
import { positiveNumber, positiveWholeNumber, share } from "../arguments.js";
import type { MutantsOptions } from "../commands/mutants.js";
import type { ReportOptions } from "../commands/report.js";
import type { TestOptions } from "../commands/test.js";
import type { Usage } from "../setup.js";
import { format, jobs, json, mutant, runs, seed } from "./options.js";

const save = new Option(
  "--save <folder>",
  "write the derivations of each counterexample there, as .drv files",
);

const exhaustive = new Option(
  "--exhaustive <size>",
  "try every input up to this size, in place of random ones",
).argParser(positiveWholeNumber);

export const theoremCommands: Usage = (vdash, setup, finish) => {
  vdash
    .command("test")
    .description("test theorems on random derivations")
    .argument("[name...]", "ids of theorems, languages, or .rules files (default: all)")
    .addOption(runs(500))
    .option("--time <seconds>", "stop testing each theorem after this long", positiveNumber)
    .addOption(exhaustive)
    .addOption(seed())
    .addOption(jobs)
    .option("--shard <I/N>", "do one share of the run; `vdash report` merges their JSON", share)
    .addOption(mutant)
    .addOption(save)
    .addOption(json)
    .action(async (names: string[], options: TestOptions) => {
      const { test } = await import("../commands/test.js");
      const { workshopFor } = await import("../workshop.js");
      const workshop = await workshopFor(setup, names);
      finish(await test(workshop, workshop.names, options));
    });

  vdash
    .command("mutants")
    .description("show that the tests find planted mistakes")
    .argument("[language...]", "(default: all)")
    .option("--auto", "make mutants from the rules, in place of those that the language lists")
    .option(
      "--time <seconds>",
      "hunt each mutant for this much processor time at most",
      positiveNumber,
    )
    .addOption(seed())
    .addOption(jobs)
    .addOption(save)
    .addOption(json)
    .action(async (names: string[], options: MutantsOptions) => {
      const { mutants } = await import("../commands/mutants.js");
      const { workshopOn } = await import("../workshop.js");
      finish(await mutants(...(await workshopOn(setup, names)), options));
    });

  vdash
    .command("report")
    .description("test the theorems and write the course report")
    .argument("[language...]", "(default: all); or the JSON files of all shards of a test")
    .addOption(format("md", "html", "latex"))
    .addOption(seed("(default: 1)"))
    .addOption(runs(100))
    .addOption(exhaustive)
    .option("--no-mutants", "leave out the hunt for mutants")
    .addOption(jobs)
    .option(
      "--out <file>",
      "where to write it; - is standard output (default: REPORT.md, .html or .tex)",
    )
    .action(async (names: string[], options: ReportOptions) => {
      const { report } = await import("../commands/report.js");
      finish(await report(setup, names, options));
    });
};
