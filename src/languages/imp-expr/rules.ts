/** Figure 4, and the rules of §5.3.2. */
import { equals } from "../../kernel/index.js";
import { aff, cond, controlRules, neg, pair, plug, word } from "../imp-store/instructions.js";
import {
  assign,
  binary,
  ifThen,
  lookup,
  negate,
  not,
  operate,
  rnu,
  sequence,
  skip,
  update,
  withRnu,
} from "../imp/index.js";
import { end, fst, ru, rule, snd, sorts, steps } from "./syntax.js";

export const reduction = {
  R1: rule(({ x, a, S }) => ({
    premises: [],
    conclusion: steps(pair(assign(x, a), S), pair(aff(x, fst(pair(a, S))), snd(pair(a, S)))),
  })),
  // The paper gives the bare store, of which `snd` can take nothing.
  R2: rule(({ x, n, σ }) => ({
    premises: [],
    conclusion: steps(pair(aff(x, n), σ), pair(end, update(σ, x, n))),
  })),
  R3: rule(({ S }) => ({
    premises: [],
    conclusion: steps(pair(skip, S), pair(end, S)),
  })),
  R4: rule(({ c1, c2, S }) => ({
    premises: [],
    conclusion: steps(pair(sequence(c1, c2), S), pair(c2, snd(pair(c1, S)))),
  })),
  R5: rule(({ b, c1, c2, S }) => ({
    premises: [],
    conclusion: steps(
      pair(ifThen(b, c1, c2), S),
      pair(cond(fst(pair(b, S)), c1, c2), snd(pair(b, S))),
    ),
  })),
  ...controlRules(withRnu, sorts.S, steps),
  Var: rule(({ x, σ }) => ({
    premises: [],
    conclusion: steps(pair(x, σ), pair(lookup(σ, x), σ)),
  })),
  Split: rule(
    ({ e1, op, e2, S }) => {
      const first = pair(e1, S);
      const second = pair(e2, snd(first));
      return {
        premises: [],
        conclusion: steps(
          pair(binary(e1, op, e2), S),
          pair(word(fst(first), op, fst(second)), snd(second)),
        ),
      };
    },
    ({ e1, S }) => ({
      premises: [],
      conclusion: steps(pair(not(e1), S), pair(neg(fst(pair(e1, S))), snd(pair(e1, S)))),
    }),
  ),
  Op: rule(
    ({ v, v1, op, v2, S }) => ({
      premises: [],
      where: [equals(v, operate(v1, op, v2))],
      conclusion: steps(pair(word(v1, op, v2), S), pair(v, S)),
    }),
    ({ v, v1, S }) => ({
      premises: [],
      where: [equals(v, negate(v1))],
      conclusion: steps(pair(neg(v1), S), pair(v, S)),
    }),
  ),
  Rnu: rule(({ x, a, S }) => ({
    premises: [],
    conclusion: steps(pair(rnu(x, a), S), pair(ru(x, fst(pair(a, S))), snd(pair(a, S)))),
  })),
  Ru: rule(({ x, n, σ }) => ({
    premises: [],
    conclusion: steps(pair(ru(x, n), σ), pair(lookup(σ, x), update(σ, x, n))),
  })),
  Fst: rule(({ v, S }) => ({
    premises: [],
    conclusion: steps(fst(pair(v, S)), v),
  })),
  Snd: rule(({ v, S }) => ({
    premises: [],
    conclusion: steps(snd(pair(v, S)), S),
  })),
  Cong: rule(({ E, S, Sʹ }) => ({
    premises: [steps(S, Sʹ)],
    conclusion: steps(pair(E, S), pair(E, Sʹ)),
  })),
  Arg: rule(({ H, t, tʹ, S }) => ({
    premises: [steps(t, tʹ)],
    conclusion: steps(pair(plug(H, t), S), pair(plug(H, tʹ), S)),
  })),
  Proj: rule(
    ({ P, Pʹ }) => ({
      premises: [steps(P, Pʹ)],
      conclusion: steps(fst(P), fst(Pʹ)),
    }),
    ({ P, Pʹ }) => ({
      premises: [steps(P, Pʹ)],
      conclusion: steps(snd(P), snd(Pʹ)),
    }),
  ),
};
