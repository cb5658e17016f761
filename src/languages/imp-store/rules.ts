/** Figure 1, and the rules for expressions. The paper leaves out Val and CongE. */
import { equals } from "../../kernel/index.js";
import {
  assign,
  binary,
  ifThen,
  lookup,
  negate,
  not,
  operate,
  sequence,
  skip,
  update,
  withoutRnu,
} from "../imp/index.js";
import { aff, cond, controlRules, neg, pair, plug, word } from "./instructions.js";
import { rule, sorts, steps, valueIn } from "./syntax.js";

export const reduction = {
  R1: rule(({ x, a, S }) => ({
    premises: [],
    conclusion: steps(pair(assign(x, a), S), pair(aff(x, valueIn(a, S)), S)),
  })),
  R2: rule(({ x, n, σ }) => ({
    premises: [],
    conclusion: steps(pair(aff(x, n), σ), update(σ, x, n)),
  })),
  R3: rule(({ S }) => ({
    premises: [],
    conclusion: steps(pair(skip, S), S),
  })),
  R4: rule(({ c1, c2, S }) => ({
    premises: [],
    conclusion: steps(pair(sequence(c1, c2), S), pair(c2, pair(c1, S))),
  })),
  R5: rule(({ b, c1, c2, S }) => ({
    premises: [],
    conclusion: steps(pair(ifThen(b, c1, c2), S), pair(cond(valueIn(b, S), c1, c2), S)),
  })),
  ...controlRules(withoutRnu, sorts.S, steps),
  Val: rule(({ v, S }) => ({
    premises: [],
    conclusion: steps(valueIn(v, S), v),
  })),
  Var: rule(({ x, σ }) => ({
    premises: [],
    conclusion: steps(valueIn(x, σ), lookup(σ, x)),
  })),
  Split: rule(
    ({ e1, op, e2, S }) => ({
      premises: [],
      conclusion: steps(
        valueIn(binary(e1, op, e2), S),
        valueIn(word(valueIn(e1, S), op, valueIn(e2, S)), S),
      ),
    }),
    ({ e1, S }) => ({
      premises: [],
      conclusion: steps(valueIn(not(e1), S), valueIn(neg(valueIn(e1, S)), S)),
    }),
  ),
  Op: rule(
    ({ v, v1, op, v2, S }) => ({
      premises: [],
      where: [equals(v, operate(v1, op, v2))],
      conclusion: steps(valueIn(word(v1, op, v2), S), v),
    }),
    ({ v, v1, S }) => ({
      premises: [],
      where: [equals(v, negate(v1))],
      conclusion: steps(valueIn(neg(v1), S), v),
    }),
  ),
  Cong: rule(({ I, S, Sʹ }) => ({
    premises: [steps(S, Sʹ)],
    conclusion: steps(pair(I, S), pair(I, Sʹ)),
  })),
  CongE: rule(({ E, S, Sʹ }) => ({
    premises: [steps(S, Sʹ)],
    conclusion: steps(valueIn(E, S), valueIn(E, Sʹ)),
  })),
  Arg: rule(
    ({ H, t, tʹ, S }) => ({
      premises: [steps(t, tʹ)],
      conclusion: steps(pair(plug(H, t), S), pair(plug(H, tʹ), S)),
    }),
    ({ H, t, tʹ, S }) => ({
      premises: [steps(t, tʹ)],
      conclusion: steps(valueIn(plug(H, t), S), valueIn(plug(H, tʹ), S)),
    }),
  ),
};
