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
  if (isDerivation(root)) return root;
  if (root.premises.every(isDerivation)) return certifyStep(system, bindings, root, root.premises);
  // Drafts come before their premises, so in reverse the premises of each are next in the queue.
  const checked: AnyDerivation[] = [];
  let taken = 0;
  for (const draft of unchecked(root).reverse()) {
    const premises = new Array<AnyDerivation>(draft.premises.length);
    for (let i = premises.length - 1; i >= 0; i--) {
      const premise = draft.premises[i];
      premises[i] = isDerivation(premise) ? premise : checked[taken++];
    }
    const derivation = certifyStep(system, bindings, draft, premises);
    if (derivation === undefined) return undefined;
    checked.push(derivation);
  }
  return checked[taken];
}

function certifyStep(
  system: RuleSystem,
  bindings: Bindings,
  { rule, conclusion: open }: Draft,
  premises: readonly AnyDerivation[],
): AnyDerivation | undefined {
  const conclusion = bindings.resolve(open);
  const result = infer(system, rule, conclusion, premises);
  if (isDerivation(result)) return result;
  if (result.reason === "ill-formed" || result.reason === "unmet") return undefined;
  throw new ProofError(`the kernel refuses the search's ${rule}`, conclusion, result);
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
