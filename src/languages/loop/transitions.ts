/** `(s, μ) ↦ (s', μ')`. */
import {
  type Int,
  type Name,
  type Node,
  type Term,
  equals,
  integer,
  metafunction,
  predicate,
  subst,
  substitute,
} from "../../kernel/index.js";
import { isPositive } from "../shared/arithmetic.js";
import { pairsOf } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import {
  type Annotation,
  type Arguments,
  type Command,
  type Expr,
  type Names,
  type Sequence,
  type State,
  type Store,
  andThen,
  annotation,
  argumentList,
  assign,
  block,
  call,
  cst,
  dec,
  forLoop,
  inc,
  names,
  parameters,
  proc,
  rule,
  star,
  state,
  steps,
  stores,
  variable,
  ε,
} from "./syntax.js";

/** `μ(e)` */
export const valueIn = metafunction<[Store, Expr], Expr>({
  tag: "value in",
  apply: ([μ, e]) => closedBy(μ, e),
});
export const valuesIn = metafunction<[Store, Arguments], Arguments>({
  tag: "values in",
  apply: ([μ, E]) => closedBy(μ, E),
});

export function closedBy<T extends Expr | Arguments>(μ: Store, e: T): T;
export function closedBy(μ: Store, e: Term): Term {
  return substitute(e, new Map(pairsOf(μ)));
}

/** The values for the targets `X`: one target takes any value, and n of them an n-tuple. */
export function unpacked(X: Names, w: Expr): readonly Expr[] | undefined {
  if (X.args.length === 1) return [w];
  return w.tag === "loop tuple" && w.args.length === X.args.length ? w.args : undefined;
}

export function withAll(μ: Store, X: Names, ws: readonly Expr[]): Store {
  return X.args.reduce((store, y, i) => stores.with(store, y, ws[i]), μ);
}

/** `μ[X ↦ μ(e)]` */
export const assigned = metafunction<[Store, Names, Expr], Store>({
  tag: "assigned",
  apply([μ, X, e]) {
    const ws = unpacked(X, closedBy(μ, e));
    return ws && withAll(μ, X, ws);
  },
});

/** `μ[R ↦ *]` */
export const reset = metafunction<[Store, Names], Store>({
  tag: "reset",
  apply: ([μ, R]) =>
    withAll(
      μ,
      R,
      R.args.map(() => star),
    ),
});

export const without = metafunction<[Store, Name], Store>({
  tag: "without",
  apply: ([μ, y]) => stores.without(μ, y),
});
export const plusOne = metafunction<[Int], Int>({
  tag: "plus one",
  apply: ([n]) => integer(n.value + 1n),
});
export const minusOne = metafunction<[Int], Int>({
  tag: "minus one",
  apply: ([n]) => (n.value > 0n ? integer(n.value - 1n) : n),
});
export const asLongAs = predicate<[Node, Node]>({
  tag: "as long as",
  holds: ([a, b]) => a.args.length === b.args.length,
});
export const asAnnotation = metafunction<[Names], Annotation>({
  tag: "as annotation",
  apply: ([R]) => annotation(...R.args),
});

/** Two lists as one, for a simultaneous substitution. */
export const joined = metafunction<[Names | Arguments, Names], Arguments>({
  tag: "joined",
  apply: ([first, second]) => argumentList(...first.args, ...second.args),
});

export const before = (c: Command, s: Sequence, μ: Store): State => state(andThen(c, s), μ);
const { extend, lookup } = stores;

export const transitions = {
  "S-Empty": rule(({ A, s, μ }) => ({
    premises: [],
    conclusion: steps(before(block(ε, A), s, μ), state(s, μ)),
  })),
  "S-Block": rule(({ A, s, s1, s1ʹ, μ, μʹ }) => ({
    premises: [steps(state(s1, μ), state(s1ʹ, μʹ))],
    conclusion: steps(before(block(s1, A), s, μ), before(block(s1ʹ, A), s, μʹ)),
  })),
  "S-Var-End": rule(({ y, e, μ }) => ({
    premises: [],
    conclusion: steps(state(variable(y, e, ε), μ), state(ε, μ)),
  })),
  "S-Var": rule(({ y, e, s, sʹ, μ, μʹ }) => ({
    premises: [steps(state(s, extend(μ, y, valueIn(μ, e))), state(sʹ, μʹ))],
    where: [fresh(y, μ)],
    conclusion: steps(
      state(variable(y, e, s), μ),
      state(variable(y, lookup(μʹ, y), sʹ), without(μʹ, y)),
    ),
  })),
  "S-Cst": rule(({ y, e, s, μ }) => ({
    premises: [],
    conclusion: steps(state(cst(y, e, s), μ), state(subst(s, y, valueIn(μ, e)), μ)),
  })),
  "S-Assign": rule(({ X, e, s, μ }) => ({
    premises: [],
    conclusion: steps(before(assign(X, e), s, μ), state(s, assigned(μ, X, e))),
  })),
  "S-Inc": rule(({ y, n, s, μ }) => ({
    premises: [],
    where: [equals(lookup(μ, y), n)],
    conclusion: steps(before(inc(y), s, μ), before(assign(names(y), plusOne(n)), s, μ)),
  })),
  "S-Dec": rule(({ y, n, s, μ }) => ({
    premises: [],
    where: [equals(lookup(μ, y), n)],
    conclusion: steps(before(dec(y), s, μ), before(assign(names(y), minusOne(n)), s, μ)),
  })),
  "S-Call": rule(({ p, E, R, Y, Z, A, s, s1, μ }) => ({
    premises: [],
    where: [
      equals(valueIn(μ, p), proc(parameters(Y, Z), block(s1, A))),
      asLongAs(E, Y),
      asLongAs(R, Z),
    ],
    conclusion: steps(
      before(call(p, E, R), s, μ),
      before(
        block(subst(s1, joined(Y, Z), joined(valuesIn(μ, E), R)), asAnnotation(R)),
        s,
        reset(μ, R),
      ),
    ),
  })),
  "S-For-Zero": rule(({ y, e, A, s, s1, μ }) => ({
    premises: [],
    where: [equals(valueIn(μ, e), integer(0n))],
    conclusion: steps(before(forLoop(y, e, s1, A), s, μ), state(s, μ)),
  })),
  "S-For-Succ": rule(({ y, e, n, nʹ, A, s, s1, μ }) => ({
    premises: [],
    where: [equals(valueIn(μ, e), nʹ), isPositive(nʹ), equals(n, minusOne(nʹ))],
    conclusion: steps(
      before(forLoop(y, e, s1, A), s, μ),
      before(block(andThen(forLoop(y, n, s1, A), subst(s1, y, n)), A), s, μ),
    ),
  })),
};
