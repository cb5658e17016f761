/** The rules of a language as a file adds, replaces and drops them, and how to search with them. */
import {
  type Clause,
  type Judgment,
  type Relation,
  type Rule,
  type Rules,
  node,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { closureRules } from "../languages/shared/closure.js";
import { findRule, quote } from "../notation/index.js";
import { type Strategy, closureOf } from "../search/index.js";
import type { NamedClause } from "./clauses.js";
import type { DeclaredJudgment } from "./grammar/judgments.js";
import { placesOf } from "./modes.js";
import type { PatternReader } from "./patterns.js";
import { wordsIn } from "./reading/marks.js";
import type { Text } from "./reading/text.js";

export class RuleBook {
  readonly aliases = new Map<string, string>();
  readonly dropped = new Set<string>();
  private readonly tables = new Map<string, Map<string, Rule>>();
  private readonly strategies: Record<string, Strategy | undefined>;
  /** Which part of which file last wrote each rule. Within one part, a name may have several clauses. */
  private readonly writers = new Map<Rule, object>();
  private readonly changed = new Set<string>();

  constructor(private readonly base: Language | undefined) {
    for (const [tag, rules] of Object.entries(base?.rules ?? {})) {
      this.tables.set(tag, new Map(Object.entries(rules)));
    }
    this.strategies = { ...base?.strategies };
  }

  declare(reader: PatternReader, { relation, marks }: DeclaredJudgment): void {
    const { tag, sorts } = relation;
    this.tables.set(tag, new Map());
    this.changed.add(tag);
    this.strategies[tag] = marks.has("deterministic") ? { loopCheck: true } : { remember: true };
    const text = marks.get("closure");
    if (text === undefined) return;
    const { operator } = reader.scope().judgment(text);
    const step = reader.kit.grammar.relations.find((it) => it === operator);
    if (
      step === undefined ||
      step === relation ||
      [step, relation].some(
        (it) =>
          it.sorts.length !== 2 ||
          it.sorts[0] !== it.sorts[1] ||
          it.sorts[0] !== sorts[0] ||
          it.outputs.join() !== "1",
      )
    ) {
      return text.fail(
        "a closure and its step must each relate two terms of one sort, the second an output",
      );
    }
    const rules = closureRules(
      sorts[0],
      (...args) => node(step, args),
      (...args) => node(relation, args),
    );
    this.tables.set(tag, new Map<string, Rule>(Object.entries(rules)));
    this.strategies[tag] = { tactic: closureOf(step) };
  }

  add({ name, aliases, clause }: NamedClause, writer: object): void {
    const table =
      this.tables.get(clause.conclusion.tag) ?? name.fail("this judgment has been dropped");
    const own = findRule([...table.keys()], name.value) ?? name.value;
    const earlier = table.get(own);
    const shown =
      earlier && this.writers.get(earlier) === writer ? [...earlier.shown, clause] : [clause];
    const rule: Rule = { shown, clausesFor: () => shown };
    table.set(own, rule);
    this.writers.set(rule, writer);
    this.changed.add(clause.conclusion.tag);
    for (const alias of aliases) this.aliases.set(alias, own);
  }

  dropRules(names: Text): void {
    for (const name of wordsIn(names)) {
      const owners = [...this.tables].filter(([, table]) =>
        table.delete(findRule([...table.keys()], name.value) ?? ""),
      );
      if (owners.length === 0) name.fail(`there is no rule called ${quote(name.value)} to drop`);
      for (const [tag] of owners) this.changed.add(tag);
    }
  }

  /** The rules that have it for a premise go too. */
  dropJudgment({ tag }: Judgment): void {
    this.dropped.add(tag);
    this.tables.delete(tag);
    const needsIt = ({ premises }: Clause): boolean => premises.some((it) => it.tag === tag);
    for (const [other, table] of this.tables) {
      for (const [name, { shown }] of table) {
        if (!shown.some(needsIt)) continue;
        table.delete(name);
        this.changed.add(other);
      }
    }
  }

  /** A table that the file leaves alone stays the same object, which tells a tactic that it may be trusted. */
  get rules(): Rules {
    const inherited = (tag: string): Rules[string] | undefined =>
      this.changed.has(tag) ? undefined : this.base?.rules[tag];
    return Object.fromEntries(
      [...this.tables].map(([tag, table]) => [tag, inherited(tag) ?? Object.fromEntries(table)]),
    );
  }

  strategiesFor(relations: readonly Relation[]): Record<string, Strategy | undefined> {
    const strategies = { ...this.strategies };
    for (const { tag } of relations.filter((it) => this.changed.has(it.tag))) {
      const rules = [...(this.tables.get(tag) ?? [])];
      const undirected = rules
        .filter(([, { shown }]) => shown.some(fitsAnyGoal))
        .map(([name]) => name);
      if (undirected.length === 0 || strategies[tag]?.tactic) continue;
      const tryFirst = rules.map(([name]) => name).filter((name) => !undirected.includes(name));
      strategies[tag] = { undirected, tryFirst };
    }
    return strategies;
  }
}

/** Whether the clause can be applied to its own premise for ever, as subsumption can. */
function fitsAnyGoal({ conclusion, premises }: Clause): boolean {
  const inputs = placesOf(conclusion, "inputs");
  const isNoSmaller = (premise: Judgment): boolean =>
    premise.tag === conclusion.tag && placesOf(premise, "inputs").every((it) => it.kind === "meta");
  return inputs.every((it) => it.kind === "meta") && premises.some(isNoSmaller);
}
