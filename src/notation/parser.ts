/**
 * The parser of every language. It is directed by sort, so a symbol may mean different things in
 * different places; it tries every form and keeps the longest, and remembers what it has tried.
 * Its loops count, since an iterator would make each frame larger and the stack fill sooner.
 */
import {
  type CollectionSort,
  type IntSort,
  type Sort,
  type Term,
  equal,
  excess,
  hole,
  integer,
  name,
  node,
  repeatedKey,
  termLimits,
} from "../kernel/index.js";
import { Expectations } from "./expectations.js";
import { hinted, placeHint } from "./hints.js";
import type { Token } from "./lexer.js";
import { Unreadable, moreThan, readingLimits } from "./limits.js";
import { CLOSED, type Notation } from "./notation.js";
import { type Grammar, type Reading, grammarOf } from "./readings.js";
import { type ListForm, itemLevel } from "./table.js";

/** For each `$NAME`, what its text is when read in each sort that it can be read in. */
export type Definitions = ReadonlyMap<string, ReadonlyMap<Sort, Term>>;

/** For reading the patterns of rules, in which a word is a metavariable and never a name. */
export interface Patterns {
  /** The metavariable that `word` spells, if it may stand for a member of `sort`. */
  readonly meta: (word: string, sort: Sort) => Term | undefined;
  /** The list of `parts`, of which some are items and some are metavariables for lists. */
  readonly joined: (sort: CollectionSort, parts: readonly Term[]) => Term;
}

export interface Parsed {
  readonly term: Term;
  /** The index of the first token after it. */
  readonly next: number;
  readonly level: number;
}

/** What came of looking for a sort at some token, and the earlier such attempt at that token. */
interface Attempt {
  readonly sort: Sort;
  readonly level: number;
  parsed: Parsed | undefined;
  readonly earlier: Attempt | undefined;
}

export class Parser {
  readonly expectations = new Expectations();
  private readonly grammar: Grammar;
  private readonly attempts: (Attempt | undefined)[];
  private nesting = 0;

  constructor(
    private readonly notation: Notation,
    private readonly tokens: readonly Token[],
    private readonly definitions: Definitions,
    private readonly patterns?: Patterns,
    /** The sorts whose phrases get their places for hints. */
    private readonly located: readonly Sort[] = [],
  ) {
    this.grammar = grammarOf(notation);
    this.attempts = new Array<Attempt | undefined>(tokens.length);
  }

  /** The longest member of `sort` that starts at token `at` and binds at least as tightly as `level`. */
  sort(sort: Sort, level: number, at: number): Parsed | undefined {
    const earlier = this.attempts[at];
    for (let it = earlier; it !== undefined; it = it.earlier) {
      if (it.sort === sort && it.level === level) return it.parsed;
    }

    // A sort that comes back to itself without reading anything has no such reading.
    const attempt: Attempt = { sort, level, parsed: undefined, earlier };
    this.attempts[at] = attempt;
    if (++this.nesting > DEEPEST_NESTING) throw new Unreadable(TOO_DEEP, this.tokens[at]);
    const before = this.expectations.at(at);
    let parsed = this.start(sort, level, at);
    // "An expression" tells a student more than the list of all that can start one.
    if (sort.kind !== "collection") this.expectations.summarise(at, before, sort);
    if (parsed !== undefined) parsed = this.continue(sort, level, parsed, at);
    this.nesting--;
    return (attempt.parsed = parsed);
  }

  /** Reads the pieces of a form in turn. `first` is its first argument, if that is read already. */
  reading(reading: Reading, at: number, first?: Term): Parsed | undefined {
    let args: Term[] | undefined;
    let next = at;
    for (let i = 0; i < reading.pieces.length; i++) {
      const piece = reading.pieces[i];
      if (piece.kind === "token") {
        if (!this.sees(piece.text, next++)) return undefined;
      } else if (i > 0 || first === undefined) {
        const arg = this.sort(reading.sorts[piece.index], piece.level, next);
        if (arg === undefined) return undefined;
        (args ??= new Array<Term>(reading.sorts.length))[piece.index] = arg.term;
        next = arg.next;
      }
    }
    args ??= new Array<Term>(reading.sorts.length);
    const head = reading.pieces[0];
    if (first !== undefined && head.kind === "hole") args[head.index] = first;
    const term = reading.build(args);
    if (term !== undefined) return { term, next, level: reading.level };
    const blank = this.tokens.findIndex(({ text }, i) => i >= at && text === "?");
    this.expectations.complain(blank < 0 ? at : blank, "cannot stand for this part: write it out");
    return undefined;
  }

