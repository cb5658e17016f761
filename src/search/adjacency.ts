/** Which rules can stand above which, as far as the forms of their clauses show. */
import type { RuleSystem, Term } from "../kernel/index.js";
import { anything, formsOf } from "./forms.js";

/** Names of rules, by the tag of the relation that they conclude. */
export type RuleNames = ReadonlyMap<string, ReadonlySet<string>>;

const studied = new WeakMap<RuleSystem["rules"], Map<string, RuleNames>>();

/** The rules whose conclusion might be a premise of `rule`, which concludes the relation `tag`. */
export function rulesAbove({ rules }: RuleSystem, tag: string, rule: string): RuleNames {
  const known = studied.get(rules) ?? new Map<string, RuleNames>();
  studied.set(rules, known);
  const key = `${tag} ${rule}`;
  const earlier = known.get(key);
  if (earlier !== undefined) return earlier;

  const above = new Map<string, Set<string>>();
  for (const premise of rules[tag][rule].shown.flatMap((it) => it.premises)) {
    const names = above.get(premise.tag) ?? new Set();
    above.set(premise.tag, names);
    for (const [name, { shown }] of Object.entries(rules[premise.tag])) {
      if (shown.some(({ conclusion }) => overlap(premise, conclusion))) names.add(name);
    }
  }
  known.set(key, above);
  return above;
}

/** Whether two patterns might have an instance in common. */
function overlap(a: Term, b: Term): boolean {
  if (a.kind === "call" || b.kind === "call") return true;
  if (a.kind === "meta") {
    if (a.sort === anything) return true;
    const forms = formsOf(a.sort);
    if (b.kind !== "meta") return forms.admit(b) || (b.kind === "node" && b.operator.successor);
    return b.sort === anything || forms.overlap(formsOf(b.sort));
  }
  if (b.kind === "meta") return overlap(b, a);
  if (a.kind !== "node" || b.kind !== "node") {
    return a.kind === b.kind || [a, b].some((it) => it.kind === "node" && it.operator.successor);
  }
  if (a.operator !== b.operator) return false;
  // A family is shown with one member for any number.
  const isLoose = a.operator.unordered || a.args.length !== b.args.length;
  return isLoose || a.args.every((arg, i) => overlap(arg, b.args[i]));
}
