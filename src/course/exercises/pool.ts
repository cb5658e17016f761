/** Gathers far more problems than are wanted, so that the most readable can be chosen. */
import { type AnyDerivation, postorder } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { Printer } from "../../notation/index.js";
import { type Dice, asQuestion, shuffle } from "../../search/index.js";
import type { Theorem } from "../../testing/index.js";
import { type Problem, pose } from "./posing.js";
import { isNonsense } from "./programs.js";
import { ugliness } from "./readability.js";
import { fromRules, fromTheorems } from "./supply.js";
import type { Topic } from "./topics.js";

export interface Candidate extends Problem {
  readonly rules: ReadonlySet<string>;
  /** Its ugliness, and how far it is from the size that was asked for. */
  readonly cost: number;
}

export interface Sizes {
  /** In steps of the solution. */
  readonly aim: number;
  readonly least: number;
  readonly most: number;
}

export interface Order {
  readonly topic: Topic;
  readonly sizes: Sizes;
  readonly count: number;
}

/** It stops once it has this many good candidates, or else after so many draws. */
const PER_EXERCISE = { good: 8, draws: 120 };
const AT_LEAST = { good: 40, draws: 600 };
/** While it has no choice at all, it draws this many times as often. */
const PATIENCE = 5;
/** A cost that a few blemishes stay under. */
const GOOD = 3;
const LARGEST_TO_TAKE_APART = 5000;
const PARTS_PER_DRAW = 4;

export function gather(
  language: Language,
  theorems: readonly Theorem[],
  { topic, sizes, count }: Order,
  dice: Dice,
): Candidate[] {
  const printer = new Printer(language.notation);
  const fits = (derivation: AnyDerivation): boolean =>
    derivation.size >= sizes.least &&
    derivation.size <= sizes.most &&
    topic.relations.some((it) => it === derivation.conclusion.operator) &&
    topic.rules.every((rule) => rulesIn(derivation).has(rule));
  const misfit = ({ size }: AnyDerivation): number => Math.abs(Math.log(size / sizes.aim));
  const seen = new Set<string>();
  const candidateOf = (drawn: AnyDerivation): Candidate[] => {
    const key = printer.print(asQuestion(language, drawn.conclusion));
    if (seen.has(key)) return [];
    seen.add(key);
    const problem = pose(language, drawn);
    if (problem === undefined || !fits(problem.solution)) return [];
    const nonsense = isNonsense(language, problem.goal) ? GOOD : 0;
    const cost = ugliness(printer, problem) + nonsense + 4 * misfit(problem.solution);
    return [{ ...problem, rules: rulesIn(problem.solution), cost }];
  };

  const sources = [
    ...topic.relations.flatMap((it) => fromRules(language, it, sizes.aim)),
    ...fromTheorems(language, theorems),
  ].map((supply) => ({ supply, draws: 0, worth: 0 }));
  const pool: Candidate[] = [];
  const enough = Math.max(AT_LEAST.good, PER_EXERCISE.good * count);
  const draws = Math.max(AT_LEAST.draws, PER_EXERCISE.draws * count);
  let good = 0;
  for (let n = 0; good < enough && n < draws * (pool.length < 2 * count ? PATIENCE : 1); n++) {
    // A source is drawn from as often as it has proved worth it.
    const [source] = shuffle(dice, sources, (it) =>
      Math.ceil((1000 * (it.worth + 0.5)) / (it.draws + 1)),
    );
    // A part of a derivation that is too large may be just right.
    const found = source
      .supply(dice.nextInt(0, 2 ** 30))
      .flatMap((it) => (it.size > LARGEST_TO_TAKE_APART ? [] : postorder(it)))
      .filter(fits)
      .sort((a, b) => misfit(a) - misfit(b))
      .slice(0, PARTS_PER_DRAW)
      .flatMap(candidateOf);
    source.draws++;
    source.worth += Math.min(1, Math.max(0, ...found.map(({ cost }) => (GOOD / cost) ** 2)));
    good += found.filter(({ cost }) => cost < GOOD).length;
    pool.push(...found);
  }
  return pool;
}

function rulesIn(derivation: AnyDerivation): Set<string> {
  return new Set(postorder(derivation).map(({ rule }) => rule));
}