  private start(sort: Sort, level: number, at: number): Parsed | undefined {
    const token = this.tokens[at];
    // The index of a `?` is its offset in the text, which lets an error point at it.
    if (token.text === "?") return closed(hole(sort, token.start), at + 1);
    const { included, starting } = this.grammar.of(sort);
    let best = this.primitive(sort, level, at);
    if (token.kind === "reference") best = longer(best, this.reference(sort, at));
    best = longer(this.meta(sort, at), best);
    const mayBeBracketed = sort.kind === "terms" || (this.patterns && sort.kind === "collection");
    if (mayBeBracketed && this.sees("(", at)) {
      const inner = this.sort(sort, 0, at + 1);
      if (inner && this.sees(")", inner.next)) {
        best = longer(closed(inner.term, inner.next + 1), best);
      }
    }
    for (let i = 0; i < included.length; i++) {
      best = longer(best, this.sort(included[i], level, at));
    }
    for (let i = 0; i < starting.length; i++) {
      const reading = starting[i];
      if (reading.opener !== undefined && reading.opener !== token.text) continue;
      if (reading.readableAt >= level) best = longer(best, this.reading(reading, at));
    }
    return best;
  }

  /** Extends `left` with operators for as long as their precedence allows. */
  private continue(sort: Sort, level: number, left: Parsed, at: number): Parsed {
    const { continuing } = this.grammar.of(sort);
    for (let current = left; ;) {
      const tooBig = excess(current.term);
      if (tooBig !== undefined) throw new Unreadable(`this term ${tooBig}`, this.tokens[at]);
      if (this.located.includes(sort)) {
        const place = { start: this.tokens[at].start, end: this.tokens[current.next - 1].end };
        current = { ...current, term: hinted(placeHint(place), current.term) };
      }
      let best: Parsed | undefined;
      for (let i = 0; i < continuing.length; i++) {
        const reading = continuing[i];
        const first = reading.pieces[0];
        if (reading.level < level || (first.kind === "hole" && current.level < first.level)) {
          continue;
        }
        best = longer(best, this.reading(reading, current.next, current.term));
      }
      if (best === undefined) return current;
      current = best;
    }
  }

  private primitive(sort: Sort, level: number, at: number): Parsed | undefined {
    const { kind, text } = this.tokens[at];
    switch (sort.kind) {
      case "integers":
        return this.integer(sort, level, at);
      case "names":
        if (kind !== "word" || this.patterns || !this.notation.admits(sort, text)) return undefined;
        return closed(name(sort, text), at + 1);
      case "collection":
        return this.collection(sort, level, at);
      case "terms":
        return undefined;
    }
  }

  private meta(sort: Sort, at: number): Parsed | undefined {
    const { kind, text } = this.tokens[at];
    const meta = kind === "word" ? this.patterns?.meta(text, sort) : undefined;
    return meta && closed(meta, at + 1);
  }

  private integer(sort: IntSort, level: number, at: number): Parsed | undefined {
    const token = this.tokens[at];
    if (token.kind === "number") return closed(integer(valueOf(token)), at + 1);
    if (!sort.signed || token.text !== "−") return undefined;
    const digits = this.tokens[at + 1];
    const { signLevel } = this.notation.table;
    const isSign = signLevel === undefined ? digits.start === token.end : level <= signLevel;
    if (digits.kind !== "number" || !isSign) return undefined;
    return closed(integer(-valueOf(digits)), at + 2);
  }

  private reference(sort: Sort, at: number): Parsed | undefined {
    const token = this.tokens[at];
    const meanings = this.definitions.get(token.text.slice(1));
    if (meanings === undefined) {
      const line = `def ${token.text.slice(1)} = …`;
      throw new Unreadable(`\`${token.text}\` is not defined: expected \`${line}\` above`, token);
    }
    const term = meanings.get(sort);
    return term && closed(term, at + 1);
  }

  private collection(sort: CollectionSort, level: number, at: number): Parsed | undefined {
    const list = this.notation.listOf(sort.operator);
    if (list === undefined) throw new Error(`The notation table has no list for ${sort.symbol}`);
    if ((list.level ?? CLOSED) < level) return undefined;
    let best = this.bare(sort, list, at);
    for (const [open, close] of list.brackets ? [list.brackets] : (list.optionalBrackets ?? [])) {
      const inner = this.tokens[at].text === open ? this.items(sort, list, at + 1) : undefined;
      if (inner && this.sees(close, inner.next)) best = closed(inner.term, inner.next + 1);
    }
    if (best === undefined) this.expectations.add(at, sort);
    return best;
  }

