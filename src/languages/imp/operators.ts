/** The operators of IMP. Each is a term, so that one rule can speak of `e1 op e2`. */
import {
  type Int,
  type Node,
  type Term,
  type TermSort,
  integer,
  metafunction,
  operator,
  terms,
} from "../../kernel/index.js";

export type Bool = Node<"true" | "false", readonly []>;
export const TRUE = operator<Bool>("true")();
export const FALSE = operator<Bool>("false")();

const MEANINGS = {
  add: onIntegers((m, n) => integer(m + n)),
  sub: onIntegers((m, n) => integer(m - n)),
  mul: onIntegers((m, n) => integer(m * n)),
  eq: onIntegers((m, n) => bool(m === n)),
  ne: onIntegers((m, n) => bool(m !== n)),
  le: onIntegers((m, n) => bool(m <= n)),
  lt: onIntegers((m, n) => bool(m < n)),
  ge: onIntegers((m, n) => bool(m >= n)),
  gt: onIntegers((m, n) => bool(m > n)),
  and: onBooleans((p, q) => p && q),
  or: onBooleans((p, q) => p || q),
};

/** Its tag is its word. */
export type Op = Node<keyof typeof MEANINGS, readonly []>;

const named = (word: Op["tag"]): Op => operator<Op>(word)();
export const [add, sub, mul] = [named("add"), named("sub"), named("mul")];
export const [eq, ne, le, lt] = [named("eq"), named("ne"), named("le"), named("lt")];
export const [ge, gt, and, or] = [named("ge"), named("gt"), named("and"), named("or")];

function among<T extends Node>(symbol: string, noun: string, members: readonly T[]): TermSort<T> {
  return terms(symbol, noun, () =>
    members.map(({ operator }) => ({ kind: "production", operator, sorts: [] })),
  );
}

export const booleans = among("bv", "a truth value", [TRUE, FALSE]);
export const aop = among("aop", "an arithmetic operator", [add, sub, mul]);
export const rel = among("rel", "a comparison", [eq, ne, le, lt, ge, gt]);
export const lop = among("lop", "a logical operator", [and, or]);
export const op = terms<Op>("op", "an operator", () => [aop, rel, lop]);

type Meaning = (v1: Term, v2: Term) => Int | Bool | undefined;

function bool(isTrue: boolean): Bool {
  return isTrue ? TRUE : FALSE;
}

function truthOf(v: Term): boolean | undefined {
  if (v.kind !== "node") return undefined;
  return v.tag === "true" || v.tag === "false" ? v.tag === "true" : undefined;
}

function onIntegers(f: (m: bigint, n: bigint) => Int | Bool): Meaning {
  return (v1, v2) => (v1.kind === "int" && v2.kind === "int" ? f(v1.value, v2.value) : undefined);
}

function onBooleans(f: (p: boolean, q: boolean) => boolean): Meaning {
  return (v1, v2) => {
    const [p, q] = [truthOf(v1), truthOf(v2)];
    return p === undefined || q === undefined ? undefined : bool(f(p, q));
  };
}

/** `v1 op v2`, if the operands are of the sort that `op` takes. */
export const operate = metafunction<[Term, Op, Term], Int | Bool>({
  tag: "operate",
  apply: ([v1, { tag }, v2]) => MEANINGS[tag](v1, v2),
});

/** `¬v` */
export const negate = metafunction<[Term], Bool>({
  tag: "negate",
  apply([v]) {
    const p = truthOf(v);
    return p === undefined ? undefined : bool(!p);
  },
});
