/** `D` and the iterates of `F`: Salou, §5.2. A derivation shows that a pair is in a relation. */
import {
  type Int,
  type RuleSystem,
  equal,
  equals,
  inhabits,
  integer,
  metafunction,
  predicate,
} from "../../kernel/index.js";
import { isPositive } from "../shared/arithmetic.js";
import { valueAt } from "../shared/maps.js";
import { FALSE, TRUE, negate, operate } from "./operators.js";
import {
  type Expr,
  type Store,
  type Value,
  assign,
  ifThen,
  sequence,
  skip,
  whileDo,
} from "./phrases.js";
import {
  type StoreRelation,
  applies,
  denotes,
  iterates,
  rule,
  sorts,
  transition,
  update,
  yields,
} from "./syntax.js";

function valueIn(σ: Store, e: Expr, system: RuleSystem): Value | undefined {
  switch (e.tag) {
    case "name":
      return valueAt(σ, e);
    case "binary": {
      const [v1, v2] = [valueIn(σ, e.args[0], system), valueIn(σ, e.args[2], system)];
      return v1 && v2 && operate.apply([v1, e.args[1], v2], system);
    }
    case "not": {
      const v = valueIn(σ, e.args[0], system);
      return v && negate.apply([v], system);
    }
    default:
      return inhabits(e, sorts.v) ? e : undefined;
  }
}

export const valueOf = metafunction<[Expr, Store], Value>({
  tag: "value of",
  apply: ([e, σ], system) => valueIn(σ, e, system),
});

export const predecessor = metafunction<[Int], Int>({
  tag: "predecessor",
  apply: ([m]) => (m.value > 0n ? integer(m.value - 1n) : undefined),
});

export const related = predicate<[from: Store, to: Store, R: StoreRelation]>({
  tag: "related",
  holds: ([σ, σʹ, R]) => R.args.some((it) => equal(it, transition(σ, σʹ))),
  solve: ([σ, , R]) =>
    σ.ground && inhabits(R, sorts.R) ? R.args.map(({ args }) => [...args, R]) : undefined,
});

export const ofExpressions = {
  Dexp: rule(({ e, σ, v }) => ({
    premises: [],
    where: [equals(v, valueOf(e, σ))],
    conclusion: yields(σ, v, e),
  })),
};

export const ofCommands = {
  Dskip: rule(({ σ }) => ({
    premises: [],
    conclusion: denotes(σ, σ, skip),
  })),
  Daff: rule(({ x, a, σ, n }) => ({
    premises: [yields(σ, n, a)],
    conclusion: denotes(σ, update(σ, x, n), assign(x, a)),
  })),
  Dseq: rule(({ c1, c2, σ, σʹ, σʹʹ }) => ({
    premises: [denotes(σ, σʹ, c1), denotes(σʹ, σʹʹ, c2)],
    conclusion: denotes(σ, σʹʹ, sequence(c1, c2)),
  })),
  Dit: rule(({ b, c1, c2, σ, σʹ }) => ({
    premises: [yields(σ, TRUE, b), denotes(σ, σʹ, c1)],
    conclusion: denotes(σ, σʹ, ifThen(b, c1, c2)),
  })),
  Dif: rule(({ b, c1, c2, σ, σʹ }) => ({
    premises: [yields(σ, FALSE, b), denotes(σ, σʹ, c2)],
    conclusion: denotes(σ, σʹ, ifThen(b, c1, c2)),
  })),
  Dwhile: rule(({ b, c, σ, σʹ, m }) => ({
    premises: [iterates(σ, σʹ, m, whileDo(b, c))],
    conclusion: denotes(σ, σʹ, whileDo(b, c)),
  })),
};

/** `Fᵐ(∅)` */
export const kleeneIterates = {
  Ff: rule(({ b, c, σ, m }) => ({
    premises: [yields(σ, FALSE, b)],
    where: [isPositive(m)],
    conclusion: iterates(σ, σ, m, whileDo(b, c)),
  })),
  // The notes print σ' for the result, which would ignore the rest of the loop.
  Ft: rule(({ b, c, σ, σʹ, σʹʹ, m, l }) => ({
    premises: [yields(σ, TRUE, b), denotes(σ, σʹ, c), iterates(σʹ, σʹʹ, l, whileDo(b, c))],
    where: [equals(l, predecessor(m))],
    conclusion: iterates(σ, σʹʹ, m, whileDo(b, c)),
  })),
};

/** `F(R)`, for a relation that is written out. */
export const functional = {
  Ff: rule(({ b, c, σ, R }) => ({
    premises: [yields(σ, FALSE, b)],
    conclusion: applies(σ, σ, whileDo(b, c), R),
  })),
  Ft: rule(({ b, c, σ, σʹ, σʹʹ, R }) => ({
    premises: [yields(σ, TRUE, b), denotes(σ, σʹ, c)],
    where: [related(σʹ, σʹʹ, R)],
    conclusion: applies(σ, σʹʹ, whileDo(b, c), R),
  })),
};
