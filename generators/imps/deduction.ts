/** Inputs for the theorems of `imps-nds`. Their stores are those of `imps`, carried over. */
import { type Int, type Name, apply, by, equal, hole } from "../../src/kernel/index.js";
import {
  type Comp,
  type Context,
  type Cores,
  type Eval,
  type Ext,
  type Sub,
  type Wrap,
  type Nds,
  type Of,
  type Res,
  type Store,
  type TypeOf,
  comp,
  contextOf,
  cores,
  ext,
  hasNoUpdate,
  isClosed,
  ndsTyper,
  plus,
  res,
  sorts,
  storeOf,
  stores,
  wrap,
} from "../../src/languages/imps-nds/index.js";
import {
  type Environment,
  type Result,
  type Type,
  copied,
  environments,
  imps,
  leastUnused,
  results,
  method,
  objectTypes,
  objects,
  stacks,
  update,
} from "../../src/languages/imps/index.js";
import { at, keysOf, pairsOf, valuesOf } from "../../src/languages/shared/maps.js";
import { shuffle } from "../../src/search/index.js";
import { type AnyInput, BuiltInputs, type Choices } from "../../src/testing/index.js";
import {
  type NarrowerBound,
  environment,
  extendedType,
  narrowerBound,
  programSize,
} from "./natural.js";
import { evaluation, every, found, measured } from "./searching.js";
import { type State, type StateOptions, anyObject, scopeOf, state } from "./states.js";
import { type Form, Terms, VARIABLES, newVariable } from "./terms.js";
import { LABELS, nearby } from "./types.js";

/** For each variable of the context, a derivation that its result has its type. */
export type Coherence<D> = ReadonlyMap<Name, D>;

export interface Run<D> extends AnyInput {
  readonly typing: Of<TypeOf>;
  readonly run: Of<Eval>;
  readonly coherence: Coherence<D>;
}

export type CoinductiveRun = Run<Of<Cores>>;

export interface InductiveRun extends Run<Of<Res>> {
  readonly store: Of<Comp>;
}

export interface RunOptions extends StateOptions {
  /** The form of the whole term, for a lemma about one. */
  readonly form?: Form;
  /** For a lemma about the results of variables. */
  readonly needsVariable?: boolean;
}

/** A store `s ≈ σ` whose closures bind their variables in any order. */
export function shuffledStore(c: Choices, { σ }: Pick<State, "σ">): Store {
  return storeOf(σ, (bindings, ι) => shuffle(c.dice(`order ${ι.value}`), bindings));
}

/** The most nodes in a short program. An object of a deep type has many, whatever size was aimed at. */
const SHORT = 24;

function typedRun(
  c: Choices,
  language: Nds,
  Γ: Context,
  E: Environment,
  s: Store,
  { form, mayUpdate }: RunOptions,
  isShort = false,
): Pick<Run<never>, "typing" | "run" | "programs" | "size" | "chosen"> | undefined {
  const terms = new Terms(ndsTyper(language), mayUpdate);
  const size = isShort ? c.hint(5, 6) : form === undefined ? programSize(c) : c.hint(6, 16);
  const { a, typing } = terms.program(
    c,
    { ...scopeOf(E), Γ },
    form === undefined ? "any" : "host",
    size,
    isShort && mayUpdate ? "effect" : form,
  );
  if ((form !== undefined && a.tag !== form) || (isShort && a.size > SHORT)) return undefined;
  const run = found(language, evaluation(Γ, s, a), c.dice("wraps"));
  return run && { ...measured(a, s), typing, run };
}

function coherence<D>(
  { S, E }: Pick<State, "S" | "E">,
  derive: (w: Result, C: Type) => D | undefined,
): Coherence<D> | undefined {
  const pairs = pairsOf(S).map(([x, w]) => {
    const derivation = derive(w, at(E, x));
    return derivation && ([x, derivation] as const);
  });
  const all = every(pairs);
  return all && new Map(all);
}

