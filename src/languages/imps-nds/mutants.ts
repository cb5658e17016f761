import { predicate } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { hasNoUpdate } from "./contexts.js";
import { ground, rule, wrap } from "./syntax.js";

export const mutants: readonly Mutant[] = [
  {
    id: "imps-nds.ground-open",
    mistake: "w_ground skips closed(b)",
    rules: {
      wrap: { w_ground: rule(({ Γ, b }) => ({ premises: [], conclusion: wrap(Γ, b, ground(b)) })) },
    },
  },
  {
    id: "imps-nds.cores-with-update",
    mistake: "cores is trusted in the presence of update",
    overrides: [predicate({ tag: hasNoUpdate.tag, holds: () => true })],
    // No other theorem asks for a program without updates.
    against: ["imps.subject-reduction-nov"],
  },
];
