/** From values for the metavariables of a rule to an inference, and back. Both go by their letters. */
import {
  type AnyDerivation,
  type Constructor,
  type Judgment,
  type Meta,
  type RuleSystem,
  type Sort,
  type Term,
  impossible,
  inhabits,
  instantiate,
  match,
} from "../../kernel/index.js";
import { GaveUp } from "../../search/index.js";

/** `x` for a member `xᵢ` of a family. */
const familyOf = ({ name }: Meta): string | undefined => /^(.*)_\d+$/.exec(name)?.[1];

/**
 * What `rule` asks and gives, in whatever form `system` has it. `shape` is a judgment about the
 * same phrase, which sets the sizes of families. A family takes a list of values.
 */
export function instanceOf<C extends Judgment>(
  system: RuleSystem,
  rule: string,
  shape: C,
  values: Readonly<Record<string, Term>>,
  families?: Readonly<Record<string, readonly Term[] | undefined>>,
): { readonly premises: readonly Judgment[]; readonly conclusion: C };
export function instanceOf(
  system: RuleSystem,
  rule: string,
  shape: Judgment,
  values: Readonly<Record<string, Term>>,
  families: Readonly<Record<string, readonly Term[] | undefined>> = {},
): { readonly premises: readonly Judgment[]; readonly conclusion: Judgment } {
  const [{ metas, premises, conclusion }] = system.rules[shape.tag][rule].clausesFor(shape);
  const θ = metas.map((meta) => {
    const family = familyOf(meta);
    if (family === undefined) return values[meta.name];
    return families[family]?.[metas.filter((it) => familyOf(it) === family).indexOf(meta)];
  });
  return {
    premises: premises.map((premise) => instantiate(system, premise, θ)),
    conclusion: instantiate(system, conclusion, θ),
  };
}

/** The first of `premises` that is of `relation`. */
export function premiseOf<J extends Judgment>(
  relation: Constructor<J>,
  premises: readonly Judgment[],
): J {
  const found = premises.find((it): it is J => it.operator === relation);
  if (found === undefined) throw new GaveUp(`the rule has no premise of the form ${relation.tag}`);
  return found;
}

export interface Values {
  readonly one: <T extends Term>(letter: string, sort: Sort<T>) => T;
  readonly family: <T extends Term>(letter: string, sort: Sort<T>) => T[];
}

/** What the last rule of `derivation` has for its metavariables, written or not. */
export function valuesIn(derivation: AnyDerivation): Values {
  const { system, rule, conclusion } = derivation;
  const premises = derivation.premises.map((it) => it.conclusion);
  for (const clause of system.rules[conclusion.tag][rule].clausesFor(conclusion)) {
    const found = match(system, clause, conclusion, premises);
    if (!found.fits) continue;
    const valueOf = <T extends Term>(meta: Meta | undefined, sort: Sort<T>): T => {
      const value = meta && found.θ[meta.index];
      return value && inhabits(value, sort) ? value : impossible(derivation);
    };
    return {
      one: (letter, sort) =>
        valueOf(
          clause.metas.find(({ name }) => name === letter),
          sort,
        ),
      family: (letter, sort) =>
        clause.metas.filter((it) => familyOf(it) === letter).map((it) => valueOf(it, sort)),
    };
  }
  return impossible(derivation);
}
