/** Each is one changed rule. Nothing else in vdash knows what any of them does. */
import { type Changes, equals, subst } from "../../kernel/index.js";
import { avoids, together } from "../fd/conditions.js";
import { next, variables, zero } from "../fd/indices.js";
import { nat } from "../fd/types.js";
import type { Mutant } from "../language.js";
import { argumentList, dec, forLoop, jump } from "../loop/syntax.js";
import { outputsFromZero } from "../loop/translation.js";
import { lengthAt } from "../loop/typing.js";
import { fresh } from "../shared/variables.js";
import { isOver, operations } from "./conditions.js";
import {
  both,
  contexts,
  exactly,
  family,
  not,
  rule,
  typesCommand,
  typesExpr,
  typesSequence,
} from "./syntax.js";
import { counting, procedureRule } from "./typing.js";

/** As the slides have it: outputs start at the types that they are to end with. */
export const procAsPrinted: Changes = {
  rules: { expression: { "T-Proc": procedureRule((τ) => τ) } },
};

/** As the slides have it: `⋆` starts outputs at 0. */
export const starAsPrinted: Changes = { overrides: [outputsFromZero] };

function loopWithout(omitted: "entry" | "step"): Changes {
  const changed = rule(({ Γ, Ω, Σ, y, e, s, A, i, n }) => ({
    premises: [
      typesExpr(both(Γ, Ω), e, nat(n)),
      typesSequence(
        both(contexts.extend(Γ, y, nat(i)), Σ),
        s,
        exactly(omitted === "step" ? Σ : subst(Σ, i, next(i))),
      ),
    ],
    where: [
      omitted === "entry"
        ? isOver(exactly(Σ), A)
        : equals(operations.restrict(Ω, A), subst(Σ, i, zero)),
      avoids(variables(i), together(Γ)),
      contexts.absent(y, Γ),
      fresh(y, A),
    ],
    conclusion: typesCommand(both(Γ, Ω), forLoop(y, e, s, A), exactly(subst(Σ, i, n))),
  }));
  return { rules: { command: { "T-For": changed } } };
}

const jumpAnyValue = family(lengthAt(1), ({ Γ, Ω, Θ, p, A, φ }, each) => ({
  premises: [typesExpr(both(Γ, Ω), p, not(φ))],
  where: [isOver(Θ, A)],
  conclusion: typesCommand(both(Γ, Ω), jump(p, argumentList(...each(({ e }) => e)), A), Θ),
}));

export const mutants: readonly Mutant[] = [
  { id: "id.out-final", mistake: "T-Proc starts outputs at their final types", ...procAsPrinted },
  { id: "id.out-zero", mistake: "⋆ starts outputs at 0", ...starAsPrinted },
  {
    id: "id.dec-succ",
    mistake: "T-Dec gives nat(s(n))",
    rules: { command: { "T-Dec": counting(dec, next) } },
  },
  {
    id: "id.for-no-entry",
    mistake: "T-For does not ask that the invariant hold on entry",
    ...loopWithout("entry"),
  },
  {
    id: "id.for-no-step",
    mistake: "T-For asks the body for the invariant at i, not at s(i)",
    ...loopWithout("step"),
  },
  {
    id: "id.jump-any-value",
    mistake: "T-Jump does not type what is passed",
    rules: { command: { "T-Jump": jumpAnyValue } },
  },
];
