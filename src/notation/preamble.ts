/** A preamble, such as `equations { … }`: declarations that the rules consult from there on. */
import * as E from "fp-ts/lib/Either.js";
import { type RuleSystem, type Term, apply, equal, metasIn, node, vary } from "../kernel/index.js";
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
  const block = new RegExp(
    `(\\s*${preamble?.keyword ?? "(?!)"}\\s*\\{)([^{}]*)(\\}(?:\\s*;)?)?`,
    "y",
  );
  block.lastIndex = at;
  const found = block.exec(code);
  if (preamble === undefined || found === null) return { items: earlier, next: at, errors: [] };

  const [, opening, body] = found;
  let start = at + opening.length;
  if (found.at(3) === undefined) {
    const message = "this `{` is never closed: expected `}`";
    return {
      items: earlier,
      next: code.length,
      errors: [{ start: start - 1, end: start, message }],
    };
  }
  const items = [...earlier];
  const errors: ReadError[] = [];
  for (const text of body.split(";")) {
    const item = text.trim() && readItem(notation, preamble, text, items, earlier, options);
    if (item && E.isRight(item)) items.push(...item.right);
    else if (item) {
      errors.push({ ...item.left, start: start + item.left.start, end: start + item.left.end });
    }
    start += text.length + 1;
  }
  const rest = readPreamble(notation, code, block.lastIndex, items, options);
  return { ...rest, errors: [...errors, ...rest.errors] };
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
