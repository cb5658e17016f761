/** Random typed stores and stacks. Any closure may point to any object, so cycles are common. */
import { type Int, type Name, by, integer, objection } from "../../src/kernel/index.js";
import {
  type Closure,
  type Environment,
  type Imps,
  type Result,
  type Stack,
  type StackTyping,
  type Store,
  type StoreType,
  type StoreTyping,
  type Type,
  type Typing,
  closure,
  environments,
  impsTyper,
  methodType,
  objectTypes,
  results,
  stacks,
  storeTypes,
  stores,
  typesResult,
  typesStack,
  typesStore,
} from "../../src/languages/imps/index.js";
import { at, hasKey, keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import type { Choices } from "../../src/testing/index.js";
import { type Scope, Terms, nearMiss, newVariable } from "./terms.js";
import { LABELS, narrowed, typeWithMethods } from "./types.js";

export interface State {
  readonly Σ: StoreType;
  readonly σ: Store;
  readonly S: Stack;
  readonly E: Environment;
  readonly storeTyping: StoreTyping;
  readonly stackTyping: StackTyping;
  /** The results that `Σ` types. */
  readonly objects: readonly TypedResult[];
}

export interface TypedResult {
  readonly v: Result;
  readonly A: Type;
}

export interface StateOptions {
  /** The chance that it is the empty state. */
  readonly empty?: number;
  readonly mayUpdate?: boolean;
  /** The store may lack some locations of its type. */
  readonly partial?: boolean;
}

/** The chance of each object of a store, of each variable of its stack, and of a closure's stack. */
const OBJECTS = [100, 55, 25];
const STACK = [90, 70, 40];
const CLOSURE_STACK = [45, 25];

export function state(
  c: Choices,
  language: Imps,
  { empty = 35, mayUpdate = true, partial = false }: StateOptions = {},
): State {
  const isEmpty = empty > 0 && !c.chance("store", 100 - empty);
  const objects = OBJECTS.flatMap((chance, n) =>
    !isEmpty && (n === 0 || c.chance(`object ${n}`, chance))
      ? [object(c.at(`object ${n}`), n)]
      : [],
  );
  const cells = objects.flatMap(({ v, A }) => pairsOf(v).map(([l, ι]) => ({ ι, l, A })));
  const Σ = storeTypes.of(cells.map(({ ι, l, A }) => [ι, methodType(A, at(A, l))]));

  const terms = new Terms(impsTyper(language), mayUpdate);
  const closures: [Int, Closure][] = [];
  const premises: (StackTyping | Typing)[] = [];
  for (const { ι, l, A } of cells) {
    const own = c.at(`location ${ι.value}`);
    if (partial && own.chance("left out", 30)) continue;
    const typing = stack(own.at("stack"), language, Σ, objects, CLOSURE_STACK);
    const [, S, E] = typing.conclusion.args;
    const [m, body] = terms.method(own, scopeOf(E), l, A, at(A, l), own.hint(1, 6));
    closures.push([ι, closure(S, m)]);
    premises.push(typing, body);
  }
  const σ = stores.of(closures);
  const storeTyping = by(language)["Store-Typing"](typesStore(Σ, σ), ...premises);
  const stackTyping = stack(c.at("stack"), language, Σ, objects, isEmpty ? [] : STACK);
  const [, S, E] = stackTyping.conclusion.args;
  return { Σ, σ, S, E, storeTyping, stackTyping, objects };
}

export function scopeOf(E: Environment): Scope<Environment> {
  return { Γ: E, variables: pairsOf(E), defining: [] };
}

export function anyObject(c: Choices, objects: readonly TypedResult[]): TypedResult {
  const options = [...objects, { v: results.empty, A: objectTypes.empty }];
  return c.among(
    "object",
    options,
    ({ v }) => String(v.args.at(0)?.args[1].value),
    ({ v }) => (v.args.length > 0 ? 8 : 1),
  );
}

/** Each label of each object has a location of its own, which leaves gaps for a run to fill. */
function object(c: Choices, n: number): TypedResult {
  const A = typeWithMethods(c.at("type", "type"));
  const location = (l: Name): Int => integer(BigInt(n * LABELS.length + LABELS.indexOf(l)));
  return { A, v: results.of(LABELS.filter((l) => hasKey(A, l)).map((l) => [l, location(l)])) };
}

function stack(
  c: Choices,
  language: Imps,
  Σ: StoreType,
  objects: readonly TypedResult[],
  chances: readonly number[],
): StackTyping {
  const rules = by(language);
  let typing: StackTyping = rules["Stack-Empty-Typ"](
    typesStack(Σ, stacks.empty, environments.empty),
  );
  for (const [n, chance] of chances.entries()) {
    if (!c.chance(`variable ${n}`, chance)) continue;
    const own = c.at(`variable ${n}`);
    const whole = anyObject(own, objects);
    const part = (near: Choices): TypedResult => {
      const A = narrowed(near, whole.A);
      return { A, v: results.of(pairsOf(whole.v).filter(([l]) => hasKey(A, l))) };
    };
    const fits = ({ v, A }: TypedResult): boolean =>
      objection(language, "Res-Obj", typesResult(Σ, v, A), []) === undefined;
    const { v, A } = nearMiss(own, whole, part, fits);
    const [, S, E]: readonly [StoreType, Stack, Environment] = typing.conclusion.args;
    const x = newVariable(own, keysOf(S));
    const goal = typesStack(Σ, stacks.with(S, x, v), environments.with(E, x, A));
    typing = rules["Stack-Var-Typ"](goal, typing, rules["Res-Obj"](typesResult(Σ, v, A)));
  }
  return typing;
}
