/** Makes the statements of a file into theorems that the runner can test. */
import fc from "fast-check";
import {
  type Assignment,
  type Judgment,
  type Meta,
  type Rules,
  instantiate,
} from "../kernel/index.js";
import type { Language, Mutant } from "../languages/language.js";
import { Printer } from "../notation/index.js";
import { Fuel, first } from "../search/index.js";
import {
  type AnyInput,
  type Case,
  DerivedInputs,
  Inputs,
  type Theorem,
  type Trial,
  expanded,
  listed,
  theorem,
} from "../testing/index.js";
import { type FileLanguage, idOf, isFromFile } from "./compile.js";
import { metasOf } from "./modes.js";
import { type Known, Solver, withValues } from "./solving.js";
import { type Formula, type Statement, isClaim } from "./statements.js";

/** The language's own theorems, and those of `builtIn` that it inherits. */
export function theoremsOf(language: FileLanguage, builtIn: readonly Theorem[]): Theorem[] {
  const variant = (mutant: Mutant | undefined): FileLanguage =>
    mutant?.whole && isFromFile(mutant.whole) ? mutant.whole : language;
  const own = language.statements.map((statement): Theorem => {
    const under = (mutant: Mutant | undefined): Theorem => {
      const changed = variant(mutant);
      return asTheorem(
        changed,
        changed.statements.find(({ name }) => name === statement.name) ?? statement,
      );
    };
    return {
      ...under(undefined),
      cases: (mutant) => under(mutant).cases(),
      everyCase: (mutant) => under(mutant).everyCase(),
    };
  });

  const nameOf = ({ id }: Theorem): string => id.slice(id.indexOf(".") + 1);
  const { from, except = [] } = language.inherits ?? {};
  const inherited = builtIn
    .filter(
      (it) =>
        it.language === from &&
        it.expected === "holds" &&
        !it.isLemma &&
        !except.includes(nameOf(it)),
    )
    .map((it): Theorem => ({
      ...it,
      id: idOf(language, nameOf(it)),
      language,
      languages: [language, ...it.languages.slice(1)],
      executableProof: false,
      reader: undefined,
      cases: (mutant) => it.cases(undefined, variant(mutant)).map(withoutProof),
      everyCase(mutant) {
        const listing = it.everyCase(undefined, variant(mutant));
        return listing && expanded(listing, (tried) => [withoutProof(tried)]);
      },
    }));
  return [...inherited, ...own];
}

/** An inherited proof was written for other rules, so where it fails the search alone decides. */
function withoutProof(tried: Case | undefined): Case | undefined {
  if (tried === undefined) return undefined;
  const run = (): void => {
    tried.run();
    tried.trial.gap = undefined;
    tried.trial.cases.length = 0;
  };
  return { ...tried, run };
}

/** Each way, up to this many, in which the hypotheses hold of an input is checked. */
const MOST_WAYS = 50;
const FUEL = 20_000;
const ATTEMPTS = 10;

interface Input extends AnyInput {
  readonly ways: readonly Known[];
}

function asTheorem(language: Language, statement: Statement): Theorem {
  const { name, place, words, falseBecause, cases } = statement;
  return theorem<Rules, Input>({
    id: idOf(language, name),
    language,
    place,
    statement: words,
    falseBecause,
    inputs: () => inputsFor(language, statement),
    check({ ways, given }, trial) {
      for (const known of ways) {
        const solver = new Solver(language, new Fuel(FUEL));
        const start = { θ: known.θ, derivations: [] };
        const met = cases.findIndex((formulas) => {
          const found = first(solver.solve(formulas, start));
          trial.seen.push(...(found?.derivations ?? []));
          return found !== undefined;
        });
        if (met < 0) refute(trial, solver, statement, known, known.derivations === given);
        if (cases.length > 1) {
          cases.forEach((_, i) => trial.note(`case ${i + 1} of the conclusion`, i === met));
        }
        const { evaluation } = language;
        const isStep = (it: Judgment): boolean =>
          evaluation !== undefined && "by" in evaluation && it.operator === evaluation.by;
        trial.steps += known.derivations.filter(({ conclusion }) => isStep(conclusion)).length;
      }
    },
  });
}

