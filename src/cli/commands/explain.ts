import * as E from "fp-ts/lib/Either.js";
import { explain as narrate } from "../../course/explanation.js";
import { unknown } from "../../languages/catalogue.js";
import { all, ascii, unicode } from "../../notation/index.js";
import { type DocumentOptions, documentLines } from "../../render/index.js";
import type { Theorem } from "../../testing/index.js";
import { print } from "../io.js";
import { Status, UsageError } from "../status.js";
import { readArgument, reportNoAnswer } from "./derive.js";

export async function explain(
  catalogue: readonly Theorem[],
  id: string,
  input: string,
  options: DocumentOptions,
): Promise<Status> {
  const theorem = catalogue.find((it) => it.id === id.toLowerCase());
  const explicable = catalogue.filter((it) => it.reader).map((it) => it.id);
  if (theorem === undefined) throw new UsageError(unknown("theorem to explain", id, explicable));
  if (theorem.reader === undefined) {
    throw new UsageError(
      `${theorem.id} cannot be run on an input of yours, but ${all(explicable)} can`,
    );
  }
  const source = await readArgument("<input>", input);
  const result = narrate(theorem, theorem.reader, source.text, options.ascii ? ascii : unicode);
  if (E.isLeft(result)) return reportNoAnswer(source, result.left);
  await print(documentLines(theorem.id, result.right.blocks, options));
  return result.right.succeeded ? Status.ok : Status.no;
}