export function inductiveRuns(
  options: RunOptions = {},
): (language: Nds) => BuiltInputs<InductiveRun> {
  return (language) =>
    new BuiltInputs((c) => {
      const start = state(c.at("state"), imps, options);
      const { Σ, S, E } = start;
      const [Γ, s] = [contextOf(S, E), shuffledStore(c, start)];
      const program = typedRun(c, language, Γ, E, s, options);
      const store = program && found(language, comp(Γ, Σ, s));
      const typed = coherence(start, (w, C) => found(language, res(Γ, Σ, w, C)));
      if (!program || !store || !typed) return undefined;
      return {
        ...program,
        store,
        coherence: typed,
        given: [program.typing, program.run, store, ...typed.values()],
      };
    });
}

/** Whether the fragment in which the language trusts `cores` has updates. */
function admitsUpdate(language: Nds): boolean {
  const [x] = VARIABLES;
  return (
    apply(language, hasNoUpdate, [update(x, LABELS[0], method(x, objects.empty))]) !== undefined
  );
}

/** A result has many types under `cores`, so `A` is often changed for another that it has. */
export function anyCoresType(c: Choices, language: Nds, s: Store, v: Result, A: Type): Type {
  for (const [l, component] of pairsOf(A)) {
    if (!c.chance(`another type for ${l.text}`, 70)) continue;
    const own = c.at(`another type for ${l.text}`);
    const B = objectTypes.with(
      A,
      l,
      own.chance("nearby", 40) ? nearby(own, component) : objectTypes.empty,
    );
    if (!equal(A, B) && found(language, cores(contextOf(), s, v, B))) return B;
  }
  return A;
}

/** The variables of `start`, often with a second name for a result, each at any type that it has. */
function views(c: Choices, language: Nds, s: Store, start: State): Pick<State, "S" | "E"> {
  let { S, E } = start;
  for (const [x, v] of pairsOf(start.S)) {
    const own = c.at(`view ${x.text}`);
    const C = anyCoresType(own, language, s, v, at(E, x));
    const y = !equal(C, at(E, x)) && own.chance("alias", 90) ? newVariable(own, keysOf(S)) : x;
    [S, E] = [stacks.with(S, y, v), environments.with(E, y, C)];
  }
  return { S, E };
}

export function coinductiveRuns(
  options: RunOptions = {},
): (language: Nds) => BuiltInputs<CoinductiveRun> {
  return (language) =>
    new BuiltInputs((c) => {
      const fragment = { ...options, mayUpdate: admitsUpdate(language) };
      const start = state(c.at("state"), imps, fragment);
      if (options.needsVariable && start.S.args.length === 0) return undefined;
      const s = shuffledStore(c, start);
      const { S, E } = views(c, language, s, start);
      const Γ = contextOf(S, E);
      // What two views of one result bring about shows in a short program, which is quick to run.
      const isShort = !options.form && S.args.length > start.S.args.length && c.hint(0, 5) > 0;
      const program = typedRun(c, language, Γ, E, s, fragment, isShort);
      const typed = program && coherence({ S, E }, (w, C) => found(language, cores(Γ, s, w, C)));
      if (!program || !typed) return undefined;
      return {
        ...program,
        coherence: typed,
        given: [program.typing, program.run, ...typed.values()],
      };
    });
}

export function typings(language: Nds): BuiltInputs<AnyInput & { given: readonly [Of<TypeOf>] }> {
  return new BuiltInputs((c) => {
    const E = environment(c.at("environment"));
    const scope = { ...scopeOf(E), Γ: contextOf(undefined, E) };
    const { a, typing } = new Terms(ndsTyper(language)).program(c, scope, "any", programSize(c));
    return { ...measured(a), given: [typing] };
  });
}

export function narrowerContexts(
  language: Nds,
): BuiltInputs<NarrowerBound<Context, Of<TypeOf>, Of<Sub>>> {
  return new BuiltInputs((c) =>
    narrowerBound(c, ndsTyper(language), (E) => contextOf(undefined, E)),
  );
}

export interface Extended extends AnyInput {
  readonly given: readonly [Of<Res>, Of<Ext>, Of<Ext>];
}