/** Mostly by the rules of the hypotheses, and now and then straight from the grammar. */
function inputsFor(
  language: Language,
  { chosen, hypotheses, size }: Statement,
): fc.Arbitrary<Input | undefined> {
  const metas = [...chosen.keys()];
  const generators = new Set(chosen.values());
  const last = hypotheses.findLastIndex((it) => isClaim(it) && generators.has(it));
  const plain = new Solver(language, new Fuel(0));
  const generated = hypotheses
    .slice(0, last + 1)
    .filter(isClaim)
    .filter((it) => plain.isPlain(it));
  const hasGenerator = (it: Meta): boolean => chosen.get(it) !== undefined;
  const isProgram = (it: Meta): boolean =>
    metas.some(hasGenerator) ? hasGenerator(it) : it.sort.kind === "terms" || metas.length === 1;
  const programs = metas.some(isProgram) ? metas.filter(isProgram) : metas;

  const drawn = (
    given: readonly Judgment[],
    largest: number,
  ): Inputs<Rules, Record<string, Meta>, readonly Judgment[]> =>
    new Inputs(language, {
      forAll: Object.fromEntries(metas.map((it) => [it.name, it])),
      sizes: Object.fromEntries(programs.map((it) => [it.name, largest])),
      given,
      where: hypotheses.flatMap((it) =>
        !isClaim(it) && metasOf(it).every((meta) => chosen.has(meta)) ? [it] : [],
      ),
      attempts: ATTEMPTS,
    });
  const patterns = generated.map(({ judgment }) => judgment);
  const [byRules, byGrammar] = [drawn(patterns, size), drawn([], size)];
  const sources = listed(
    fc.oneof({ weight: 9, arbitrary: byRules }, { weight: 1, arbitrary: byGrammar }),
    byGrammar.listing,
  );

  return new DerivedInputs(sources, (input) => {
    if (input === undefined) return undefined;
    const solver = new Solver(language, new Fuel(FUEL));
    const derivations = input.given;
    const θ = withValues(
      [],
      metas,
      metas.map(({ name }) => input.chosen[name]),
    );
    const met =
      derivations.length > 0
        ? solver.matched(
            patterns,
            derivations.map((it) => it.conclusion),
            θ,
          )
        : θ;
    const rest = hypotheses.filter(
      (it) => derivations.length === 0 || !generated.some((each) => each === it),
    );
    const ways: Known[] = [];
    for (const way of met ? solver.solve(rest, { θ: met, derivations }) : []) {
      if (ways.push(way) === MOST_WAYS) break;
    }
    return ways.length === 0
      ? undefined
      : { chosen: input.chosen, programs: input.programs, given: ways[0].derivations, ways };
  });
}

/** Shows, for each case of the conclusion, the formula at which it fails. */
function refute(
  trial: Trial,
  solver: Solver,
  { cases }: Statement,
  { θ, derivations }: Known,
  isShown: boolean,
): never {
  const { language } = trial;
  const printer = new Printer(language.notation);
  const show = (formula: Formula, values: Assignment): string => {
    if (!isClaim(formula)) return printer.condition(solver.condition(formula, values));
    const words = [
      formula.count === "some" ? "" : `${formula.count} `,
      formula.isNormal ? "normal " : "",
    ];
    return words.join("") + printer.print(instantiate(language, formula.judgment, values));
  };
  const failureOf = (formulas: readonly Formula[]): string => {
    let values = θ;
    const failing = formulas.find((_, i) => {
      const found = first(solver.solve(formulas.slice(0, i + 1), { θ, derivations: [] }));
      values = found?.θ ?? values;
      return found === undefined;
    });
    return show(failing ?? formulas[0], values);
  };
  const failures = [...new Set(cases.map(failureOf))];
  const also = isShown
    ? ""
    : `with ${derivations.map((it) => printer.print(it.conclusion)).join(" and ")}, `;
  const verdict = failures.length === 1 ? "this does not hold:" : "none of these holds:";
  return trial.refute([also + verdict, ...failures].join("\n  "));
}
