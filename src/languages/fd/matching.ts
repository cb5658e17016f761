/** Walks two types together, to find the indices that a rule leaves unwritten. None of it is trusted. */
import {
  type Name,
  type Node,
  type Operator,
  type Term,
  argsUnder,
  boundNames,
  equal,
  freeNames,
  freshNames,
  inhabits,
  node,
  rebind,
  termLimits,
} from "../../kernel/index.js";
import { type Index, indexSorts, nextOperator, zero } from "./indices.js";

/** The arguments of two terms with one head, side by side. */
export interface Alignment {
  readonly operator: Operator;
  readonly left: readonly Term[];
  readonly right: readonly Term[];
  /** The names that the head binds, which both sides now share. */
  readonly bound: readonly Name[];
}

/** Bound indices get names outside `avoided`, and the entries of contexts come in one order. */
export function aligned(a: Term, b: Term, avoided: readonly Name[] = []): Alignment | undefined {
  if (a.kind !== "node" || b.kind !== "node") {
    const [left, right] = [argsUnder(nextOperator, a), argsUnder(nextOperator, b)];
    return left && right && { operator: nextOperator, left, right, bound: [] };
  }
  const { operator } = a;
  if (operator !== b.operator || a.args.length !== b.args.length) return undefined;
  if (operator.unordered) {
    const right = a.args.flatMap((entry) => b.args.find((it) => keyOf(it) === keyOf(entry)) ?? []);
    return right.length < a.args.length ? undefined : { operator, left: a.args, right, bound: [] };
  }
  const [own, others] = [boundNames(a).flat(), boundNames(b).flat()];
  if (own.length !== others.length) return undefined;
  if (own.length === 0) return { operator, left: a.args, right: b.args, bound: own };
  const names = freshNames([own], [...avoided, ...freeNames(a), ...freeNames(b)]);
  return { operator, left: rebind(a, names).args, right: rebind(b, names).args, bound: names[0] };
}

const keyOf = (entry: Term): Term => (entry.kind === "node" ? entry.args[0] : entry);

/** For each of `is`, the first index of `actual` to face it in `formal`, unless that is bound there. */
export function facing(is: readonly Name[], formal: Term, actual: Term): Map<Name, Index> {
  const found = new Map<Name, Index>();
  const walk = (a: Term, b: Term, bound: readonly Name[]): void => {
    if (!freeNames(a).some((i) => is.includes(i) && !found.has(i))) return;
    if (a.kind === "name") {
      const escapes = freeNames(b).some((j) => bound.includes(j));
      if (!escapes && inhabits(b, indexSorts.n)) found.set(a, b);
      return;
    }
    const parts = aligned(a, b, [...is, ...bound]);
    if (parts === undefined || !haveOneSymbol(parts)) return;
    parts.left.forEach((it, k) => walk(it, parts.right[k], [...bound, ...parts.bound]));
  };
  walk(formal, actual, []);
  return found;
}

/** `f(…)` and `g(…)` have one operator, but not one head. */
function haveOneSymbol({ operator, left, right }: Alignment): boolean {
  return operator.tag !== "applied" || left[0] === right[0];
}

/** Indices for `is` that make `formal` into `actual`, if any do. Those that nothing fixes are 0. */
export function witnesses(is: readonly Name[], formal: Term, actual: Term): Index[] {
  const found = facing(is, formal, actual);
  return is.map((i) => found.get(i) ?? zero);
}

/** A `ρ` with `ρ[n/i] = a` and `ρ[m/i] = b`, if there is one. `i` is new to all four. */
export function template(a: Term, b: Term, i: Name, n: Term, m: Term): Term {
  const avoided = [i, ...freeNames(n), ...freeNames(m)];
  const between = (left: Term, right: Term, depth: number): Term => {
    if (equal(left, right) || depth > termLimits.depth) return left;
    if (equal(left, n) && equal(right, m)) return i;
    const parts = aligned(left, right, avoided);
    if (parts === undefined) return left;
    return node(
      parts.operator,
      parts.left.map((it, k) => between(it, parts.right[k], depth + 1)),
    );
  };
  return between(a, b, 0);
}

/** `question` with its `?`s taken from `answer`, as far as the two have one shape. */
export function filledIn<T extends Term>(question: T, answer: Node | T): T;
export function filledIn(question: Term, answer: Term): Term {
  if (question.kind === "meta") return answer;
  const parts = question.ground ? undefined : aligned(question, answer);
  if (parts === undefined) return question;
  return node(
    parts.operator,
    parts.left.map((it, k) => filledIn(it, parts.right[k])),
  );
}
