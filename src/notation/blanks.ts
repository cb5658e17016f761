/** Judgments in the making, which may have a `?` anywhere. Nothing is checked from these. */
import * as E from "fp-ts/lib/Either.js";
import type { Judgment, Sort, Term } from "../kernel/index.js";
import { withoutHints } from "./hints.js";
import { DEFINED_NAME, tokenize } from "./lexer.js";
import type { Notation } from "./notation.js";
import { parseDefinition } from "./parse.js";
import { type Definitions, Parser } from "./parser.js";
import { grammarOf } from "./readings.js";

/** All that `text` can be read as: `? → ?` may be several relations. A `?` has its offset for an index. */
export function readWithBlanks(
  notation: Notation,
  text: string,
  definitions: Definitions,
): Judgment[] {
  const tokens = tokenize(notation, text);
  const parser = new Parser(notation, tokens, definitions);
  try {
    return grammarOf(notation).judgments.flatMap((reading) => {
      const parsed = parser.reading(reading, 0);
      if (parsed?.term.kind !== "node" || tokens[parsed.next].kind !== "end") return [];
      return [withoutHints(notation.table.elaborate?.(parsed.term) ?? parsed.term)];
    });
  } catch {
    // Besides the parser's own refusals: sugar may take apart what is only a `?` here.
    return [];
  }
}

const DEFINITION = new RegExp(`^[^\\S\\n]*def\\s+\\$?(${DEFINED_NAME.source})\\s*=(.*)`, "gmu");

/** What is defined at the end of `code`, which has no comments. */
export function definitionsIn(notation: Notation, code: string): Definitions {
  const definitions = new Map<string, ReadonlyMap<Sort, Term>>();
  for (const [, name, text] of code.matchAll(DEFINITION)) {
    const meanings = parseDefinition(notation, text.replace(/;\s*$/, ""), definitions);
    if (E.isRight(meanings)) definitions.set(name, meanings.right);
  }
  return definitions;
}
