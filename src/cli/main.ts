/** The command line. What only testing needs is loaded when a command asks for it. */
import { Command, CommanderError, Option } from "commander";
import { printable } from "../checking/index.js";
import { type DocumentOptions, derivationFormats, documentFormats } from "../render/index.js";

import type { Shelf } from "../rules/shelf.js";
import type { Theorem } from "../testing/index.js";
import { positiveNumber, positiveWholeNumber, wholeNumber } from "./arguments.js";
import { type CheckOptions, check } from "./commands/check.js";
import { type DeriveOptions, derive } from "./commands/derive.js";
import type { MutantsOptions } from "./commands/mutants.js";
import type { ReportOptions } from "./commands/report.js";
import { type RulesOptions, rules } from "./commands/rules.js";
import { type RunCommandOptions, run } from "./commands/run.js";
import type { TestOptions } from "./commands/test.js";
import { warn } from "./io.js";
import { Status, UsageError } from "./status.js";

export interface Setup {
  readonly version: string;
  /** The program itself, for more threads to run. */
  readonly entry: URL;
  readonly shelf: Shelf;
  readonly loadTheorems: () => Promise<readonly Theorem[]>;
}

const EPILOGUE = `
Examples:
  vdash rules fun
  vdash derive fun "|- fun x -> x + 1 : ?" > answer.drv
  vdash check answer.drv
  vdash test fun.preservation --seed 7

Exit status: 0 yes, 1 no, 2 wrong usage or unreadable input, 3 gave up.`;

export async function main(args: readonly string[], setup: Setup): Promise<Status> {
  // A reader that leaves early, as `head` does, is no error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    warn([`vdash: cannot write the output: ${error.message}`]);
    process.exit(Status.unusable);
  });
  let status: Status = Status.ok;
  try {
    await program(setup, (result) => (status = result)).parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Status.ok : Status.unusable;
    const message =
      error instanceof UsageError ? error.message : `internal error: ${String(error)}`;
    // A mistake in a `.rules` file starts with its place, as a diagnostic does.
    const hasPlace = /^[^\n]*\.rules:\d+:\d+: /i.test(message);
    warn((hasPlace ? message : `vdash: ${message}`).split("\n").map(printable));
    return Status.unusable;
  }
}

function program(setup: Setup, finish: (status: Status) => void): Command {
  const { version, shelf, loadTheorems } = setup;
  const vdash = new Command("vdash")
    .description("Checks derivations, tests soundness theorems, and writes course reports.")
    .version(version)
    .addHelpText("after", EPILOGUE)
    .showHelpAfterError("(--help shows the usage)")
    .exitOverride();
  const format = (...choices: readonly string[]): Option =>
    new Option("--format <format>", "the form of the output").choices(choices);
  const mutant = new Option(
    "--mutant <id>",
    "use the rules of a mutant (`vdash mutants` lists them)",
  );
  const seed = (): Option =>
    new Option("--seed <n>", "the same seed replays a run").argParser(wholeNumber);
  const runs = (usual: number): Option =>
    new Option("--runs <n>", `inputs for each theorem (default: ${usual})`).argParser(
      positiveWholeNumber,
    );
  const fuel = new Option("--fuel <n>", "give up after this many rule applications").argParser(
    positiveWholeNumber,
  );
  const jobs = new Option(
    "--jobs <n>",
    "use this many threads (default: one for each core)",
  ).argParser(positiveWholeNumber);
  const json = new Option("--json", "print the results as JSON");
  const ascii = new Option("--ascii", "spell symbols in ASCII");
  const standalone = new Option(
    "--standalone",
    "with --format latex: a whole document, not a fragment",
  );

  vdash
    .command("check")
    .description("check .drv or JSON derivations")
    .argument("<file...>", "the files; - is standard input")
    .option("--language <name>", "read the files in this language, whatever they say")
    .addOption(mutant)
    .addOption(json)
    .action(async (files: string[], options: CheckOptions) =>
      finish(await check(shelf, files, options)),
    );

  vdash
    .command("derive")
    .description("build a derivation of a judgment")
    .argument("<language>", "a name, or the path of a .rules file")
    .argument("<judgment>", "with ? for an output to find; - reads it from standard input")
    .addOption(format(...derivationFormats).default("drv"))
    .addOption(fuel)
    .addOption(mutant)
    .addOption(ascii)
    .addOption(standalone)
    // A judgment may start with a negative number.
    .allowUnknownOption()
    .action(async (language: string, judgment: string, options: DeriveOptions) =>
      finish(await derive(shelf, language, judgment, options)),
    );

  vdash
    .command("run")
    .description("run a program and print its result")
    .argument("<language>", "a name, or the path of a .rules file")
    .argument("<file>", "the program; - is standard input")
    .option("--trace", "print every step")
    .option("--fuel <n>", "give up after this many steps", positiveWholeNumber)
    .addOption(mutant)
    .addOption(ascii)
    .action(async (language: string, file: string, options: RunCommandOptions) =>
      finish(await run(shelf, language, file, options)),
    );

  vdash
    .command("explain")
    .description("run a theorem's proof on your own program, and show each case")
    .argument("<theorem>")
    .argument("<input>", "a program or a judgment; - reads it from standard input")
    .addOption(format(...documentFormats).default("text"))
    .addOption(ascii)
    .addOption(standalone)
    .allowUnknownOption()
    .action(async (theorem: string, input: string, options: DocumentOptions) => {
      const { explain } = await import("./commands/explain.js");
      finish(await explain(await loadTheorems(), theorem, input, options));
    });

  vdash
    .command("rules")
    .description("list the languages, or print one's grammar and rules")
    .argument("[language]")
    .addOption(format(...documentFormats).default("text"))
    .addOption(mutant)
    .addOption(ascii)
    .addOption(standalone)
    .action(async (language: string | undefined, options: RulesOptions) =>
      finish(await rules(shelf, language, options)),
    );

  vdash
    .command("test")
    .description("test theorems on random derivations")
    .argument("[name...]", "ids of theorems, languages, or .rules files (default: all)")
    .addOption(runs(500))
    .option("--time <seconds>", "stop testing each theorem after this long", positiveNumber)
    .addOption(seed())
    .addOption(jobs)
    .addOption(mutant)
    .addOption(json)
    .action(async (names: string[], options: TestOptions) => {
      const { test } = await import("./commands/test.js");
      const { workshopFor } = await import("./workshop.js");
      const workshop = await workshopFor(setup, names);
      finish(await test(workshop, workshop.names, options));
    });

  vdash
    .command("mutants")
    .description("show that the tests find planted mistakes")
    .argument("[language...]", "(default: all)")
    .addOption(seed())
    .addOption(jobs)
    .addOption(json)
    .action(async (names: string[], options: MutantsOptions) => {
      const { mutants } = await import("./commands/mutants.js");
      const { workshopOn } = await import("./workshop.js");
      finish(await mutants(...(await workshopOn(setup, names)), options));
    });

  vdash
    .command("report")
    .description("test the theorems and write the course report")
    .argument("[language...]", "(default: all)")
    .addOption(format("md", "html", "latex"))
    .addOption(seed().default(1))
    .addOption(runs(200))
    .addOption(jobs)
    .option(
      "--out <file>",
      "where to write it; - is standard output (default: REPORT.md, .html or .tex)",
    )
    .action(async (names: string[], options: ReportOptions) => {
      const { report } = await import("./commands/report.js");
      const { workshopOn } = await import("./workshop.js");
      finish(await report(...(await workshopOn(setup, names)), options));
    });

  return vdash;
}
