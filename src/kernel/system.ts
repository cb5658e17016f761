/** A rule system is a value, so a mutant or an as-printed variant is just another one. */
import type { Metafunction } from "./metafunction.js";
import type { Judgment, Relation, Rule } from "./rule.js";
import { type Term, call, node } from "./term.js";

/** Rules by the tag of the relation that they conclude, then by name. */
export type Rules = Readonly<Record<string, Readonly<Record<string, Rule>>>>;

export interface RuleSystem<R extends Rules = Rules> {
  readonly name: string;
  /** What a file of derivations calls it, if not by its name. */
  readonly address?: string;
  readonly relations: readonly Relation[];
  readonly rules: R;
  /** Definitions that replace those of the metafunctions with the same tags. */
  readonly overrides?: readonly Metafunction[];
  /** Predicates on its inputs that every judgment of a derivation must meet. */
  readonly wellFormed?: readonly Metafunction[];
  /** Predicates on its inputs that the root of a finished derivation must meet. Inner nodes need not. */
  readonly atRoot?: readonly Metafunction[];
}

export interface Changes {
  /** Rules to add or replace. `null` drops one. */
  readonly rules?: Readonly<Record<string, Readonly<Record<string, Rule | null>>>>;
  readonly overrides?: readonly Metafunction[];
}

/** `system` with some changes. It keeps the static type, so that the same proofs can be tried. */
export function vary<S extends RuleSystem>(system: S, changes: Changes): S {
  const rules = { ...system.rules };
  for (const [tag, changed] of Object.entries(changes.rules ?? {})) {
    const merged = Object.entries({ ...rules[tag], ...changed });
    rules[tag] = Object.fromEntries(merged.filter((it): it is [string, Rule] => it[1] !== null));
  }
  const overrides = [...(changes.overrides ?? []), ...(system.overrides ?? [])];
  return { ...system, rules, overrides };
}

export function relationOf(system: RuleSystem, judgment: Judgment): Relation | undefined {
  for (const relation of system.relations) if (relation === judgment.operator) return relation;
  return undefined;
}

export function apply(
  system: RuleSystem,
  fn: Metafunction,
  args: readonly Term[],
): Term | undefined {
  if (system.overrides === undefined) return fn.apply(args, system);
  for (const other of system.overrides) if (other.tag === fn.tag) return other.apply(args, system);
  return fn.apply(args, system);
}

/** Values for the metavariables of a clause, by index. */
export type Assignment = readonly (Term | undefined)[];

/**
 * `pattern` with the values of `θ` put in and its calls computed. What is unknown or undefined
 * stays as it is written, and then the result is not ground.
 */
export function instantiate<T extends Term>(system: RuleSystem, pattern: T, θ?: Assignment): T;
export function instantiate(system: RuleSystem, pattern: Term, θ: Assignment = []): Term {
  if (pattern.kind === "meta") return θ[pattern.index] ?? pattern;
  if (pattern.ground || (pattern.kind !== "node" && pattern.kind !== "call")) return pattern;
  const args = new Array<Term>(pattern.args.length);
  let isKnown = true;
  let isSame = true;
  for (let i = 0; i < args.length; i++) {
    args[i] = instantiate(system, pattern.args[i], θ);
    isKnown &&= args[i].ground;
    isSame &&= args[i] === pattern.args[i];
  }
  if (pattern.kind === "node") return isSame ? pattern : node(pattern.operator, args);
  return (isKnown ? apply(system, pattern.fn, args) : undefined) ?? call(pattern.fn, args);
}
