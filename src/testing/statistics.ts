/** What a theorem was tested on, so that "holds" can be weighed. */
import { freeNames, postorder } from "../kernel/index.js";

import type { AnyInput } from "./hypotheses.js";
import { hasBinder, shadows } from "./shadowing.js";
import type { Case, Theorem } from "./theorem.js";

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

export function sizeOf({ programs, size }: AnyInput): number {
  return size ?? programs.reduce((sum, program) => sum + program.size, 0);
}

export class Statistics {
  runs = 0;
  discarded = 0;
  private steps = 0;
  private nodes = 0;
  private readonly shapes = new Set<string>();
  private readonly hits = new Map<string, Map<string, number>>();
  private readonly features = new Map<string, number>();

  record({ input, trial }: Case): void {
    const { given, programs } = input;
    this.runs++;
    this.steps += trial.steps;
    this.nodes += sizeOf(input);
    this.shapes.add(programs.map((program) => program.hash).join());

    const scope = [...programs, ...given.map((it) => it.conclusion)].flatMap(freeNames);
    if (programs.some(hasBinder)) {
      trial.note(
        "shadowing",
        programs.some((program) => shadows(program, scope)),
      );
    }
    for (const [feature, isPresent] of trial.features) {
      increase(this.features, feature, Number(isPresent));
    }
    for (const { conclusion, rule, system } of [...given, ...trial.seen].flatMap(postorder)) {
      const key = `${system.name} ${conclusion.tag}`;
      const hits =
        this.hits.get(key) ??
        new Map(Object.keys(system.rules[conclusion.tag]).map((name) => [name, 0]));
      this.hits.set(key, hits);
      increase(hits, rule, 1);
    }
  }

  figures({ languages, outOfPlay = [] }: Theorem): Figures {
    const tables = languages.flatMap(({ rules }) => Object.values(rules));
    const recurs = (rule: string): boolean =>
      tables.filter((rules) => Object.hasOwn(rules, rule)).length > 1;
    const ruleHits = languages
      .flatMap(({ name, relations }) => relations.map(({ tag }) => ({ name, tag })))
      .flatMap(({ name, tag }) =>
        [...(this.hits.get(`${name} ${tag}`) ?? [])]
          .filter(([rule, n]) => n > 0 || !outOfPlay.includes(rule))
          .map(([rule, n]) => [recurs(rule) ? `${tag}/${rule}` : rule, n] as const),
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
}

function increase(counts: Map<string, number>, key: string, by: number): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}
