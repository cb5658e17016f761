import { type Judgment, objection } from "../kernel/index.js";
import type { Language } from "../languages/language.js";

/** One step as a student wrote it. */
export interface Inference {
  readonly language: Language;
  readonly rule: string;
  readonly conclusion: Judgment;
  readonly premises: readonly Judgment[];
}

export function isRight({ language, rule, conclusion, premises }: Inference): boolean {
  return objection(language, rule, conclusion, premises) === undefined;
}

/** The rules for judgments of the same form as the conclusion. */
export function ruleNamesFor({ language, conclusion }: Inference): string[] {
  return Object.keys(language.rules[conclusion.tag]);
}

/** Whether the conclusion alone gives no ground to refuse the rule. */
export function couldConclude({ language, rule, conclusion }: Inference): boolean {
  const refusal = objection(language, rule, conclusion, []);
  return (
    refusal === undefined ||
    (refusal.reason === "mismatch" && refusal.mismatch.place.part === "premise-count")
  );
}
