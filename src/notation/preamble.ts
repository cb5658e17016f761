/** A preamble, such as `equations { … }`: declarations that the rules consult from there on. */
import * as E from "fp-ts/lib/Either.js";
import { type RuleSystem, type Term, apply, equal, metasIn, node, vary } from "../kernel/index.js";
import { moreThan, readingLimits } from "./limits.js";
import type { Notation } from "./notation.js";
import { type ParseOptions, parseTerm } from "./parse.js";
import { Printer } from "./printer.js";
import type { ReadError } from "./source.js";
import type { Preamble } from "./table.js";
import { quote } from "./wording.js";

export interface Declared {
  /** All that holds from here on, earlier declarations included. */
  readonly items: readonly Term[];
  /** The offset after the last block. */
  readonly next: number;
  readonly errors: readonly ReadError[];
}

/** The blocks that stand at offset `at` of `code`, if any do. */
export function readPreamble(
  notation: Notation,
  code: string,
  at = 0,
  earlier: readonly Term[] = [],
  options: ParseOptions = {},
): Declared {
  const { preamble } = notation.table;
  if (preamble === undefined) return { items: earlier, next: at, errors: [] };
  const block = new RegExp(`(\\s*${preamble.keyword}\\s*\\{)([^{}]*)(\\}(?:\\s*;)?)?`, "y");
  const errors: ReadError[] = [];
  let [items, next] = [earlier, at];
  const abandon = (start: number, message: string): Declared => ({
    items,
    next: code.length,
    errors: [...errors, { start, end: start + 1, message }],
  });

  block.lastIndex = at;
  for (let found = block.exec(code); found !== null; found = block.exec(code)) {
    const [, opening, body] = found;
    const inside = next + opening.length;
    if (found.at(3) === undefined) {
      return abandon(inside - 1, "this `{` is never closed: expected `}`");
    }
    const above = items;
    for (const { 0: text, index } of body.matchAll(/[^;\s][^;]*/g)) {
      const start = inside + index;
      if (items.length + errors.length >= readingLimits.declarations) {
        return abandon(
          start,
          `there are ${moreThan(readingLimits.declarations, preamble.keyword)}`,
        );
      }
      const item = readItem(notation, preamble, text, items, above, options);
      if (E.isRight(item)) items = [...items, ...item.right];
      else {
        errors.push({ ...item.left, start: start + item.left.start, end: start + item.left.end });
      }
    }
    next = block.lastIndex;
  }
  return { items, next, errors };
}

/** A block may repeat a declaration of an earlier block, which then adds nothing. */
function readItem(
  notation: Notation,
  { list, objection }: Preamble,
  text: string,
  items: readonly Term[],
  earlier: readonly Term[],
  options: ParseOptions,
): E.Either<ReadError, Term[]> {
  const parsed = parseTerm(notation, list.item, text, { ...options, ending: "`;` or `}`" });
  if (E.isLeft(parsed)) return parsed;
  const item = parsed.right;
  if (earlier.some((it) => equal(it, item))) return E.right([]);
  const message =
    metasIn(item).length > 0
      ? `${list.item.noun} cannot hold a \`?\``
      : objection(item, items, (term) => quote(new Printer(notation).print(term)));
  if (message === undefined) return E.right([item]);
  return E.left({ start: text.search(/\S/), end: text.trimEnd().length, message });
}

/** `language`, whose rules find `items` declared in place of what was. */
export function assuming<L extends RuleSystem & { readonly notation: Notation }>(
  language: L,
  items: readonly Term[] = [],
): L {
  const { preamble } = language.notation.table;
  if (preamble === undefined || items.length === 0) return language;
  const declared = node(preamble.list.operator, items);
  return vary(language, { overrides: [{ tag: preamble.declared.tag, apply: () => declared }] });
}

/** The block that a derivation in `system` must be read under, if there is one. */
export function printedPreamble(printer: Printer, system: RuleSystem): string | undefined {
  const { preamble } = printer.notation.table;
  const declared = preamble && apply(system, preamble.declared, []);
  if (!preamble || declared?.kind !== "node" || declared.args.length === 0) return undefined;
  return `${preamble.keyword} { ${declared.args.map((it) => printer.print(it)).join("; ")} }`;
}

/** What `code` declares at its start, and `code` with that blanked out, so that offsets stay. */
export function splitPreamble(
  notation: Notation,
  code: string,
): E.Either<ReadError, { readonly items: readonly Term[]; readonly rest: string }> {
  const { items, next, errors } = readPreamble(notation, code);
  if (errors.length > 0) return E.left(errors[0]);
  return E.right({ items, rest: " ".repeat(next) + code.slice(next) });
}
