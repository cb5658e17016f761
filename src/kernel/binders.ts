/** Free names, renaming and substitution, for every language. */
import type { NameSort } from "./sort.js";
import { type Binder, type Name, type Node, type Term, mapArgs, name, subterms } from "./term.js";

export type Substitution = ReadonlyMap<Name, Term>;

/** Picks what a binder is called once `clash` is about to come into its scope. */
export type Renamer = (clash: Name, taken: readonly Name[]) => Name;

/** Whether `binder` governs argument `index`. It governs its own binding occurrences. */
export function governs(binder: Binder, index: number): boolean {
  return binder.at === index || binder.scope.includes(index);
}

/** The binding occurrences within `pattern`, the argument at `binder.at`. */
export function boundBy(binder: Binder, pattern: Term): Name[] {
  if (pattern.kind === "name") return pattern.space === binder.space ? [pattern] : [];
  return subterms(pattern).filter(
    (part): part is Name => part.kind === "name" && part.space === binder.space,
  );
}

/** For each binder of `term`, the names that it binds. */
export function boundNames(term: Node): Name[][] {
  return term.operator.binders.map((binder) => boundBy(binder, term.args[binder.at]));
}

/** The names of `term` that are bound in its argument `index`. */
export function boundIn(term: Node, index: number): Name[] {
  const bound: Name[] = [];
  for (const binder of term.operator.binders) {
    if (governs(binder, index)) bound.push(...boundBy(binder, term.args[binder.at]));
  }
  return bound;
}

export function hasBinder(term: Term): boolean {
  if (term.kind === "node" && term.operator.binders.length > 0) return true;
  return (term.kind === "node" || term.kind === "call") && term.args.some(hasBinder);
}

/** The free names of all name spaces, in order of first occurrence. */
export function freeNames(term: Term): readonly Name[] {
  if (term.kind === "name") return [term];
  return term.kind === "node" ? (term.free ??= freeUnder(term)) : NONE;
}

const NONE: readonly Name[] = [];

function freeUnder(term: Node): readonly Name[] {
  const hasBinders = term.operator.binders.length > 0;
  let free = NONE;
  for (let i = 0; i < term.args.length; i++) {
    let inner = freeNames(term.args[i]);
    if (hasBinders && inner.length > 0) {
      const bound = boundIn(term, i);
      if (bound.length > 0) inner = inner.filter((x) => !bound.includes(x));
    }
    free = union(free, inner);
  }
  return free;
}

/** It is `a` or `b` itself where it can be, so that a term and its parts share one list. */
function union(a: readonly Name[], b: readonly Name[]): readonly Name[] {
  if (a.length === 0) return b;
  if (a.length * b.length > 400) return [...new Set([...a, ...b])];
  let both: Name[] | undefined;
  for (const x of b) if (!a.includes(x)) (both ??= a.slice()).push(x);
  return both ?? a;
}

export function freeIn(space: NameSort, term: Term): Name[] {
  return freeNames(term).filter((x) => x.space === space);
}

/** Whether two lists have the same names, in any order. */
export function sameNames(a: readonly Name[], b: readonly Name[]): boolean {
  return a.every((x) => b.includes(x)) && b.every((x) => a.includes(x));
}

/** `x`, with as many primes added as keep it out of `taken`. */
export function freshName(x: Name, taken: readonly Name[]): Name {
  if (!taken.includes(x)) return x;
  const avoided = new Set(taken);
  let fresh = x;
  while (avoided.has(fresh)) fresh = primed(fresh);
  return fresh;
}

/** Remembered, because a long run makes names with thousands of primes. */
const primes = new WeakMap<Name, Name>();

function primed(x: Name): Name {
  let next = primes.get(x);
  if (next === undefined) primes.set(x, (next = name(x.space, `${x.text}'`)));
  return next;
}

/** `freshName` for the names of several binders, which also keep clear of each other. */
export function freshNames(groups: readonly (readonly Name[])[], taken: readonly Name[]): Name[][] {
  const avoided = [...taken];
  const pick = (x: Name): Name => {
    const fresh = freshName(x, avoided);
    avoided.push(fresh);
    return fresh;
  };
  return groups.map((group) => group.map(pick));
}

/** Simultaneous substitution. It avoids capture, unless `renamer` declines to. */
export function substitute(term: Term, σ: Substitution, renamer: Renamer = freshName): Term {
  if (term.kind === "name") return σ.get(term) ?? term;
  if (term.kind !== "node" || !freeNames(term).some((x) => σ.has(x))) return term;
  if (
    !term.operator.binders.some((binder) => isInTheWay(boundBy(binder, term.args[binder.at]), σ))
  ) {
    return mapArgs(term, (arg) => substitute(arg, σ, renamer));
  }
  const renamed: Name[][] = [];
  for (const binder of term.operator.binders) {
    renamed.push(
      namesAvoiding(term, binder, σ, (x, taken) => renamer(x, taken.concat(...renamed))),
    );
  }
  return rebind(term, renamed, σ, renamer);
}

/** Whether a binder of these names might shadow a name of `σ`, or capture one that it brings. */
function isInTheWay(bound: readonly Name[], σ: Substitution): boolean {
  for (const x of bound) {
    if (σ.has(x)) return true;
    for (const replacement of σ.values()) if (freeNames(replacement).includes(x)) return true;
  }
  return false;
}

/** What the names of `binder` must become for `σ` to pass under it. */
function namesAvoiding(term: Node, binder: Binder, σ: Substitution, renamer: Renamer): Name[] {
  const bound = boundBy(binder, term.args[binder.at]);
  const incoming: Name[] = [];
  for (const [x, replacement] of σ) {
    const reaches = (i: number): boolean =>
      freeNames(term.args[i]).includes(x) && !boundIn(term, i).includes(x);
    const brought = freeNames(replacement);
    if (brought.length > 0 && binder.scope.some(reaches)) incoming.push(...brought);
  }
  if (!bound.some((x) => incoming.includes(x))) return bound;
  const taken = [...incoming, ...term.args.flatMap(freeNames)];
  return bound.map((x) => {
    const renamed = incoming.includes(x) ? renamer(x, taken) : x;
    taken.push(renamed);
    return renamed;
  });
}

/**
 * `term` with each binder's names changed to those of `renamed`, and `σ` applied to its free names.
 * The new names are not checked for capture: `rename` does that.
 */
export function rebind(
  term: Node,
  renamed: readonly (readonly Name[])[],
  σ: Substitution = new Map(),
  renamer: Renamer = freshName,
): Node {
  const { binders } = term.operator;
  return mapArgs(term, (arg, i) => {
    let inner = σ;
    binders.forEach((binder, b) => {
      if (!governs(binder, i)) return;
      boundBy(binder, term.args[binder.at]).forEach((x, k) => {
        if (renamed[b][k] !== x || inner.has(x)) inner = new Map(inner).set(x, renamed[b][k]);
      });
    });
    return substitute(arg, inner, renamer);
  });
}

/** `term` with some free names changed for others of their spaces, which keeps its sort. */
export function renameFree<T extends Term>(term: T, renaming: ReadonlyMap<Name, Name>): T;
export function renameFree(term: Term, renaming: ReadonlyMap<Name, Name>): Term {
  return substitute(term, renaming);
}
