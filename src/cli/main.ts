/** The command line. What only some commands need is loaded when one of them asks for it. */
import { Command, CommanderError } from "commander";
import { printable } from "../checking/index.js";
import { warn } from "./io.js";
import type { Setup } from "./setup.js";
import { Status, UsageError } from "./status.js";
import { courseCommands } from "./usage/course.js";
import { derivationCommands } from "./usage/derivations.js";
import { playgroundCommand } from "./usage/playground.js";
import { theoremCommands } from "./usage/theorems.js";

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
  const vdash = new Command("vdash")
    .description("Checks derivations, tests soundness theorems, and writes course reports.")
    .version(setup.version)
    .addHelpText("after", EPILOGUE)
    .showHelpAfterError("(--help shows the usage)")
    .exitOverride();
  for (const declare of [derivationCommands, theoremCommands, courseCommands, playgroundCommand]) {
    declare(vdash, setup, finish);
  }
  return vdash;
}
