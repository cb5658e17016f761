/** Rules, as data. A rule's function is called on placeholders to get its clause. */
import type { Condition } from "./metafunction.js";
import type { Sort, SortsOf } from "./sort.js";
import {
  type Constructor,
  type Meta,
  type Node,
  type Operator,
  type Term,
  meta,
  operator,
} from "./term.js";

export type Judgment = Node;

/** A relation: the sorts of its places, and which of them a search can compute. */
export interface Relation extends Operator {
  readonly title: string;
  readonly sorts: readonly Sort[];
  readonly outputs: readonly number[];
}

export function relation<J extends Judgment>(
  tag: J["tag"],
  shape: { title: string; sorts: SortsOf<J["args"]>; outputs: readonly number[] },
): Constructor<J> & Relation {
  return Object.assign(operator<J>(tag), shape);
}

export interface Schema<C = Judgment, P = readonly Judgment[]> {
  readonly premises: P;
  readonly where?: readonly Condition[];
  readonly conclusion: C;
}

export interface Clause<C = Judgment, P = readonly Judgment[]> extends Required<Schema<C, P>> {
  readonly metas: readonly Meta[];
}

export interface Rule<C = Judgment, P = readonly Judgment[]> {
  /** The clauses as a rule sheet shows them. */
  readonly shown: readonly Clause<C, P>[];
  /** The clauses that might conclude `goal`. */
  clausesFor(goal: Judgment): readonly Clause<C, P>[];
}

/** A `?` for an output of a goal. Two in one goal need different indices. */
export function hole<T extends Term>(sort: Sort<T>, index = 0): T {
  return meta("?", sort, index) as T;
}

type Suffix = `${"" | "0" | "1" | "2" | "3"}${"" | "ʹ" | "ʹʹ"}`;

export type Letters = Readonly<Record<string, Sort>>;

/** For each letter such as `e`, the metavariables `e`, `e1`, `eʹ`, `e1ʹ` … of its sort. */
export type Placeholders<S extends Letters> = {
  readonly [K in keyof S & string as `${K}${Suffix}`]: NonNullable<S[K]["member"]>;
};

/** Repeats a pattern over the members of a family, each with metavariables of its own. */
export interface Each<S extends Letters> {
  <T>(pattern: (member: Placeholders<S>) => T): T[];
  /** It is the one member, i, that stands for all on a rule sheet. */
  readonly isShown: boolean;
}

type Premises = readonly Judgment[] | [];

/** The means to write rules over one set of metavariable letters. */
export interface RuleWriter<S extends Letters> {
  /** Calls `write` on a new set of placeholders. */
  readonly withPlaceholders: <T>(write: (metas: Placeholders<S>) => T) => T;
  /** A rule, with one function for each of its clauses. */
  readonly rule: <C extends Judgment, P extends Premises>(
    ...clauses: ((metas: Placeholders<S>) => Schema<C, P>)[]
  ) => Rule<C, P>;
  /** A rule over i ∈ 1..n, and maybe j ∈ 1..m. Any sizes give a true instance; `width` says which to try. */
  readonly family: <C extends Judgment, P extends Premises>(
    width: (goal: Judgment) => number | readonly [n: number, m: number],
    write: (metas: Placeholders<S>, each: Each<S>, other: Each<S>) => Schema<C, P>,
  ) => Rule<C, P>;
}

/** The first letter for a sort prints as the sort's symbol, and any other as itself. */
export function rulesOver<S extends Letters>(letters: S): RuleWriter<S> {
  const symbolOf = (letter: string): string => {
    const first = Object.keys(letters).find((other) => letters[other] === letters[letter]);
    return letter === first ? letters[letter].symbol : letter;
  };
  const symbols = new Set(Object.keys(letters).map(symbolOf));
  if (symbols.size < Object.keys(letters).length) throw new Error("Two letters share a symbol");

  function placeholders(metas: Meta[], subscript: string): Placeholders<S> {
    const get = (_: object, key: string): Meta => {
      const letter = key.replace(/\d?ʹ*$/, "");
      const sort = letters[letter];
      const name = symbolOf(letter) + key.slice(letter.length).replaceAll("ʹ", "'") + subscript;
      const known = metas.find((other) => other.name === name);
      if (known !== undefined) return known;
      metas.push(meta(name, sort, metas.length));
      return metas[metas.length - 1];
    };
    return new Proxy({}, { get }) as Placeholders<S>;
  }

  function clause<C, P>(
    write: (metas: Placeholders<S>, each: Each<S>, other: Each<S>) => Schema<C, P>,
    is: readonly (string | number)[] = [],
    js: readonly (string | number)[] = [],
  ): Clause<C, P> {
    const metas: Meta[] = [];
    const over = (indices: typeof is): Each<S> =>
      Object.assign(
        <T>(pattern: (member: Placeholders<S>) => T): T[] =>
          indices.map((i) => pattern(placeholders(metas, `_${i}`))),
        { isShown: typeof indices[0] === "string" },
      );
    return { where: [], ...write(placeholders(metas, ""), over(is), over(js)), metas };
  }

  return {
    withPlaceholders: (write) => write(placeholders([], "")),
    rule(...writers) {
      const shown = writers.map((write) => clause(write));
      return { shown, clausesFor: () => shown };
    },
    family(width, write) {
      const shown = [clause(write, ["i"], ["j"])];
      const byWidth: (typeof shown | undefined)[][] = [];
      const range = (after: number, n: number): number[] =>
        Array.from({ length: n }, (_, i) => after + i + 1);
      const clausesFor = (goal: Judgment): typeof shown => {
        const widths = width(goal);
        const [n, m] = typeof widths === "number" ? [widths, 0] : widths;
        return ((byWidth[n] ??= [])[m] ??= [clause(write, range(0, n), range(n, m))]);
      };
      return { shown, clausesFor };
    },
  };
}
