/** The rules with binders as the slides print them: each extends a map under the binder's own name. */
import type { Rule } from "../../kernel/index.js";
import { transitions } from "./machines.js";

function withoutRenaming({ shown }: Rule): Rule {
  const clauses = shown.map((clause) => ({ ...clause, where: [] }));
  return { shown: clauses, clausesFor: () => clauses };
}

export const absAsPrinted = withoutRenaming(transitions.Abs);
export const catchAsPrinted = withoutRenaming(transitions.Catch);
export const getAsPrinted = withoutRenaming(transitions.Get);
