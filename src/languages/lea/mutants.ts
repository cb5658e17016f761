import { type Name, type Term, mapArgs, metafunction, subst } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { contracts, evaluates, letIn, plus, rule } from "./syntax.js";

/** Two of the mistakes are those that the notes print. */
export const eletAsPrinted = rule(({ x, a1, a2, k1, k2 }) => ({
  premises: [evaluates(a1, k1), evaluates(subst(a2, x, k1), k1)],
  conclusion: evaluates(letIn(x, a1, a2), k2),
}));

export const haAsPrinted = rule(({ k1, k2 }) => ({
  premises: [],
  conclusion: contracts(plus(k1, k2), k2),
}));

function replaceAll(a: Term, x: Term, k: Term): Term {
  if (a.kind !== "node") return a === x ? k : a;
  return mapArgs(a, (arg, i) => (a.operator === letIn && i === 0 ? arg : replaceAll(arg, x, k)));
}

const ignoringBinders = metafunction<[Term, Name, Term], Term>({
  tag: subst.tag,
  apply: (args) => replaceAll(...args),
});

export const mutants: readonly Mutant[] = [
  {
    id: "lea.elet-first-value",
    mistake: "the second premise of Elet gives the first value",
    rules: { evaluates: { Elet: eletAsPrinted } },
  },
  {
    id: "lea.subst-under-let",
    mistake: "substitution for x enters the body of an inner let x",
    overrides: [ignoringBinders],
  },
  {
    id: "lea.ha-second-operand",
    mistake: "Ha gives k2",
    rules: { contracts: { Ha: haAsPrinted } },
  },
];
