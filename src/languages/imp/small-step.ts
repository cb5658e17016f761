/** `⟨c, σ⟩ → ⟨c', σ'⟩` and the same for expressions: Kirchner, §3 and §5.1. */
import { type Rule, type Sort, equals, rulesOver } from "../../kernel/index.js";
import { isProper } from "../shared/evaluation-contexts.js";
import { FALSE, TRUE, negate, operate } from "./operators.js";
import { assign, binary, ifThen, not, rnu, sequence, skip, unfolded, whileDo } from "./phrases.js";
import { K, type Steps, lookup, pair, plug, rule, sorts, steps, update } from "./syntax.js";

/** CtxE, for a given grammar of contexts. */
export function inExpressionContext(contexts: Sort): Rule<Steps, [Steps]> {
  return rulesOver({ ...sorts, K: contexts }).rule(({ K, e, eʹ, σ, σʹ }) => ({
    premises: [steps(pair(e, σ), pair(eʹ, σʹ))],
    where: [isProper(K)],
    conclusion: steps(pair(plug(K, e), σ), pair(plug(K, eʹ), σʹ)),
  }));
}

export const smallStep = {
  Var: rule(({ x, σ }) => ({
    premises: [],
    conclusion: steps(pair(x, σ), pair(lookup(σ, x), σ)),
  })),
  Op: rule(
    ({ v, v1, v2, op, σ }) => ({
      premises: [],
      where: [equals(v, operate(v1, op, v2))],
      conclusion: steps(pair(binary(v1, op, v2), σ), pair(v, σ)),
    }),
    ({ v, v1, σ }) => ({
      premises: [],
      where: [equals(v, negate(v1))],
      conclusion: steps(pair(not(v1), σ), pair(v, σ)),
    }),
  ),
  Rnu: rule(({ x, n, σ }) => ({
    premises: [],
    conclusion: steps(pair(rnu(x, n), σ), pair(lookup(σ, x), update(σ, x, n))),
  })),
  i: rule(({ x, n, σ }) => ({
    premises: [],
    conclusion: steps(pair(assign(x, n), σ), pair(skip, update(σ, x, n))),
  })),
  ii: rule(({ c, σ }) => ({
    premises: [],
    conclusion: steps(pair(sequence(skip, c), σ), pair(c, σ)),
  })),
  iii: rule(({ c1, c2, σ }) => ({
    premises: [],
    conclusion: steps(pair(ifThen(TRUE, c1, c2), σ), pair(c1, σ)),
  })),
  iv: rule(({ c1, c2, σ }) => ({
    premises: [],
    conclusion: steps(pair(ifThen(FALSE, c1, c2), σ), pair(c2, σ)),
  })),
  v: rule(({ b, c, σ }) => ({
    premises: [],
    conclusion: steps(pair(whileDo(b, c), σ), pair(unfolded(b, c), σ)),
  })),
  Ctx: rule(({ Ξ, c, cʹ, σ, σʹ }) => ({
    premises: [steps(pair(c, σ), pair(cʹ, σʹ))],
    where: [isProper(Ξ)],
    conclusion: steps(pair(plug(Ξ, c), σ), pair(plug(Ξ, cʹ), σʹ)),
  })),
  CtxE: inExpressionContext(K),
};
