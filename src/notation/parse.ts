/** Reads judgments and terms from text that has no comments. Offsets are relative to that text. */
import * as E from "fp-ts/lib/Either.js";
import {
  type Judgment,
  type Meta,
  type Relation,
  type Sort,
  type Term,
  metasIn,
  termLimits,
} from "../kernel/index.js";
import { withoutHints } from "./hints.js";
import type { Token } from "./lexer.js";
import { Unreadable } from "./limits.js";
import type { Notation } from "./notation.js";
import { type Definitions, Parser, type Patterns } from "./parser.js";
import { splitPreamble } from "./preamble.js";
import { type Reading, grammarOf } from "./readings.js";
import { tokenizations } from "./respelling.js";
import type { ReadError } from "./source.js";

export interface ParseOptions {
  readonly definitions?: Definitions;
  readonly patterns?: Patterns;
  /** What follows the text, for the message when it stops too soon or goes on too long. */
  readonly ending?: string;
  /** Hints are dropped unless this is given. "located" adds the places of phrases to them. */
  readonly hints?: "kept" | "located";
}

/** A judgment, in which `?` may stand for outputs. Each `?` becomes a metavariable. */
export function parseJudgment(
  notation: Notation,
  text: string,
  options: ParseOptions = {},
): E.Either<ReadError, Judgment> {
  const { relations, table } = notation;
  const { judgments } = grammarOf(notation);
  const found = parseWhole(notation, text, judgments, options, "a judgment");
  if (E.isLeft(found)) return found;
  const term = found.right;
  if (term.kind !== "node") throw new Error("A judgment form built something else");
  if (options.patterns) return E.right(term);
  const stray = term.ground ? undefined : holeAmongInputs(relations, term);
  if (stray === undefined) {
    const whole = table.elaborate?.(term) ?? term;
    return E.right(options.hints || !table.located ? whole : withoutHints(whole));
  }
  const message = "`?` can stand only for an output of the judgment, and this is an input";
  return E.left({ start: stray.index, end: stray.index + 1, message });
}

function holeAmongInputs(relations: readonly Relation[], judgment: Judgment): Meta | undefined {
  const outputs = relations.find((it) => it === judgment.operator)?.outputs ?? [];
  return judgment.args.flatMap((arg, i) => (outputs.includes(i) ? [] : metasIn(arg))).at(0);
}

export function parseTerm(
  notation: Notation,
  sort: Sort,
  text: string,
  options: ParseOptions = {},
): E.Either<ReadError, Term> {
  return parseWhole(notation, text, [sort], options, sort.noun);
}

/**
 * A term of one of `sorts` that stands on its own, without its preamble and its hints. Of several
 * errors it gives the furthest.
 */
export function parseProgram(
  notation: Notation,
  sorts: readonly Sort[],
  text: string,
): E.Either<ReadError, Term> {
  const split = splitPreamble(notation, text);
  if (E.isLeft(split)) return split;
  const found = parseWhole(
    notation,
    split.right.rest,
    sorts,
    { ending: "the end of the program" },
    "a program",
  );
  if (E.isLeft(found)) return found;
  const term = withoutHints(found.right);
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

const NO_DEFINITIONS: Definitions = new Map();

/** `goals` are what the text may be. The first that takes all of it wins. */
function parseWhole(
  notation: Notation,
  text: string,
  goals: readonly (Sort | Reading)[],
  options: ParseOptions,
  noun: string,
): E.Either<ReadError, Term> {
  try {
    const ways = tokenizations(notation, text);
    const first = parseTokens(notation, text, ways[0], goals, options, noun);
    if (ways.length === 1 || E.isRight(first)) return first;
    const second = parseTokens(notation, text, ways[1], goals, options, noun);
    return E.isRight(second) || second.left.start > first.left.start ? second : first;
  } catch (error) {
    if (error instanceof Unreadable) return E.left(error.error);
    // A grammar with long chains of sorts can fill the stack before the limit on depth is met.
    if (!(error instanceof RangeError)) throw error;
    const start = text.search(/\S/);
    const message = `this is nested too deeply to be read: the limit is ${termLimits.depth} levels`;
    return E.left({ start, end: start + 1, message });
  }
}

function parseTokens(
  notation: Notation,
  text: string,
  tokens: readonly Token[],
  goals: readonly (Sort | Reading)[],
  {
    definitions = NO_DEFINITIONS,
    patterns,
    hints,
    ending = "the end of the judgment",
  }: ParseOptions,
  noun: string,
): E.Either<ReadError, Term> {
  const located = hints === "located" ? notation.table.located : undefined;
  const parser = new Parser(notation, tokens, definitions, patterns, located);
  for (const goal of goals) {
    const parsed = "pieces" in goal ? parser.reading(goal, 0) : parser.sort(goal, 0, 0);
    if (parsed === undefined) continue;
    if (tokens[parsed.next].kind === "end") return E.right(parsed.term);
    parser.expectations.add(parsed.next, { noun: ending });
  }
  parser.expectations.summarise(0, 0, { noun });
  return E.left(parser.expectations.error(text, tokens, ending));
}
