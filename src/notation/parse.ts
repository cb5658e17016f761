/** Reads judgments and terms from text that has no comments. Offsets are relative to that text. */
import * as E from "fp-ts/lib/Either.js";
import { type Judgment, type Sort, type Term, metasIn } from "../kernel/index.js";
import { tokenize } from "./lexer.js";
import type { Notation } from "./notation.js";
import { type Definitions, type Parsed, Parser, Unreadable } from "./parser.js";
import { readingsOfProduction } from "./readings.js";
import type { ReadError } from "./source.js";

export interface ParseOptions {
  readonly definitions?: Definitions;
  /** What follows the text, for the message when it stops too soon or goes on too long. */
  readonly ending?: string;
}

/** A judgment, in which `?` may stand for outputs. Each `?` becomes a metavariable. */
export function parseJudgment(
  notation: Notation,
  text: string,
  options: ParseOptions = {},
): E.Either<ReadError, Judgment> {
  const attempts = notation.relations.map((relation) => (parser: Parser) => {
    const [reading] = readingsOfProduction(notation, { operator: relation, sorts: relation.sorts });
    return parser.reading(reading, 0);
  });
  const found = parseWhole(notation, text, attempts, options, "a judgment");
  if (E.isLeft(found)) return found;
  const { term, attempt } = found.right;
  if (term.kind !== "node") throw new Error("A judgment form built something else");
  const { outputs } = notation.relations[attempt];
  const stray = term.args.flatMap((arg, i) => (outputs.includes(i) ? [] : metasIn(arg))).at(0);
  if (stray === undefined) return E.right(notation.table.elaborate?.(term) ?? term);
  const message = "`?` can stand only for an output of the judgment, and this is an input";
  return E.left({ start: stray.index, end: stray.index + 1, message });
}

export function parseTerm(
  notation: Notation,
  sort: Sort,
  text: string,
  options: ParseOptions = {},
): E.Either<ReadError, Term> {
  const found = parseWhole(
    notation,
    text,
    [(parser) => parser.sort(sort, 0, 0)],
    options,
    sort.noun,
  );
  return E.isLeft(found) ? found : E.right(found.right.term);
}

/** A term of one of `sorts` that stands on its own. Of several errors it gives the furthest. */
export function parseProgram(
  notation: Notation,
  sorts: readonly Sort[],
  text: string,
): E.Either<ReadError, Term> {
  const attempts = sorts.map((sort) => (parser: Parser) => parser.sort(sort, 0, 0));
  const found = parseWhole(
    notation,
    text,
    attempts,
    { ending: "the end of the program" },
    "a program",
  );
  if (E.isLeft(found)) return found;
  const { term } = found.right;
  const stray = metasIn(term).at(0);
  if (stray !== undefined) {
    return E.left({
      start: stray.index,
      end: stray.index + 1,
      message: "a program cannot hold a `?`",
    });
  }
  return E.right(term.kind === "node" ? (notation.table.elaborate?.(term) ?? term) : term);
}

/** The text of a `def`, in each sort that it can be read in. */
export function parseDefinition(
  notation: Notation,
  text: string,
  definitions: Definitions,
): E.Either<ReadError, Map<Sort, Term>> {
  const meanings = new Map<Sort, Term>();
  const errors: ReadError[] = [];
  for (const sort of notation.table.sorts) {
    const found = parseTerm(notation, sort, text, { definitions, ending: "the end of the line" });
    if (E.isLeft(found)) errors.push(found.left);
    else if (found.right.ground) meanings.set(sort, found.right);
    else errors.push({ start: 0, end: text.length, message: "a `def` cannot hold a `?`" });
  }
  if (meanings.size > 0) return E.right(meanings);
  return E.left(errors.reduce((a, b) => (b.start > a.start ? b : a)));
}

function parseWhole(
  notation: Notation,
  text: string,
  attempts: readonly ((parser: Parser) => Parsed | undefined)[],
  { definitions = new Map(), ending = "the end of the judgment" }: ParseOptions,
  noun: string,
): E.Either<ReadError, { term: Term; attempt: number }> {
  const tokens = tokenize(notation, text);
  const parser = new Parser(notation, tokens, definitions);
  try {
    for (const [attempt, parse] of attempts.entries()) {
      const parsed = parse(parser);
      if (parsed === undefined) continue;
      if (tokens[parsed.next].kind === "end") return E.right({ term: parsed.term, attempt });
      parser.expectations.add(parsed.next, ending);
    }
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return E.left({ start: error.token.start, end: error.token.end, message: error.message });
  }
  parser.expectations.summarise(0, 0, noun);
  return E.left(parser.expectations.error(text, tokens, ending));
}