/** A typed result, and two extensions of its store type in turn. */
export function extensions(language: Nds): BuiltInputs<Extended> {
  return new BuiltInputs((c) => {
    const { Σ, objects: typed } = state(c.at("state"), imps, { empty: 0 });
    const { v, A } = anyObject(c, typed);
    const Σʹ = extendedType(c.at("first"), Σ);
    const Σʹʹ = extendedType(c.at("second"), Σʹ);
    const Γ = contextOf();
    const { t_res, t_ext } = by(language);
    return {
      chosen: {},
      programs: [v, Σʹʹ],
      given: [t_res(res(Γ, Σ, v, A)), t_ext(ext(Γ, Σʹ, Σ)), t_ext(ext(Γ, Σʹʹ, Σʹ))],
    };
  });
}

/** As `inductiveRuns` for an object, but the context may give a variable any result. */
export function objectsInAnyContext(language: Nds): BuiltInputs<InductiveRun> {
  return new BuiltInputs((c) => {
    const start = state(c.at("state"), imps, { empty: 0 });
    const S = stacks.of(keysOf(start.S).map((x) => [x, anyObject(c.at(x.text), start.objects).v]));
    const [Γ, s] = [contextOf(S, start.E), shuffledStore(c, start)];
    const program = typedRun(c, language, Γ, start.E, s, { form: "object" });
    const store = program && found(language, comp(Γ, start.Σ, s));
    return (
      program &&
      store && {
        ...program,
        store,
        coherence: new Map(),
        given: [program.typing, program.run, store],
      }
    );
  });
}

export function coresResults(
  language: Nds,
): BuiltInputs<AnyInput & { given: readonly [Of<Cores>] }> {
  return new BuiltInputs((c) => {
    const start = state(c.at("state"), imps, { empty: 0, mayUpdate: admitsUpdate(language) });
    const s = shuffledStore(c, start);
    const { v, A } = c.among("object", start.objects, ({ v: it }) => String(valuesOf(it)[0].value));
    const result = found(
      language,
      cores(contextOf(start.S, start.E), s, v, anyCoresType(c, language, s, v, A)),
    );
    return result && { ...measured(s), given: [result] };
  });
}

export function storeResults(
  language: Nds,
): BuiltInputs<AnyInput & { given: readonly [Of<Res>, Of<Comp>] }> {
  return new BuiltInputs((c) => {
    const start = state(c.at("state"), imps, { empty: 0 });
    const [Γ, s] = [contextOf(start.S, start.E), shuffledStore(c, start)];
    const { v, A } = anyObject(c, start.objects);
    const [result, store] = [
      found(language, res(Γ, start.Σ, v, A)),
      found(language, comp(Γ, start.Σ, s)),
    ];
    return result && store && { ...measured(s), given: [result, store] };
  });
}

export interface NewMethod extends AnyInput {
  readonly given: readonly [Of<Comp>, Of<TypeOf>, Of<Wrap>, ...Of<Res>[]];
  readonly ι: Int;
  readonly coherence: Coherence<Of<Res>>;
}

/** A typed store, and a method that has the type of one of its locations. */
export function newMethods(language: Nds): BuiltInputs<NewMethod> {
  return new BuiltInputs((c) => {
    const start = state(c.at("state"), imps, { empty: 0 });
    const { Σ, S, E } = start;
    const [Γ, s] = [contextOf(S, E), shuffledStore(c, start)];
    const [ι, M] = c.among("location", pairsOf(Σ), ([it]) => String(it.value));
    const [m, body] = new Terms(ndsTyper(language)).method(
      c.at("method"),
      { ...scopeOf(E), Γ },
      LABELS[0],
      ...M.args,
      c.hint(3, 12),
    );
    const [x, b] = m.args;
    const wrapping = found(language, wrap(plus(Γ, isClosed(x)), b, hole(sorts.c)), c.dice("wraps"));
    const store = found(language, comp(Γ, Σ, s));
    const typed = coherence(start, (w, C) => found(language, res(Γ, Σ, w, C)));
    if (!wrapping || !store || !typed) return undefined;
    return {
      ...measured(b, s),
      ι,
      coherence: typed,
      given: [store, body, wrapping, ...typed.values()],
    };
  });
}

/** A clone `w` of `v`, and `s` with it. */
export function cloneIn(s: Store, v: Result): [t: Store, w: Result] {
  const unused = leastUnused(keysOf(s), v.args.length);
  const w = results.of(keysOf(v).map((l, i) => [l, unused[i]]));
  return [copied(stores, s, v, w) ?? s, w];
}
