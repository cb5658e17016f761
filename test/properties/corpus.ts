/** Valid derivations of a language, for every clause of every rule. It knows no language by name. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { answer, checkFile } from "../../src/checking/index.js";
import { hole, node, postorder, unmetAtRoot } from "../../src/kernel/index.js";
import { Source } from "../../src/notation/index.js";
import {
  Engine,
  Fuel,
  asQuestion,
  first,
  pick,
  random,
  unlessOutOfFuel,
} from "../../src/search/index.js";
import { theorems } from "../../theorems/catalogue.js";
import { canBeWritten, hardToFind } from "./exceptions.js";
import { readings, spelling } from "./reference.js";
import { effort, filesIn, newDice, seed, shelf } from "./setting.js";
import { slipIn } from "./slips.js";

/** Derivations are kept for a clause until it has `PLENTY`, and searched for until it has `ENOUGH`. */
const PLENTY = 8 * effort;
const ENOUGH = 3 * effort;
const SEARCHES = { forEnough: 15 * effort, forOne: 3000 };
const LARGEST = { nodes: 60, judgment: 150 };

export class Corpus {
  /** For each clause, the derivations that end in it. */
  readonly clauses;
  private readonly seen = new Set();

  constructor(readonly language) {
    this.clauses = language.relations.flatMap((relation) =>
      Object.entries(language.rules[relation.tag]).flatMap(([rule, { shown }]) =>
        shown.map((_, index) => ({ relation, rule, index, found: [] })),
      ),
    );
    const dice = newDice();
    for (const derivation of [...written(language), ...generated(language)]) this.add(derivation);
    for (let round = 0; round < SEARCHES.forEnough + SEARCHES.forOne; round++) {
      const wanted = round < SEARCHES.forEnough ? ENOUGH : 1;
      for (const clause of this.clauses.filter(({ found }) => found.length < wanted)) {
        this.add(searched(dice, language, clause, this.goalFor(dice, clause.relation)));
      }
    }
  }

  /** A derivation that may stand alone in a file. Each clause is as likely to be its last. */
  any(dice) {
    for (;;) {
      const derivation = pick(dice, pick(dice, this.clauses).found);
      if (derivation === undefined || derivation.size > LARGEST.nodes) continue;
      if (!unmetAtRoot(derivation.system, derivation.conclusion)) return derivation;
    }
  }

  private add(root) {
    if (root?.system.name !== this.language.name) return;
    for (const step of postorder(root)) {
      const { system, rule, conclusion } = step;
      if (conclusion.size > LARGEST.judgment) continue;
      const own = this.clauses.filter(
        (it) => it.rule === rule && it.relation.tag === conclusion.tag,
      );
      if (own.every(({ found }) => found.length >= PLENTY)) continue;
      const key = `${rule} ${spelling(conclusion)}`;
      if (this.seen.has(key)) continue;
      this.seen.add(key);
      for (const { clause } of readings(system, step)) {
        own[shownAs(system.rules[conclusion.tag][rule], clause, conclusion)].found.push(step);
      }
    }
  }

  /** A judgment that is all unknowns, or one that is known to hold, or a question close to that. */
  private goalFor(dice, relation) {
    const known = this.clauses.filter((it) => it.relation === relation).flatMap((it) => it.found);
    const open = node(relation, relation.sorts.map(hole));
    if (known.length === 0 || dice.nextInt(0, 1) === 0) return open;
    const { conclusion } = pick(dice, known);
    const close = dice.nextInt(0, 3) > 0 && slipIn(dice, this.language, conclusion, [conclusion]);
    return close ? asQuestion(this.language, close) : conclusion;
  }
}

/** The place on the rule sheet of a clause for `goal`. The members of a family share one. */
function shownAs(rule, clause, goal) {
  return (rule.shown.includes(clause) ? rule.shown : rule.clausesFor(goal)).indexOf(clause);
}

const files = ["examples", "test/fixtures"].flatMap((folder) => filesIn(folder, ".drv"));
const inFiles = files.flatMap(
  (path) => checkFile(new Source(path, readFileSync(path, "utf8")), shelf).derivations,
);
const cases = filesIn("test/fixtures", ".jsonl")
  .flatMap((path) => readFileSync(path, "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line));

/** From the examples and the fixtures. */
function written(language) {
  const own = cases.filter((it) => it.derivable && it.language === language.name);
  const queries = [
    ...language.examples,
    ...own.map((it) => it.judgment),
    ...(hardToFind[language.name] ?? []),
  ];
  return [...inFiles, ...queries.map((query) => answer(language, query, 2000).right)];
}

/** From the generators of the theorems. */
function generated(language) {
  return theorems
    .filter((it) => !it.changesRules && it.languages.some(({ name }) => name === language.name))
    .flatMap((it, i) => fc.sample(it.cases(), { seed: seed + i, numRuns: Math.ceil(2 * effort) }))
    .flatMap((it) => it?.input.given ?? []);
}

/** From a random search for `goal` that starts with the given clause. It uses no tactic. */
function searched(dice, language, { rule, index }, goal) {
  // Rules that are meant for hints may lead a search astray.
  const isForeign = language.isForeign || language.guide !== undefined;
  const system = { ...language, strategies: {}, isForeign };
  const policy = random({ dice, closed: [], unused: [], sized: true });
  let isRoot = true;
  const order = (candidates, budget) => {
    if (!isRoot) return policy.order(candidates, budget);
    isRoot = false;
    const own = candidates.filter((it) => it.rule === rule);
    return own.filter((it) => shownAs(language.rules[goal.tag][rule], it.clause, goal) === index);
  };
  const engine = new Engine(system, { ...policy, order }, new Fuel(150));
  const query = { goals: [goal], budget: dice.nextInt(2, 9) };
  const found = unlessOutOfFuel(() => first(engine.solutions(query)))?.derivations[0];
  return found && postorder(found).every((it) => canBeWritten(it.conclusion)) ? found : undefined;
}
