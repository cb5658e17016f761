/** What a report is made from. It holds no timings, so one seed always gives the same bytes. */
import type { Language } from "../../languages/language.js";
import type { Link } from "../../render/index.js";
import type { Effort, HuntResult, TestResult, Theorem } from "../../testing/index.js";

export interface Tested {
  readonly theorem: Theorem & { readonly isErratum?: boolean };
  readonly effort: Effort;
  readonly result: TestResult;
}

export type Hunted = Pick<HuntResult, "id" | "caught" | "by" | "runs">;

/** All that the report says of one language. */
export interface Chapter {
  readonly language: Language;
  readonly tested: readonly Tested[];
  readonly hunted: readonly Hunted[];
}

export function isRefutedAsExpected({ result }: Tested): boolean {
  return result.verdict === "refuted" && result.expected === "refuted";
}

/** The source asserts it, and a counterexample was found. */
export function isErratum(tested: Tested): boolean {
  const { id, isErratum = id.endsWith("-as-printed") } = tested.theorem;
  return isErratum && isRefutedAsExpected(tested);
}

export function titleOfLanguage({ name, title }: Language): string {
  return `${name}: ${title}`;
}

export function titleOfTheorem({ id, place }: Theorem): string {
  return `${id} (${place})`;
}

export function linkTo(theorem: Theorem, text = `\`${theorem.id}\``): Link {
  return { text, to: titleOfTheorem(theorem) };
}
