/** What a search builds while parts of it are unknown. Only the kernel turns it into a derivation. */
import {
  type AnyDerivation,
  type Judgment,
  ProofError,
  type RuleSystem,
  infer,
  isDerivation,
  objection,
} from "../kernel/index.js";
import type { Bindings } from "./bindings.js";

export interface Draft {
  readonly rule: string;
  readonly conclusion: Judgment;
  /** Those that are wholly known have been checked already. */
  readonly premises: readonly Draft[];
}

/** The parts of `root` that are not yet derivations, each before its premises. */
export function unchecked(root: Draft): Draft[] {
  const found = isDerivation(root) ? [] : [root];
  for (const draft of found) {
    for (const premise of draft.premises) if (!isDerivation(premise)) found.push(premise);
  }
  return found;
}

/**
 * Puts a draft with no unknowns left through the kernel. Unification does not settle every
 * question of sorts, so a step may yet be refused for that; any other refusal is a bug.
 */
export function certify(
  system: RuleSystem,
  bindings: Bindings,
  root: Draft,
): AnyDerivation | undefined {
  const checked = new Map<Draft, AnyDerivation>();
  const derivationOf = (draft: Draft): AnyDerivation[] => {
    const derivation = isDerivation(draft) ? draft : checked.get(draft);
    return derivation ? [derivation] : [];
  };
  for (const draft of unchecked(root).reverse()) {
    const conclusion = bindings.resolve(draft.conclusion);
    const result = infer(system, draft.rule, conclusion, draft.premises.flatMap(derivationOf));
    if (isDerivation(result)) checked.set(draft, result);
    else if (result.reason === "ill-formed" || result.reason === "unmet") return undefined;
    else throw new ProofError(`the kernel refuses the search's ${draft.rule}`, conclusion, result);
  }
  return derivationOf(root)[0];
}

/** `draft` without its premises, once the kernel has found that it follows from them. */
export function checkedAlone(system: RuleSystem, { rule, conclusion, premises }: Draft): Draft {
  const refusal = objection(
    system,
    rule,
    conclusion,
    premises.map((it) => it.conclusion),
  );
  if (refusal !== undefined) {
    throw new ProofError(`the kernel refuses the search's ${rule}`, conclusion, refusal);
  }
  return { rule, conclusion, premises: [] };
}
