/** What a theorem was tested on, so that "holds" can be weighed. */
import { type Relation, type Term, freeNames, postorder, relationOf } from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { shadows } from "./shadowing.js";
import type { Case } from "./theorem.js";

export interface Figures {
  /** Inputs that met the hypotheses and were decided. */
  readonly runs: number;
  /** Tries that found no input or ran out of fuel. They are no runs. */
  readonly discarded: number;
  /** Runs whose programs differ in more than their names. */
  readonly distinct: number;
  /** Reduction steps for which the conclusion was checked. */
  readonly steps: number;
  /** Nodes in the programs of an input. Types and contexts do not count. */
  readonly meanSize: number;
  /** Uses of each rule of the judgments in play, 0 included. */
  readonly ruleHits: Readonly<Record<string, number>>;
  /** For each feature, such as shadowing, the number of runs that had it. */
  readonly features: Readonly<Record<string, number>>;
}

export function sizeOf(programs: readonly Term[]): number {
  return programs.reduce((sum, program) => sum + program.size, 0);
}

export class Statistics {
  runs = 0;
  discarded = 0;
  private steps = 0;
  private nodes = 0;
  private readonly shapes = new Set<string>();
  private readonly hits = new Map<Relation, Map<string, number>>();
  private readonly features = new Map<string, number>();

  record({ input: { given, programs }, trial }: Case): void {
    this.runs++;
    this.steps += trial.steps;
    this.nodes += sizeOf(programs);
    this.shapes.add(programs.map((program) => program.hash).join());

    const scope = [...programs, ...given.map((it) => it.conclusion)].flatMap(freeNames);
    trial.note(
      "shadowing",
      programs.some((program) => shadows(program, scope)),
    );
    for (const [feature, isPresent] of trial.features) {
      increase(this.features, feature, Number(isPresent));
    }
    for (const { conclusion, rule } of [...given, ...trial.seen].flatMap(postorder)) {
      const relation = relationOf(trial.language, conclusion);
      if (relation !== undefined) increase(this.hitsOf(trial.language, relation), rule, 1);
    }
  }

  figures(language: Language): Figures {
    const recurs = (rule: string): boolean =>
      Object.values(language.rules).filter((rules) => Object.hasOwn(rules, rule)).length > 1;
    const ruleHits = language.relations.flatMap((relation) =>
      [...(this.hits.get(relation) ?? [])].map(
        ([rule, n]) => [recurs(rule) ? `${relation.tag}/${rule}` : rule, n] as const,
      ),
    );
    return {
      runs: this.runs,
      discarded: this.discarded,
      distinct: this.shapes.size,
      steps: this.steps,
      meanSize: Math.round((10 * this.nodes) / Math.max(1, this.runs)) / 10,
      ruleHits: Object.fromEntries(ruleHits),
      features: Object.fromEntries(this.features),
    };
  }

  private hitsOf(language: Language, relation: Relation): Map<string, number> {
    const hits =
      this.hits.get(relation) ??
      new Map(Object.keys(language.rules[relation.tag]).map((rule) => [rule, 0]));
    this.hits.set(relation, hits);
    return hits;
  }
}

function increase(counts: Map<string, number>, key: string, by: number): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}
