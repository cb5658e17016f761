import {
  type AnyDerivation,
  type Judgment,
  type Refusal,
  type RuleSystem,
  infer,
  isDerivation,
} from "../kernel/index.js";
import { Recent } from "../notation/index.js";

type Step = Pick<AnyDerivation, "rule" | "conclusion" | "premises">;

/**
 * The kernel's `infer`, remembered. A subtree that is written twice, as that of `fib 3` is, has the
 * very same judgments both times, and so becomes one derivation.
 */
export class RepeatedSteps {
  private readonly known: Recent<AnyDerivation>;

  /** `expected` is roughly how many steps there will be. */
  constructor(
    private readonly system: RuleSystem,
    expected: number,
  ) {
    this.known = new Recent(expected);
  }

  infer(
    rule: string,
    conclusion: Judgment,
    premises: readonly AnyDerivation[],
  ): AnyDerivation | Refusal {
    const twin = this.known.find(conclusion.hash, { rule, conclusion, premises }, isSameStep);
    if (twin !== undefined) return twin;
    const result = infer(this.system, rule, conclusion, premises);
    return isDerivation(result) ? this.known.add(conclusion.hash, result) : result;
  }
}

function isSameStep(a: Step, b: Step): boolean {
  return (
    a.conclusion === b.conclusion &&
    a.rule === b.rule &&
    a.premises.length === b.premises.length &&
    a.premises.every((premise, i) => premise === b.premises[i])
  );
}
