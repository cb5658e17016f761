/** The functions and predicates that rules compute with. Like the rules, they are trusted. */
import { type Renamer, freshName, substitute } from "./binders.js";
import type { NameSort, Sort } from "./sort.js";
import type { RuleSystem } from "./system.js";
import { type Call, type Name, type Node, type Term, call, operator } from "./term.js";

export interface Metafunction<Args extends readonly Term[] = readonly Term[], R = Term> {
  readonly tag: string;
  /** The result, or `undefined` where there is none. */
  apply(args: Args, system: RuleSystem): R | undefined;
  /**
   * Proposes arguments, when some still hold metavariables (and so may `result`). Answers
   * `undefined` if it cannot tell yet. Not trusted: each proposal is put through `apply`.
   */
  solve?(args: readonly Term[], result: Term): readonly (readonly Term[])[] | undefined;
  /** As `solve`, but it offers one of many answers that are as good. Only a search asks it. */
  suggest?(args: readonly Term[], supply: Supply): readonly Term[] | undefined;
  /**
   * For one that a search can meet by unification, with unknowns still in its arguments:
   * what they may be unified with, and for a function its result last. The search then leaves it
   * to the kernel.
   */
  meet?(
    args: readonly Term[],
    supply: Supply,
    system: RuleSystem,
  ): readonly (readonly Term[])[] | undefined;
  /** A search turns to it only when a premise needs its first argument, or after the last premise. */
  readonly isPostponed?: boolean;
  /**
   * How much of each argument a search must know before `apply`. The default is "all".
   * "key" is the first part of an entry, and "keys" is that of each entry of a list.
   */
  readonly inspects?: readonly ("all" | "keys" | "key" | "top" | "nothing")[];
  /** It asks that its first argument be free in no other, so a search renames a binder to suit. */
  readonly asksFresh?: boolean;
}

/** What a search has to offer a metafunction that proposes arguments. */
export interface Supply {
  /** A name that the search has not used. */
  readonly newName: (space: NameSort) => Name;
  readonly newUnknown: (sort: Sort) => Term;
  /** The free names of the query. */
  readonly givenNames: () => readonly Name[];
  /** What the query says of its outputs. */
  readonly givenOutputs: () => readonly Term[];
}

/** A metafunction, callable to write it in a rule. */
export type Callable<Args extends readonly Term[], R> = Metafunction<Args, R> &
  ((...args: Args) => R);

/** A side condition: `call` must give `result`. */
export interface Condition {
  readonly call: Call;
  readonly result: Term;
  /** It is written `result = call`. */
  readonly resultFirst: boolean;
}

/** What a predicate gives when it holds. */
export const truth = operator<Node<"truth", []>>("truth")();

/** A call stands in a rule where its result would, so it is given its result's type. */
export function metafunction<Args extends readonly Term[], R extends Term>(
  definition: Metafunction<Args, R>,
): Callable<Args, R> {
  const self: Callable<Args, R> = Object.assign(
    (...args: Args): R => call(self, args) as R,
    definition,
  );
  return self;
}

export interface PredicateDefinition<Args extends readonly Term[]> extends Omit<
  Metafunction,
  "apply"
> {
  readonly holds: (args: Args, system: RuleSystem) => boolean;
}

export type Predicate<Args extends readonly Term[]> = Metafunction<Args> &
  ((...args: Args) => Condition);

export function predicate<Args extends readonly Term[]>({
  holds,
  ...definition
}: PredicateDefinition<Args>): Predicate<Args> {
  const self: Predicate<Args> = Object.assign(
    (...args: Args): Condition => equals(call(self, args), truth),
    definition,
    { apply: (args: Args, system: RuleSystem) => (holds(args, system) ? truth : undefined) },
  );
  return self;
}

/** The side condition `left = right`. One side is a call, and the other may be a pattern. */
export function equals(left: Term, right: Term): Condition {
  if (left.kind === "call") return { call: left, result: right, resultFirst: false };
  if (right.kind === "call") return { call: right, result: left, resultFirst: true };
  throw new Error("One side of an equation must be computed");
}

/** `e[v/x]` under a given treatment of binders. `x` may be a list of names, and `v` one as long. */
export function substitution(renamer: Renamer): Callable<[e: Term, x: Term, v: Term], Term> {
  return metafunction({
    tag: "subst",
    apply([e, x, v]) {
      if (x.kind === "name") return substitute(e, new Map<Name, Term>().set(x, v), renamer);
      if (x.kind !== "node" || v.kind !== "node" || x.args.length !== v.args.length) {
        return undefined;
      }
      const σ = x.args.flatMap((y, i) => (y.kind === "name" ? [[y, v.args[i]] as const] : []));
      return substitute(e, new Map(σ), renamer);
    },
  });
}

/** `subst(e, x, v)` is `e[v/x]`. It keeps the sort of `e`. */
export const subst = substitution(freshName) as Metafunction &
  (<E extends Term>(e: E, x: Name | Node, v: Term) => E);
