import { Option } from "commander";
import { positiveNumber, positiveWholeNumber } from "../arguments.js";
import type { ExercisesOptions } from "../commands/exercises.js";
import type { GradeOptions } from "../commands/grade.js";
import type { Usage } from "../setup.js";
import { ascii, jobs, seed } from "./options.js";

export const courseCommands: Usage = (vdash, setup, finish) => {
  vdash
    .command("exercises")
    .description("write an assignment of random exercises, and its solutions")
    .argument("<language>", "a name, or the path of a .rules file")
    .addOption(seed())
    .option("--count <n>", "the number of exercises", positiveWholeNumber, 5)
    .option(
      "--size <n>",
      "steps in a solution, give or take a quarter (default: about 8)",
      positiveWholeNumber,
    )
    .option("--rules <names>", "rules that must occur, with commas between them", moreNames)
    .option("--judgment <title>", "only this form of judgment, as `vdash rules` titles it")
    .option(
      "--wrong-steps <n>",
      'make this many of them "find the wrong step"',
      positiveWholeNumber,
    )
    .option("--out <file>", "where to write the assignment (default: standard output)")
    .option("--solutions <file>", "write the solutions there")
    .addOption(ascii)
    .action(async (language: string, options: ExercisesOptions) => {
      const { exercises } = await import("../commands/exercises.js");
      finish(await exercises(setup, language, options));
    });

  vdash
    .command("grade")
    .description("mark a class, and print the marks as CSV")
    .argument("<assignment>", "a .drv file of open goals")
    .argument("<submissions>", "a folder or a zip archive, with a file or a folder per student")
    .option("--feedback <folder>", "write a file for each student there")
    .option("--summary <file>", "write the class's most common mistakes, by rule")
    .option("--partial", "give credit for the right steps of an answer that does not count")
    .addOption(
      new Option("--solutions <file>", "measure partial credit against these").implies({
        partial: true,
      }),
    )
    .option("--moodle <worksheet>", "fill in a grading worksheet: NAME.csv gives NAME-marked.csv")
    .addOption(
      new Option(
        "--gradescope <file>",
        "take all the files for one student's, and write results.json",
      ).conflicts("moodle"),
    )
    .option("--language <name>", "read the assignment in this language, whatever it says")
    .option("--time <seconds>", "cut a submission off after this long", positiveNumber, 10)
    .addOption(jobs)
    .action(async (assignment: string, submissions: string, options: GradeOptions) => {
      const { grade } = await import("../commands/grade.js");
      finish(await grade(setup, assignment, submissions, options));
    });
};

function moreNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter((name) => name !== "")];
}
