/** The only maker of derivations. To hold one is to know that every node of it was checked. */
import { fitsLiterally } from "./literal.js";
import { type Mismatch, furthest, match } from "./match.js";
import type { Metafunction } from "./metafunction.js";
import type { Judgment } from "./rule.js";
import { inhabits } from "./sort.js";
import { type RuleSystem, apply, relationOf } from "./system.js";

export type Refusal =
  | { readonly reason: "ill-formed" | "unknown-rule" | "foreign-premise" }
  | { readonly reason: "unmet"; readonly predicate: Metafunction }
  | { readonly reason: "mismatch"; readonly mismatch: Mismatch };

/** Kept in this file, so that reaching the constructor through an instance is of no use. */
const seal = Symbol("kernel");
const NO_PREMISES = Object.freeze([]);

class Checked {
  readonly #sealed = true;
  readonly premises: readonly Checked[];
  /** The number of nodes. */
  readonly size: number;

  constructor(
    key: symbol,
    readonly system: RuleSystem,
    readonly rule: string,
    readonly conclusion: Judgment,
    premises: readonly Checked[],
  ) {
    if (key !== seal) throw new TypeError("Only the kernel makes a derivation");
    let size = 1;
    for (let i = 0; i < premises.length; i++) size += premises[i].size;
    this.size = size;
    this.premises = premises.length === 0 ? NO_PREMISES : Object.freeze(premises);
    Object.freeze(this);
  }

  static is(value: unknown): value is Checked {
    return typeof value === "object" && value !== null && #sealed in value && value.#sealed;
  }
}
Object.freeze(Checked);

/** A derivation of any judgment in any system. `Derivation` is the precise type. */
export type AnyDerivation = Checked;

export function isDerivation(value: unknown): value is AnyDerivation {
  return Checked.is(value);
}

/** Applies a rule to derivations of its premises. */
export function infer(
  system: RuleSystem,
  rule: string,
  conclusion: Judgment,
  premises: readonly AnyDerivation[],
): AnyDerivation | Refusal {
  const own = [...premises];
  const claims = new Array<Judgment>(own.length);
  for (let i = 0; i < own.length; i++) {
    if (!isDerivation(own[i]) || own[i].system !== system) return { reason: "foreign-premise" };
    claims[i] = own[i].conclusion;
  }
  return (
    objection(system, rule, conclusion, claims) ?? new Checked(seal, system, rule, conclusion, own)
  );
}

/** Why `rule` does not lead from `premises` to `conclusion`, whether or not the premises hold. */
export function objection(
  system: RuleSystem,
  rule: string,
  conclusion: Judgment,
  premises: readonly Judgment[],
): Refusal | undefined {
  if (!isWellSorted(system, conclusion)) return { reason: "ill-formed" };
  const predicate = unmet(system, system.wellFormed, conclusion);
  if (predicate !== undefined) return { reason: "unmet", predicate };
  const rules = system.rules[conclusion.tag];
  if (!Object.hasOwn(rules, rule)) return { reason: "unknown-rule" };
  const clauses = rules[rule].clausesFor(conclusion);
  for (const clause of clauses) {
    if (fitsLiterally(system, clause, conclusion, premises)) return undefined;
  }
  let best: Mismatch | undefined;
  for (const clause of clauses) {
    const result = match(system, clause, conclusion, premises);
    if (result.fits) return undefined;
    best = furthest(best, result);
  }
  return best ? { reason: "mismatch", mismatch: best } : { reason: "unknown-rule" };
}

/** The condition that keeps `judgment` from standing at the root of a finished derivation. */
export function unmetAtRoot(system: RuleSystem, judgment: Judgment): Metafunction | undefined {
  return unmet(system, system.wellFormed, judgment) ?? unmet(system, system.atRoot, judgment);
}

function unmet(
  system: RuleSystem,
  predicates: readonly Metafunction[] | undefined,
  judgment: Judgment,
): Metafunction | undefined {
  if (predicates === undefined) return undefined;
  for (const it of predicates) if (apply(system, it, [judgment]) === undefined) return it;
  return undefined;
}

function isWellSorted(system: RuleSystem, judgment: Judgment): boolean {
  const sorts = relationOf(system, judgment)?.sorts;
  if (sorts?.length !== judgment.args.length) return false;
  for (let i = 0; i < sorts.length; i++) if (!inhabits(judgment.args[i], sorts[i])) return false;
  return true;
}

/** The nodes of a tree, each after its premises, without using the call stack. */
export function postorder<T extends { readonly premises: readonly T[] }>(root: T): T[] {
  const reversed: T[] = [];
  const stack = [root];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    reversed.push(next);
    for (const premise of next.premises) stack.push(premise);
  }
  return reversed.reverse();
}
