/** Names for the large terms of judgments that are too long for a line. */
import {
  type AnyDerivation,
  type Meta,
  type Term,
  inhabits,
  mapArgs,
  meta,
  postorder,
} from "../kernel/index.js";
import { ABBREVIATION, type Notation, Printer, type Style } from "../notation/index.js";
import type { OutlineLine } from "./document.js";

/** In characters: a judgment up to this long is left as it is. */
const LONGEST_KEPT = 76;
/** A judgment that is still longer than this gets a name for each of its places. */
const LONGEST_BROKEN = 300;
const SHORTEST_NAMED = 18;
/** The most names that one judgment asks for. */
const MOST_NAMES = 8;

/** Stands for all the terms that are written alike. */
interface Shape {
  readonly id: number;
  readonly term: Term;
  readonly parts: readonly Shape[];
  /** The number of judgments that it occurs in. */
  uses: number;
  length?: number;
  isNamed?: boolean;
  /** It is named even where it is the subject of a judgment. */
  isHuge?: boolean;
}

export class Abbreviations {
  private readonly printer: Printer;
  private readonly byKey = new Map<string, Shape>();
  private readonly byTerm = new Map<Term, Shape>();
  private readonly heads = new Map<unknown, number>();
  private readonly names = new Map<Shape, Meta>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly notation: Notation,
    shown: readonly Term[],
  ) {
    this.printer = new Printer(notation);
    const judgments = [...new Set(shown.map((it) => this.shapeOf(it)))];
    const tooLong = judgments.filter((it) => this.lengthOf(it) > LONGEST_KEPT);
    if (tooLong.length === 0) return;
    for (const judgment of judgments) for (const it of within(judgment)) it.uses++;
    for (const judgment of tooLong) this.shorten(judgment);
    // Names are numbered in this order, whatever the order of printing.
    for (const { term } of judgments) this.apply(term);
  }

  static of(notation: Notation, root: AnyDerivation): Abbreviations {
    const judgments = postorder(root).map(({ conclusion }) => conclusion);
    return new Abbreviations(notation, judgments.reverse());
  }

  /** Those of other languages than the first line's are left as they are. */
  static ofOutline(lines: readonly OutlineLine[]): Abbreviations {
    const [{ notation }] = lines;
    const own = lines.filter((it) => it.notation === notation);
    return new Abbreviations(
      notation,
      own.map(({ judgment }) => judgment),
    );
  }

  /** `judgment`, with names for its large terms. Its subject keeps its outermost form. */
  apply(judgment: Term): Term {
    return this.opened(this.shapeOf(judgment), true, (shape) => this.nameOf(shape));
  }

  /** `NAME = TERM` for each name that is used. */
  definitions(style: Style): string[] {
    const printer = new Printer(this.notation, style);
    // A meaning may bring in more names, and a Map's iterator sees those too.
    return Array.from(this.names, ([shape, name]) => {
      const meaning = this.opened(shape, false, (it) => this.nameOf(it));
      return `${printer.print(name)} = ${printer.print(meaning)}`;
    });
  }

  /** Names the terms that save the most, over all the judgments that have them. */
  private shorten(judgment: Shape): void {
    const blank = ({ term }: Shape): Term => this.metaFor(term, () => 10);
    const length = (): number => this.printer.print(this.opened(judgment, true, blank)).length;
    const saving = (it: Shape): number => this.lengthOf(it) * (it.uses - 1);
    for (let n = 0; n < MOST_NAMES && length() > LONGEST_KEPT; n++) {
      const candidates = [...within(judgment, (it) => !it.isNamed || this.isSubject(it, judgment))]
        .filter((it) => it !== judgment && !it.isNamed && !this.isSubject(it, judgment))
        .filter((it) => it.uses > 1 && this.lengthOf(it) >= SHORTEST_NAMED)
        .filter(({ term }) => this.notation.table.sorts.some((sort) => inhabits(term, sort)));
      if (candidates.length === 0) break;
      candidates.reduce((a, b) => (saving(b) > saving(a) ? b : a)).isNamed = true;
    }
    if (length() <= LONGEST_BROKEN) return;
    for (const part of judgment.parts.filter((it) => this.lengthOf(it) > LONGEST_KEPT)) {
      part.isNamed = part.isHuge = true;
    }
  }

  /** A place of the judgment itself, other than a context or a store. */
  private isSubject(shape: Shape, judgment: Shape): boolean {
    const { term } = shape;
    const isList = term.kind === "node" && this.notation.listOf(term.operator) !== undefined;
    return !isList && !shape.isHuge && judgment.parts.includes(shape);
  }

  /** The term of `shape`, with `name` for each named part. */
  private opened(shape: Shape, isJudgment: boolean, name: (shape: Shape) => Term): Term {
    if (shape.term.kind !== "node") return shape.term;
    return mapArgs(shape.term, (_, i) => {
      const part = shape.parts[i];
      const isShown = !part.isNamed || (isJudgment && this.isSubject(part, shape));
      return isShown ? this.opened(part, false, name) : name(part);
    });
  }

  private nameOf(shape: Shape): Meta {
    const name =
      this.names.get(shape) ??
      this.metaFor(shape.term, (letter) => {
        const next = (this.counts.get(letter) ?? 0) + 1;
        this.counts.set(letter, next);
        return next;
      });
    this.names.set(shape, name);
    return name;
  }

  /** It takes the letter that the grammar has for such terms. */
  private metaFor(term: Term, numberFor: (letter: string) => number): Meta {
    const { sorts } = this.notation.table;
    const sort = sorts.find((it) => inhabits(term, it)) ?? sorts[0];
    const letter = /^\p{L}+/u.exec(sort.symbol)?.[0] ?? "X";
    return meta(`${ABBREVIATION}${letter}_${numberFor(letter)}`, sort, 0);
  }

  private lengthOf(shape: Shape): number {
    return (shape.length ??= this.printer.print(shape.term).length);
  }

  /** The kernel's equality will not do: it ignores the names of bound variables, and order. */
  private shapeOf(term: Term): Shape {
    const known = this.byTerm.get(term);
    if (known !== undefined) return known;
    const parts = term.kind === "node" ? term.args.map((arg) => this.shapeOf(arg)) : [];
    const head = term.kind === "node" ? term.operator : term.kind === "int" ? term.value : term;
    if (!this.heads.has(head)) this.heads.set(head, this.heads.size);
    const key = [this.heads.get(head), ...parts.map(({ id }) => id)].join();
    const shape = this.byKey.get(key) ?? { id: this.byKey.size, term, parts, uses: 0 };
    this.byKey.set(key, shape);
    this.byTerm.set(term, shape);
    return shape;
  }
}

/** `root` and its parts, each once, going only into those that are `open`. */
function within(root: Shape, isOpen: (shape: Shape) => boolean = () => true): Set<Shape> {
  const found = new Set([root]);
  for (const shape of found) if (isOpen(shape)) for (const part of shape.parts) found.add(part);
  return found;
}
