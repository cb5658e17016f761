import * as E from "fp-ts/lib/Either.js";
import { type NoAnswer, answer, diagnosticLines, unreadable } from "../../checking/index.js";

import { Source } from "../../notation/index.js";
import { type DerivationFormat, type RenderOptions, derivationLines } from "../../render/index.js";
import type { Shelf } from "../../rules/shelf.js";
import { orUsageError } from "../arguments.js";
import { print, readText, warn } from "../io.js";
import { Status } from "../status.js";

export interface DeriveOptions extends RenderOptions {
  readonly format: DerivationFormat;
  readonly fuel?: number;
  readonly mutant?: string;
}

export async function derive(
  shelf: Shelf,
  name: string,
  judgment: string,
  options: DeriveOptions,
): Promise<Status> {
  const language = orUsageError(shelf.find(name, options.mutant));
  const source = await readArgument("<judgment>", judgment);
  const result = answer(language, source.text, options.fuel);
  if (E.isRight(result)) {
    await print(derivationLines(language.notation, result.right, options.format, options));
    return Status.ok;
  }
  return reportNoAnswer(source, result.left);
}

/** The text of an argument, or of standard input for `-`. */
export async function readArgument(name: string, argument: string): Promise<Source> {
  return new Source(name, argument === "-" ? orUsageError(await readText("-")) : argument);
}

export async function reportNoAnswer(source: Source, failure: NoAnswer): Promise<Status> {
  if (failure.kind === "unreadable") {
    warn(diagnosticLines(source, unreadable(failure.error)));
    return Status.unusable;
  }
  await print(failure.lines);
  return failure.kind === "gave-up" ? Status.gaveUp : Status.no;
}
