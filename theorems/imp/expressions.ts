/** The lemmas about expressions that the equivalences use. */
import { ProofError, by, hole, instantiate } from "../../src/kernel/index.js";
import {
  type Evaluation,
  type Expr,
  type Imp,
  type Store,
  type Value,
  evaluates,
  lookup,
  negate,
  operate,
  v,
} from "../../src/languages/imp/index.js";
import { lemma } from "../../src/testing/index.js";

/** If `e` has a value in `σ`, then `e, σ ⇓` that value. By induction on `e`. */
export const evaluation = lemma("evaluation", (language: Imp, e: Expr, σ: Store): Evaluation => {
  const rules = by(language);
  const giving = (value: Value): ReturnType<typeof evaluates> =>
    instantiate(language, evaluates(e, σ, value));
  switch (e.tag) {
    case "int":
      return rules.Ek(giving(e));
    case "true":
    case "false":
      return rules.Ebv(giving(e));
    case "name":
      return rules.Ev(giving(lookup(σ, e)));
    case "binary": {
      const [e1, op, e2] = e.args;
      const [left, right] = [evaluation(language, e1, σ), evaluation(language, e2, σ)];
      return rules[`E${op.tag}`](giving(operate(valueOf(left), op, valueOf(right))), left, right);
    }
    case "not": {
      const operand = evaluation(language, e.args[0], σ);
      return rules.Enot(giving(negate(valueOf(operand))), operand);
    }
    case "rnu":
      throw new ProofError("rnu has no big step", evaluates(e, σ, hole(v)));
  }
});

export function valueOf({ conclusion }: Evaluation): Value {
  return conclusion.args[2];
}
