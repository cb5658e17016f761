/** Counts the rules, the pairs of rules and the cases of proofs that runs go through. */
import type { AnyDerivation, Operator, RuleSystem } from "../kernel/index.js";
import { rulesAbove } from "../search/index.js";
import { type Tally, increase } from "./tally.js";
import type { Theorem } from "./theorem.js";

/** A rule, a pair or a case. `witness` stands for the last run that hit it. */
export interface Target<W> {
  hits: number;
  runs: number;
  witness: W | undefined;
}

interface Uses<W> extends Target<W> {
  readonly above: Map<Uses<W>, Target<W>>;
  asCase: Target<W> | undefined;
}

type Table<W> = Map<string, Uses<W>>;

export class Coverage<W> {
  /** All that have been hit. */
  readonly targets: Target<W>[] = [];
  /** Of all derivations recorded. */
  nodes = 0;
  private readonly tables = new Map<RuleSystem, Map<Operator, Table<W>>>();

  record(root: AnyDerivation, witness: W): void {
    this.nodes += root.size;
    const open = [root];
    const theirUses = [this.usesOf(root)];
    for (let i = 0; i < open.length; i++) {
      const uses = theirUses[i];
      this.hit(uses, witness);
      for (const premise of open[i].premises) {
        const above = this.usesOf(premise);
        let pair = uses.above.get(above);
        if (pair === undefined) uses.above.set(above, (pair = unhit()));
        this.hit(pair, witness);
        open.push(premise);
        theirUses.push(above);
      }
    }
  }

  /** A proof by induction has taken the case for the last rule of `derivation`. */
  recordCase(derivation: AnyDerivation, witness: W): void {
    this.hit((this.usesOf(derivation).asCase ??= unhit()), witness);
  }

  /** A rule is in play if some rule of its judgment was hit, and the theorem does not rule it out. */
  counts(theorem: Theorem): Pick<Tally, "ruleHits" | "pairHits" | "proofCases"> {
    const [ruleHits, pairHits, proofCases] = [1, 2, 3].map(() => new Map<string, number>());
    const { languages, outOfPlay = [] } = theorem;
    const tables = languages.flatMap(({ rules }) => Object.values(rules));
    const keyOf = (tag: string, rule: string): string =>
      tables.filter((it) => Object.hasOwn(it, rule)).length > 1 ? `${tag}/${rule}` : rule;

    for (const system of this.systemsInOrder(theorem)) {
      const inPlay = system.relations.flatMap((relation) => {
        const table = [...(this.tables.get(system)?.get(relation) ?? [])];
        const isCovered = table.some(([, { hits }]) => hits > 0);
        const isInducted = table.some(([, { asCase }]) => asCase);
        return table.flatMap(([rule, uses]) => {
          const { tag } = relation;
          const [key, isPossible] = [keyOf(tag, rule), !outOfPlay.includes(rule)];
          if (uses.asCase || (isInducted && isPossible)) {
            increase(proofCases, key, uses.asCase?.hits ?? 0);
          }
          return uses.hits > 0 || (isCovered && isPossible) ? [{ tag, rule, key, uses }] : [];
        });
      });
      for (const { tag, rule, key, uses } of inPlay) {
        increase(ruleHits, key, uses.hits);
        const possible = rulesAbove(system, tag, rule);
        for (const other of inPlay) {
          const hits = uses.above.get(other.uses)?.hits ?? 0;
          if (hits === 0 && !possible.get(other.tag)?.has(other.rule)) continue;
          increase(pairHits, `${key} > ${other.key}`, hits);
        }
      }
    }
    return {
      ruleHits: Object.fromEntries(ruleHits),
      pairHits: Object.fromEntries(pairHits),
      proofCases: Object.fromEntries(proofCases),
    };
  }

  private systemsInOrder({ languages }: Theorem): RuleSystem[] {
    const place = ({ name }: RuleSystem): number => languages.findIndex((it) => it.name === name);
    return [...this.tables.keys()].sort((a, b) => place(a) - place(b));
  }

  private hit(target: Target<W>, witness: W): void {
    if (target.hits++ === 0) this.targets.push(target);
    if (target.witness === witness) return;
    target.witness = witness;
    target.runs++;
  }

  private usesOf({ system, conclusion, rule }: AnyDerivation): Uses<W> {
    let tables = this.tables.get(system);
    if (tables === undefined) this.tables.set(system, (tables = new Map<Operator, Table<W>>()));
    let table = tables.get(conclusion.operator);
    if (table === undefined) {
      table = new Map(Object.keys(system.rules[conclusion.tag]).map((name) => [name, unused<W>()]));
      tables.set(conclusion.operator, table);
    }
    return table.get(rule) ?? unused();
  }
}

function unhit<W>(): Target<W> {
  return { hits: 0, runs: 0, witness: undefined };
}

function unused<W>(): Uses<W> {
  return { hits: 0, runs: 0, witness: undefined, above: new Map(), asCase: undefined };
}
