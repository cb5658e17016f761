/** Inputs for the theorems that relate `imps` and `imps-nds`. Each holds a store of either kind. */

import { type AnyDerivation, hole, inhabits } from "../../src/kernel/index.js";
import * as nds from "../../src/languages/imps-nds/index.js";
import {
  type Environment,
  type Imps,
  type Reduction,
  type ResultTyping,
  type Stack,
  type StackTyping,
  type Store,
  type StoreTyping,
  type Typing,
  closure,
  imps,
  impsTyper,
  leastUnused,
  results,
  sorts,
  stacks,
  stores,
  typesResult,
} from "../../src/languages/imps/index.js";
import { keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import { randomTerm } from "../../src/search/index.js";
import {
  type AnyInput,
  BuiltInputs,
  type Choices,
  type Variants,
} from "../../src/testing/index.js";
import { anyCoresType, shuffledStore } from "./deduction.js";
import { environment, programSize } from "./natural.js";
import { evaluation, every, found, measured, reduction } from "./searching.js";
import { type State, type StateOptions, anyObject, scopeOf, state } from "./states.js";
import { Terms, newVariable } from "./terms.js";
import { LABELS, anyName } from "./types.js";

type Generator<I extends AnyInput> = (language: unknown, variants: Variants) => BuiltInputs<I>;

function inBoth<I extends AnyInput>(
  build: (c: Choices, natural: Imps, deduction: nds.Nds) => I | undefined,
): Generator<I> {
  return (_, variants) =>
    new BuiltInputs((c) => build(c, variants.of(imps), variants.of(nds.impsNds)));
}

export interface Stores extends AnyInput {
  readonly σ: Store;
  readonly s: nds.Store;
}

/** A state, with a store `s ≈ σ` and the derivations that say so. */
function twoStores(
  c: Choices,
  natural: Imps,
  deduction: nds.Nds,
  options?: StateOptions,
): (State & { s: nds.Store; wraps: AnyDerivation[] }) | undefined {
  const start = state(c.at("state"), natural, options);
  const s = shuffledStore(c, start);
  const wraps = every(nds.correspondence(s, start.σ).map((goal) => found(deduction, goal)));
  return wraps && { ...start, s, wraps };
}

// Reduction

export interface RunInOne extends Stores {
  readonly S: Stack;
  readonly run: Reduction | nds.Of<nds.Eval> | nds.Of<nds.EvalB>;
}

export interface RunShape {
  readonly sides: readonly ("imps" | "eval" | "eval_b")[];
  /** The term may have variables that the stack lacks. */
  readonly open?: boolean;
  /** `s` may lack locations of `σ`. */
  readonly smaller?: boolean;
}

export function runsInOne({ sides, open, smaller }: RunShape): Generator<RunInOne> {
  return inBoth((c, natural, deduction) => {
    const start = twoStores(c, natural, deduction);
    if (start === undefined) return undefined;
    const { σ, E, wraps } = start;
    const { a } = new Terms(impsTyper(natural)).program(c, scopeOf(E), "any", programSize(c));
    const s = nds.stores.of(
      pairsOf(start.s).filter(([ι]) => !smaller || !c.chance(`without ${ι.value}`, 30)),
    );
    const side = c.among("side", sides, String);
    // These variables go into the closure body, or with `open`, nowhere.
    const apart = pairsOf(start.S).filter(
      ([x]) => (side === "eval_b" || open) && c.chance(`apart ${x.text}`, 50),
    );
    const S = stacks.of(pairsOf(start.S).filter((pair) => !apart.includes(pair)));
    const Γ = nds.contextOf(S);
    const body = nds.wrapped({ bindings: apart, body: a });
    const runs = {
      imps: () => found(natural, reduction(σ, S, a)),
      eval: () => found(deduction, evaluation(Γ, s, a), c.dice("wraps")),
      eval_b: () =>
        found(
          deduction,
          nds.evalB(Γ, s, body, hole(nds.sorts.s, 1), hole(sorts.v)),
          c.dice("wraps"),
        ),
    };
    const run = runs[side]();
    return (
      run && {
        ...measured(a, σ),
        chosen: { σ, s },
        σ,
        s,
        S,
        run,
        given: [run, ...(smaller ? [] : wraps)],
      }
    );
  });
}

// Typing

export interface TypingInOne extends AnyInput {
  readonly E: Environment;
  readonly Γ: nds.Context;
  readonly given: readonly [Typing | nds.Of<nds.TypeOf>];
}

export const typingsInOne: Generator<TypingInOne> = inBoth((c, natural, deduction) => {
  const E = environment(c.at("environment"));
  const valued = pairsOf(E).filter(([x]) => c.chance(`result of ${x.text}`, 30));
  const Γ = nds.contextOf(stacks.of(valued.map(([x]) => [x, results.empty])), E);
  const { a, typing } = c.chance("in imps-nds", 50)
    ? new Terms(nds.ndsTyper(deduction)).program(c, { ...scopeOf(E), Γ }, "any", programSize(c))
    : new Terms(impsTyper(natural)).program(c, scopeOf(E), "any", programSize(c));
  return { ...measured(a), E, Γ, given: [typing] };
});

// Results

export interface TypedInImps extends Stores {
  readonly side: "imps";
  readonly result: ResultTyping;
  readonly store: StoreTyping;
}

export interface TypedInNds extends Stores {
  readonly side: "nds";
  readonly result: nds.Of<nds.Res>;
  readonly store: nds.Of<nds.Comp>;
  /** For each closure of `σ`, by location, a typing of its stack. */
  readonly stacks: readonly StackTyping[];
}

function typedInImps(
  c: Choices,
  natural: Imps,
  deduction: nds.Nds,
  options: StateOptions,
): TypedInImps | undefined {
  const start = twoStores(c, natural, deduction, { empty: 0, ...options });
  if (start === undefined) return undefined;
  const { Σ, σ, s, storeTyping: store, wraps } = start;
  const { v, A } = anyObject(c, start.objects);
  const result = found(natural, typesResult(Σ, v, A));
  return (
    result && {
      ...measured(σ),
      chosen: { s },
      side: "imps",
      σ,
      s,
      result,
      store,
      given: [result, store, ...wraps],
    }
  );
}

export function resultsInImps(options: StateOptions = {}): Generator<TypedInImps> {
  return inBoth((c, natural, deduction) => typedInImps(c, natural, deduction, options));
}

function typedInNds(
  deduction: nds.Nds,
  { σ, s, result: { conclusion }, store: { premises }, given }: TypedInImps,
): TypedInNds | undefined {
  const [Σ, v, A] = conclusion.args;
  const Γ = nds.contextOf();
  const [result, store] = [
    found(deduction, nds.res(Γ, Σ, v, A)),
    found(deduction, nds.comp(Γ, Σ, s)),
  ];
  const stackTypings = premises.filter(
    (it) => it.rule === "Stack-Empty-Typ" || it.rule === "Stack-Var-Typ",
  );
  if (!result || !store) return undefined;
  return {
    ...measured(σ),
    chosen: { σ },
    side: "nds",
    σ,
    s,
    result,
    store,
    stacks: stackTypings,
    given: [result, store, ...stackTypings, ...given.slice(2)],
  };
}

export const resultsInOne: Generator<TypedInImps | TypedInNds> = inBoth((c, natural, deduction) => {
  const typed = typedInImps(c, natural, deduction, { partial: c.chance("partial", 20) });
  return typed && c.chance("in imps-nds", 50) ? typedInNds(deduction, typed) : typed;
});

/** As `resultsInOne` for `imps-nds`, but the stacks of `σ` may hold any unused result as well. */
export const resultsWithAnyStacks: Generator<TypedInNds> = inBoth((c, natural, deduction) => {
  const inImps = typedInImps(c, natural, deduction, {});
  const typed = inImps && typedInNds(deduction, inImps);
  if (typed === undefined) return undefined;
  const σ = stores.of(
    pairsOf(typed.σ).map(([ι, k]) => {
      const own = c.at(`stack ${ι.value}`);
      if (!own.chance("more", 40)) return [ι, k];
      const [S, m] = k.args;
      const v = results.of([
        [
          anyName(own, "label", LABELS),
          own.among("location", keysOf(typed.σ), ({ value }) => String(value)),
        ],
      ]);
      return [ι, closure(stacks.with(S, newVariable(own, keysOf(S)), v), m)];
    }),
  );
  const wraps = every(nds.correspondence(typed.s, σ).map((goal) => found(deduction, goal)));
  return (
    wraps && {
      ...typed,
      chosen: { σ },
      σ,
      stacks: [],
      given: [typed.result, typed.store, ...wraps],
    }
  );
});

export interface TypedByCores extends Stores {
  readonly result: nds.Of<nds.Cores>;
}

/** `cores` asks nothing of what a result cannot reach, so the store may have any other closure too. */
export const resultsByCores: Generator<TypedByCores> = inBoth((c, natural, deduction) => {
  const start = state(c.at("state"), natural, { empty: 0 });
  const [spare] = leastUnused(keysOf(start.σ), 1);
  const m =
    c.chance("garbage", 20) &&
    randomTerm(sorts.m, 5, [], { dice: c.dice("garbage"), closed: [sorts.x] });
  const σ =
    m && inhabits(m, sorts.m) ? stores.with(start.σ, spare, closure(stacks.empty, m)) : start.σ;
  const s = shuffledStore(c, { σ });
  const wraps = every(nds.correspondence(s, σ).map((goal) => found(deduction, goal)));
  const { v, A } = anyObject(c, start.objects);
  const result = found(
    deduction,
    nds.cores(nds.contextOf(), s, v, anyCoresType(c, deduction, s, v, A)),
  );
  return (
    result && wraps && { ...measured(σ), chosen: { σ }, σ, s, result, given: [result, ...wraps] }
  );
});
