/** Reads a worked example, for the theorems that are about one. */
import * as E from "fp-ts/lib/Either.js";
import type { Judgment } from "../../kernel/index.js";
import { assuming, parseJudgment, splitPreamble } from "../../notation/index.js";
import type { Language } from "../language.js";

/** `language` under the equations of `text`, and its judgment with the hints kept. */
export function readExample<L extends Language>(language: L, text: string): [L, Judgment] {
  const split = splitPreamble(language.notation, text);
  if (E.isLeft(split)) throw new Error(split.left.message);
  const query = parseJudgment(language.notation, split.right.rest, { hints: "kept" });
  if (E.isLeft(query)) throw new Error(query.left.message);
  return [assuming(language, split.right.items), query.right];
}
