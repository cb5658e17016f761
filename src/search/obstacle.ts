import type { Condition, Judgment, Term } from "../kernel/index.js";

/** The rule whose premise a goal is. */
export interface Demand {
  readonly rule: string;
  readonly goal: Judgment;
}

export type Cause =
  /** No rule's conclusion matches. */
  | { readonly kind: "no-rule" }
  /** The goal is needed to derive itself. */
  | { readonly kind: "loop" }
  /** Its outputs are not those that are needed. */
  | { readonly kind: "other-output"; readonly derived: Judgment }
  /** A run ends, or turns back on itself, without meeting the target. */
  | { readonly kind: "run-ends" | "run-repeats"; readonly steps: number; readonly last: Term }
  /** A tactic's own words. `show` quotes a term. */
  | { readonly kind: "told"; readonly why: (show: (term: Term) => string) => string }
  | { readonly kind: "at-root"; readonly condition: Condition }
  | {
      readonly kind: "condition";
      readonly rule: string;
      /** As the rule has it, and as it stands here. */
      readonly written: Condition;
      readonly instance: Condition;
      readonly computed: Term | undefined;
      /** Only an infinite term would meet it. */
      readonly circular: boolean;
    };

/** Where a search that found nothing got furthest. */
export interface Obstacle {
  readonly goal: Judgment;
  readonly demand: Demand | undefined;
  readonly cause: Cause;
}