  /** The list without brackets, where it may stand so. */
  private bare(sort: CollectionSort, list: ListForm, at: number): Parsed | undefined {
    if (list.brackets === undefined || this.meta(sort, at)) return this.items(sort, list, at);
    const found = list.bareBefore === undefined ? undefined : this.items(sort, list, at);
    if (found !== undefined && list.bareBefore !== undefined) {
      const isWholeText = at === 0 && found.next > 0 && this.tokens[found.next].kind === "end";
      if (isWholeText || this.sees(list.bareBefore, found.next)) return found;
    }
    return this.spliced(sort, list, at);
  }

  private items(sort: CollectionSort, list: ListForm, at: number): Parsed | undefined {
    const items: Term[] = [];
    const starts: number[] = [];
    let end = at;
    for (let next = at; ; next = list.separator === undefined ? end : end + 1) {
      // A tuple among the items of a tuple is one item, so only lists that cannot nest are spliced.
      const spliced = sort.hasLength && !this.patterns ? undefined : this.spliced(sort, list, next);
      const part = spliced ?? this.sort(sort.item, itemLevel(list), next);
      if (part === undefined) break;
      const { term } = part;
      const isList = spliced !== undefined && term.kind === "node";
      for (const item of isList ? term.args : [term]) {
        if (list.mayRepeat?.(item) && items.some((other) => equal(other, item))) continue;
        items.push(item);
        starts.push(next);
      }
      if (items.length > readingLimits.listItems) {
        const excess = moreThan(readingLimits.listItems, "items");
        throw new Unreadable(`this list has ${excess}`, this.tokens[at]);
      }
      end = part.next;
      if (list.separator !== undefined && !this.sees(list.separator, end)) break;
    }
    const repeated = repeatedKey(items, sort);
    if (repeated >= 0) {
      const fault = `starts an entry that clashes with an earlier one in ${sort.noun}`;
      const isSimple = sort.keys.length === 1;
      this.expectations.complain(
        starts[repeated],
        isSimple ? `occurs twice in ${sort.noun}` : fault,
        list.onRepeat,
      );
      return undefined;
    }
    if (sort.hasLength?.(items.length) === false || (list.nonEmpty && items.length === 0)) {
      return undefined;
    }
    // A copy has no room to spare, as an array that grew has.
    const term = this.patterns?.joined(sort, items) ?? node(sort.operator, items.slice());
    return { term, next: end, level: list.level ?? CLOSED };
  }

  /** `∅` or `$NAME` among the items of a list, standing for a list of the same sort. */
  private spliced(sort: CollectionSort, list: ListForm, at: number): Parsed | undefined {
    const token = this.tokens[at];
    if (token.kind === "reference") return this.reference(sort, at);
    if (token.kind === "word") return this.meta(sort, at);
    const hasSign = list.brackets ? list.emptySign !== undefined : !list.nonEmpty;
    const isSpeltOut = !list.brackets && token.text === "{" && this.tokens[at + 1].text === "}";
    if (!hasSign || (token.text !== "∅" && !isSpeltOut)) return undefined;
    return closed(node(sort.operator, []), at + (isSpeltOut ? 2 : 1));
  }

  private sees(symbol: string, at: number): boolean {
    const token = this.tokens[at];
    if (token.kind !== "stray" && token.text === symbol) return true;
    this.expectations.add(at, symbol);
    return false;
  }
}

/** An operand in parentheses takes two entries for one level, and a leaf takes a few. */
const DEEPEST_NESTING = 2 * termLimits.depth + 8;
const TOO_DEEP = `this is nested more than ${termLimits.depth} levels deep`;

/** A `number` holds 15 digits exactly, and is made several times faster. */
function valueOf({ text }: Token): bigint {
  return BigInt(text.length <= 15 ? Number(text) : text);
}

function closed(term: Term, next: number): Parsed {
  return { term, next, level: CLOSED };
}

function longer(a: Parsed | undefined, b: Parsed | undefined): Parsed | undefined {
  return a === undefined || (b !== undefined && b.next > a.next) ? b : a;
}
