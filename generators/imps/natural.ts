/** Inputs for the theorems of `imps`. */
import { type AnyDerivation, type Name, type Term, by } from "../../src/kernel/index.js";
import {
  type Environment,
  type Extension,
  type Imps,
  type Reduction,
  type StackTyping,
  type StoreTyping,
  type StoreType,
  type Subtyping,
  type Typer,
  type Typing,
  environments,
  extension,
  impsTyper,
  leastUnused,
  methodType,
  storeTypes,
} from "../../src/languages/imps/index.js";
import { keysOf, pairsOf, valuesOf } from "../../src/languages/shared/maps.js";
import { type AnyInput, BuiltInputs, type Choices } from "../../src/testing/index.js";
import { found, measured, reduction } from "./searching.js";
import { type StateOptions, scopeOf, state } from "./states.js";
import { type Scope, Terms, VARIABLES } from "./terms.js";
import { randomType, typeWithMethods, widened } from "./types.js";

export interface TypedProgram extends AnyInput {
  readonly given: readonly [Typing, StoreTyping, StackTyping];
}

export interface TypedRun extends AnyInput {
  readonly given: readonly [Typing, StoreTyping, StackTyping, Reduction];
}

export function programSize(c: Choices): number {
  return c.hint(0, 2) === 0 ? c.hint(4, 9) : c.hint(10, 30);
}

function typedProgram(c: Choices, language: Imps, options?: StateOptions): TypedProgram {
  const { σ, E, storeTyping, stackTyping } = state(c.at("state"), language, options);
  const { a, typing } = new Terms(impsTyper(language)).program(
    c,
    scopeOf(E),
    "any",
    programSize(c),
  );
  return { ...measured(a, σ), given: [typing, storeTyping, stackTyping] };
}

export function typedPrograms(
  options?: StateOptions,
): (language: Imps) => BuiltInputs<TypedProgram> {
  return (language) => new BuiltInputs((c) => typedProgram(c, language, options));
}

export function typedRuns(language: Imps): BuiltInputs<TypedRun> {
  return new BuiltInputs((c) => {
    const program = typedProgram(c, language);
    const [typing, store, stack] = program.given;
    const run = found(
      language,
      reduction(store.conclusion.args[1], stack.conclusion.args[1], typing.conclusion.args[1]),
    );
    return run && { ...program, given: [typing, store, stack, run] };
  });
}

export interface ExtendedStack extends AnyInput {
  readonly given: readonly [StackTyping, Extension];
}

export function extendedStacks(language: Imps): BuiltInputs<ExtendedStack> {
  return new BuiltInputs((c) => {
    const { Σ, S, stackTyping } = state(c.at("state"), language, { empty: 3 });
    const Σʹ = extendedType(c.at("extension"), Σ);
    return {
      chosen: {},
      programs: [S, Σʹ],
      given: [stackTyping, by(language)["Store-Ext"](extension(Σʹ, Σ))],
    };
  });
}

export interface NarrowerBound<
  C,
  T extends AnyDerivation,
  U extends AnyDerivation,
> extends AnyInput {
  readonly given: readonly [T, U];
  readonly x: Name;
  readonly narrower: C;
}

/** A typing, and its context with a subtype for the type of one variable. */
export function narrowerBound<C extends Term, T extends AnyDerivation, U extends AnyDerivation>(
  c: Choices,
  typer: Typer<C, T, U>,
  contextFor: (E: Environment) => C,
): NarrowerBound<C, T, U> | undefined {
  const E = environment(c.at("environment"));
  const [x, D] = c.among("bound", pairsOf(E), ([y]) => y.text);
  const Dʹ = widened(c.at("subtype"), D);
  const terms = new Terms(typer);
  const scope: Scope<C> = { ...scopeOf(E), Γ: contextFor(E) };
  const { a, typing } = terms.program(c, scope, "any", programSize(c));
  if (!typer.allowsWidth(scope.Γ, Dʹ, D)) return undefined;
  const subtyping = terms.subtyping(c.at("subtyping"), scope.Γ, Dʹ, D);
  return {
    ...measured(a),
    given: [typing, subtyping],
    x,
    narrower: contextFor(environments.with(E, x, Dʹ)),
  };
}

/** One with at least one variable. */
export function environment(c: Choices): Environment {
  const declared = VARIABLES.slice(0, 3).filter((x, i) => i === 0 || c.chance(x.text, 50));
  return environments.of(declared.map((x) => [x, randomType(c.at(x.text, "type"))]));
}

/** `Σ` with up to three more entries, each well formed. */
export function extendedType(c: Choices, Σ: StoreType): StoreType {
  return leastUnused(keysOf(Σ), 3).reduce((Σʹ, ι, n) => {
    if (!c.chance(`entry ${n}`, 60)) return Σʹ;
    const A = typeWithMethods(c.at(`entry ${n}`, "type"));
    return storeTypes.with(Σʹ, ι, methodType(A, valuesOf(A)[0]));
  }, Σ);
}

export function narrowerEnvironments(
  language: Imps,
): BuiltInputs<NarrowerBound<Environment, Typing, Subtyping>> {
  return new BuiltInputs((c) => narrowerBound(c, impsTyper(language), (E) => E));
}
