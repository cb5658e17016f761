import * as E from "fp-ts/lib/Either.js";
import { type RunOptions, type RunVerdict, run as execute } from "../../checking/index.js";

import { Printer, Source, ascii, parseProgram, phraseIn, unicode } from "../../notation/index.js";
import type { Shelf } from "../../rules/shelf.js";
import { orUsageError } from "../arguments.js";
import { print, readText } from "../io.js";
import { Status, UsageError } from "../status.js";
import { reportNoAnswer } from "./derive.js";

export interface RunCommandOptions extends RunOptions {
  readonly ascii?: boolean;
  readonly mutant?: string;
}

const STATUS: Readonly<Record<RunVerdict, Status>> = {
  result: Status.ok,
  "no-result": Status.no,
  "gave-up": Status.gaveUp,
};

export async function run(
  shelf: Shelf,
  name: string,
  path: string,
  options: RunCommandOptions,
): Promise<Status> {
  const language = orUsageError(shelf.find(name, options.mutant));
  const { evaluation, notation } = language;
  if (evaluation === undefined) throw new UsageError(`${language.name} has no evaluation`);
  const text = orUsageError(
    E.mapLeft((why: string) => `cannot read ${path}: ${why}`)(await readText(path)),
  );

  const source = new Source(path, text);
  const program = E.flatMap(phraseIn(source.text), (code) =>
    parseProgram(notation, evaluation.programs, code),
  );
  if (E.isLeft(program)) return reportNoAnswer(source, { kind: "unreadable", error: program.left });

  const printer = new Printer(notation, options.ascii ? ascii : unicode);
  const running = execute(language, evaluation, printer, program.right, options);
  let status: Status = Status.ok;
  await print(
    (function* () {
      status = STATUS[yield* running];
    })(),
  );
  return status;
}
