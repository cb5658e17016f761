/** Finds the values for which the formulas of a theorem hold. */
import {
  type AnyDerivation,
  type Assignment,
  type Condition,
  type Judgment,
  type Meta,
  type Term,
  call,
  distinct,
  hole,
  instantiate,
  match,
  node,
  operator,
  truth,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import {
  Engine,
  type Fuel,
  GaveUp,
  NOT_EXHAUSTIVE,
  everyRun,
  first,
  general,
  solutions,
} from "../search/index.js";
import { metasOf } from "./modes.js";
import { type Claim, type Formula, isClaim, isClosure } from "./statements.js";

export interface Known {
  readonly θ: Assignment;
  readonly derivations: readonly AnyDerivation[];
}

const tuple = operator("values");

/** Every method throws `GaveUp` where it cannot tell that it has found all there is. */
export class Solver {
  constructor(
    private readonly language: Language,
    private readonly fuel: Fuel,
  ) {}

  /** Each way to extend `known` so that all of `formulas` hold. */
  *solve(formulas: readonly Formula[], known: Known): Iterable<Known> {
    if (formulas.length === 0) {
      yield known;
      return;
    }
    const special = formulas.findIndex((it) => isClaim(it) && !this.isPlain(it));
    const [head] = formulas;
    const count = special < 0 ? formulas.length : Math.max(1, special);
    const ways =
      special === 0 && isClaim(head)
        ? this.counted(head, known)
        : this.together(formulas.slice(0, count), known);
    for (const next of ways) yield* this.solve(formulas.slice(count), next);
  }

  isPlain({ judgment, count }: Claim): boolean {
    return count === "some" && !isClosure(this.language.rules, judgment);
  }

  /** `θ`, with what makes `patterns` the conclusions of `derivations`. */
  matched(
    patterns: readonly Judgment[],
    conclusions: readonly Judgment[],
    θ: Assignment,
  ): Assignment | undefined {
    const premises = patterns.map((it) => instantiate(this.language, it, θ));
    const metas = premises.flatMap(metasOf);
    const found = match(
      this.language,
      { metas, premises, where: [], conclusion: truth },
      truth,
      conclusions,
    );
    return found.fits
      ? withValues(
          θ,
          metas,
          metas.map(({ index }) => found.θ[index]),
        )
      : undefined;
  }

  condition({ call: { fn, args }, result, resultFirst }: Condition, θ: Assignment): Condition {
    const value = (pattern: Term): Term => instantiate(this.language, pattern, θ);
    return { call: call(fn, args.map(value)), result: value(result), resultFirst };
  }

  /** One search, so that an unknown may be left open in one formula and be settled by the next. */
  private *together(formulas: readonly Formula[], { θ, derivations }: Known): Iterable<Known> {
    const goals = formulas
      .filter(isClaim)
      .map(({ judgment }) => instantiate(this.language, judgment, θ));
    const where = formulas.flatMap((it) => (isClaim(it) ? [] : [this.condition(it, θ)]));
    const unknowns = [...new Set([...goals, ...where].flatMap(metasOf))];
    const engine = new Engine(this.language, general, this.fuel);
    for (const found of engine.solutions({ goals, where, unknowns })) {
      yield {
        θ: withValues(θ, unknowns, found.values),
        derivations: [...derivations, ...found.derivations],
      };
    }
    if (!engine.exhaustive) throw new GaveUp(NOT_EXHAUSTIVE);
  }

  private counted(claim: Claim, known: Known): Iterable<Known> {
    const ways = isClosure(this.language.rules, claim.judgment)
      ? this.runs(claim, known)
      : this.together([claim], known);
    if (claim.count === "some") return ways;
    if (claim.count === "not") return first(ways) === undefined ? [known] : [];
    const valuesOf = ({ θ }: Known): Term =>
      node(
        tuple,
        metasOf(claim.judgment).flatMap(({ index }) => θ[index] ?? []),
      );
    let only: Known | undefined;
    for (const way of ways) {
      if (distinct([(only ??= way), way].map(valuesOf)).length > 1) return [];
    }
    return only === undefined ? [] : [only];
  }

  private *runs({ judgment, isNormal }: Claim, { θ, derivations }: Known): Iterable<Known> {
    const { language, fuel } = this;
    const goal = instantiate(language, judgment, θ);
    if (!goal.args[0].ground) throw new GaveUp("a run has no known start");
    const [{ operator: step, args }] = language.rules[goal.tag].Step.shown[0].premises;
    const next = hole(metasOf(args[1])[0].sort);
    const stepsFrom = (term: Term): AnyDerivation[] => [
      ...solutions(language, node(step, [term, next]), fuel),
    ];
    for (const { isEnd, term, derivation } of everyRun(language, goal, stepsFrom)) {
      const found =
        isEnd || !isNormal
          ? this.matched([judgment], [node(goal.operator, [goal.args[0], term])], θ)
          : undefined;
      if (found !== undefined) yield { θ: found, derivations: [...derivations, derivation()] };
    }
  }
}

export function withValues(θ: Assignment, metas: readonly Meta[], values: Assignment): Assignment {
  const extended = [...θ];
  metas.forEach(({ index }, i) => (extended[index] = values[i]));
  return extended;
}
