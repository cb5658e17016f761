import { type Changes, equals } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { frame, isProper } from "../shared/evaluation-contexts.js";
import { predecessor } from "./denotation.js";
import { TRUE, operate, sub } from "./operators.js";
import { assign, binary, ifThen, not, rnu, sequence, skip, stores, whileDo } from "./phrases.js";
import { inExpressionContext } from "./small-step.js";
import * as imp from "./syntax.js";
import {
  denotes,
  evaluates,
  executes,
  iterates,
  pair,
  plug,
  rule,
  steps,
  yields,
} from "./syntax.js";

const { e, v, op, x } = imp.sorts;

function withFrames(frames: Parameters<typeof imp.expressionContexts>[0]): Changes {
  return { rules: { steps: { CtxE: inExpressionContext(imp.expressionContexts(frames).K) } } };
}

/** Kirchner's Θ has no frame for `¬`, and the one for `rnu` is put among those for commands. */
export const contextsAsPrinted = withFrames((Θ) => [frame(binary, v, op, Θ)]);

const ewtOnce = rule(({ b, c, σ, σʹ }) => ({
  premises: [evaluates(b, σ, TRUE), executes(c, σ, σʹ)],
  conclusion: executes(whileDo(b, c), σ, σʹ),
}));

const eseqOldStore = rule(({ c1, c2, σ, σʹ, σʹʹ }) => ({
  premises: [executes(c1, σ, σʹ), executes(c2, σ, σʹʹ)],
  conclusion: executes(sequence(c1, c2), σ, σʹʹ),
}));

const eaffGrows = rule(({ x, a, σ, n }) => ({
  premises: [evaluates(a, σ, n)],
  conclusion: executes(assign(x, a), σ, stores.extend(σ, x, n)),
}));

const ewfAlways = rule(({ b, c, σ }) => ({
  premises: [],
  conclusion: executes(whileDo(b, c), σ, σ),
}));

const esubSwapped = rule(({ e1, e2, σ, v, v1, v2 }) => ({
  premises: [evaluates(e1, σ, v1), evaluates(e2, σ, v2)],
  where: [equals(v, operate(v2, sub, v1))],
  conclusion: evaluates(binary(e1, sub, e2), σ, v),
}));

const ftFirstTurn = rule(({ b, c, σ, σʹ, σʹʹ, m, l }) => ({
  premises: [yields(σ, TRUE, b), denotes(σ, σʹ, c), iterates(σʹ, σʹʹ, l, whileDo(b, c))],
  where: [equals(l, predecessor(m))],
  conclusion: iterates(σ, σʹ, m, whileDo(b, c)),
}));

const whileOnce = rule(({ b, c, σ }) => ({
  premises: [],
  conclusion: steps(pair(whileDo(b, c), σ), pair(ifThen(b, c, skip), σ)),
}));

const rnuNewValue = rule(({ x, n, σ }) => ({
  premises: [],
  conclusion: steps(pair(rnu(x, n), σ), pair(n, imp.update(σ, x, n))),
}));

const ctxeOldStore = rule(({ K, e, eʹ, σ, σʹ }) => ({
  premises: [steps(pair(e, σ), pair(eʹ, σʹ))],
  where: [isProper(K)],
  conclusion: steps(pair(plug(K, e), σ), pair(plug(K, eʹ), σ)),
}));

export const mutants: readonly Mutant[] = [
  {
    id: "imp.ewt-once",
    mistake: "Ewt lacks its third premise and yields σ'",
    rules: { executes: { Ewt: ewtOnce } },
  },
  {
    id: "imp.eseq-old-store",
    mistake: "Eseq runs c2 in σ",
    rules: { executes: { Eseq: eseqOldStore } },
  },
  {
    id: "imp.eaff-grows",
    mistake: "Eaff may add x to the store",
    rules: { executes: { Eaff: eaffGrows } },
  },
  {
    id: "imp.ewf-no-premise",
    mistake: "Ewf lacks its premise",
    rules: { executes: { Ewf: ewfAlways } },
  },
  {
    id: "imp.esub-swapped",
    mistake: "Esub computes v2 − v1",
    rules: { evaluates: { Esub: esubSwapped } },
  },
  {
    id: "imp.ft-first-turn",
    mistake: "Ft yields σ'",
    rules: { iterates: { Ft: ftFirstTurn } },
  },
  {
    id: "imp.context-lacks-not",
    mistake: "Θ lacks ¬Θ",
    ...withFrames((Θ) => [frame(binary, v, op, Θ), frame(rnu, x, Θ)]),
  },
  {
    id: "imp.context-any-left",
    mistake: "Θ has e op Θ for v op Θ",
    ...withFrames((Θ) => [frame(binary, e, op, Θ), frame(not, Θ), frame(rnu, x, Θ)]),
  },
  {
    id: "imp.while-once",
    mistake: "v gives if b then c else skip",
    rules: { steps: { v: whileOnce } },
  },
  {
    id: "imp.rnu-new-value",
    mistake: "Rnu returns the new value",
    rules: { steps: { Rnu: rnuNewValue } },
  },
  {
    id: "imp.ctxe-old-store",
    mistake: "CtxE keeps the old store",
    rules: { steps: { CtxE: ctxeOldStore } },
  },
];
