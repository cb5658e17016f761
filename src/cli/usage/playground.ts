import type { PlaygroundOptions } from "../commands/playground.js";
import type { Usage } from "../setup.js";

export const playgroundCommand: Usage = (vdash, _, finish) => {
  vdash
    .command("playground")
    .description("write one offline web page on which students build derivations")
    .argument("[source]", "an assignment, a language or a .rules file (default: every language)")
    .option("--language <name>", "read the assignment in this language, whatever it says")
    .option("--out <file>", "where to write the page; - is standard output", "playground.html")
    .option("--title <text>", "the heading of the page")
    .option("--no-hints", "give no hints, and do not say which rules apply to a goal")
    .option("--no-derive", "do not offer to derive a goal automatically")
    .action(async (source: string | undefined, options: PlaygroundOptions) => {
      const { playground } = await import("../commands/playground.js");
      finish(await playground(source, options));
    });
};
