import type { Changes } from "../../kernel/index.js";
import { aff, cond, pair, word } from "../imp-store/instructions.js";
import { binary, ifThen, update } from "../imp/index.js";
import type { Mutant } from "../language.js";
import { reduction } from "./rules.js";
import { fst, rule, snd, steps } from "./syntax.js";

const r2BareStore = rule(({ x, n, σ }) => ({
  premises: [],
  conclusion: steps(pair(aff(x, n), σ), update(σ, x, n)),
}));

export const r2AsPrinted: Changes = { rules: { steps: { R2: r2BareStore } } };

const sndAtOnce = rule(({ E, S }) => ({
  premises: [],
  conclusion: steps(snd(pair(E, S)), S),
}));

const splitOldStore = rule(({ e1, op, e2, S }) => ({
  premises: [],
  conclusion: steps(
    pair(binary(e1, op, e2), S),
    pair(word(fst(pair(e1, S)), op, fst(pair(e2, S))), snd(pair(e2, snd(pair(e1, S))))),
  ),
}));
/** The clause for `¬` stays as it is. */
const splitClauses = [...splitOldStore.shown, ...reduction.Split.shown.slice(1)];

const r5OldStore = rule(({ b, c1, c2, S }) => ({
  premises: [],
  conclusion: steps(pair(ifThen(b, c1, c2), S), pair(cond(fst(pair(b, S)), c1, c2), S)),
}));

export const mutants: readonly Mutant[] = [
  { id: "imp-expr.r2-bare-store", mistake: "R2 gives a bare store", ...r2AsPrinted },
  {
    id: "imp-expr.snd-at-once",
    mistake: "Snd does not wait for a value",
    rules: { steps: { Snd: sndAtOnce } },
  },
  {
    id: "imp-expr.split-old-store",
    mistake: "Split takes the value of e2 in S",
    rules: { steps: { Split: { shown: splitClauses, clausesFor: () => splitClauses } } },
  },
  {
    id: "imp-expr.test-drops-effects",
    mistake: "R5 keeps S, dropping the effects of the test",
    rules: { steps: { R5: r5OldStore } },
  },
];
