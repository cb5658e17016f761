import { type DocumentOptions, derivationFormats, documentFormats } from "../../render/index.js";
import { positiveWholeNumber } from "../arguments.js";
import { type CheckOptions, check } from "../commands/check.js";
import { type DeriveOptions, derive } from "../commands/derive.js";
import { type RulesOptions, rules } from "../commands/rules.js";
import { type RunCommandOptions, run } from "../commands/run.js";
import type { Usage } from "../setup.js";
import { ascii, format, fuel, json, mutant, standalone } from "./options.js";

export const derivationCommands: Usage = (vdash, { shelf, loadTheorems }, finish) => {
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
      const { explain } = await import("../commands/explain.js");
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
};
