/** Finds a store type that is not wholly given. The rules then derive the judgment under it. */
import {
  type Int,
  type Judgment,
  type Name,
  type RuleSystem,
  type Term,
  equal,
  freeNames,
  freshName,
  mapArgs,
  name,
} from "../../../kernel/index.js";
import { GaveUp, type Tactic } from "../../../search/index.js";
import { pairsOf, valuesOf } from "../../shared/maps.js";
import {
  type Expr,
  type Result,
  type StoreType,
  locationsIn,
  methodType,
  objectTypes,
  storeTypes,
  termSorts,
} from "../terms.js";
import type { Constraints, TypeNode } from "./constraints.js";
import { type Inference, type Scope, within } from "./inference.js";

/** A closure of either presentation: its variables, outermost first, and its body. */
export interface Unpacked {
  readonly variables: readonly (readonly [Name, Result | "self"])[];
  readonly body: Expr;
}

/** A goal about a store type, taken apart. */
export interface StoreGoal<C extends Term> {
  readonly inference: Inference<C>;
  readonly scope: Scope;
  readonly closures: readonly (readonly [Int, Unpacked])[];
}

type Entries = Map<bigint, { ι: Int; self: TypeNode; returned: TypeNode }>;

/** `place` is that of the store type in the goal. */
export function inferStoreType<C extends Term>(
  place: number,
  read: (goal: Judgment, system: RuleSystem) => StoreGoal<C> | undefined,
): Tactic {
  return function* (goal, tools) {
    const parts = read(goal, tools.system);
    if (parts === undefined) return;
    const { inference, scope, closures } = parts;
    const { constraints } = inference;
    const entries = entriesFor(goal.args[place], goal, constraints);
    const entryAt = (ι: Int): { self: TypeNode; returned: TypeNode } => {
      const entry = entries.get(ι.value);
      if (entry === undefined) {
        constraints.fail(() => `location ${ι.value} is not in the store type`);
      }
      return entry ?? { self: constraints.unknown(), returned: constraints.unknown() };
    };
    const typeOf = (v: Result): TypeNode => {
      const record = constraints.record(
        v,
        pairsOf(v).map(([l, ι]) => [l, entryAt(ι).returned]),
      );
      for (const ι of valuesOf(v)) constraints.equate(entryAt(ι).self, record);
      return record;
    };
    for (const [ι, { variables, body }] of closures) {
      const { self, returned } = entryAt(ι);
      const inner = variables.reduce(
        (outer, [x, v]) => within(outer, x, v === "self" ? self : typeOf(v)),
        scope,
      );
      inference.check(body, returned, inner);
    }

    const clash = constraints.solve();
    if (clash !== undefined) return tools.stuck(clash);
    const Σ = solved(entries, constraints);
    const derivation = tools.answer(mapArgs(goal, (arg, i) => (i === place ? Σ : arg)));
    if (derivation !== undefined) yield derivation;
  };
}

/** A `?` for the whole gets an entry for each location that the goal mentions. */
function entriesFor(Σ: Term, goal: Term, constraints: Constraints): Entries {
  const entries: Entries = new Map();
  if (Σ.kind !== "node") {
    for (const ι of locationsIn(goal).sort((a, b) => Number(a.value - b.value))) {
      entries.set(ι.value, { ι, self: constraints.unknown(), returned: constraints.unknown() });
    }
    return entries;
  }
  for (const entry of Σ.args) {
    const [ι, M] = entry.kind === "node" ? entry.args : [entry];
    if (ι.kind !== "int") throw new GaveUp("a `?` can stand for a type, but not for a location");
    const [self, returned] =
      M.kind === "node"
        ? M.args.map((A) => constraints.given(A))
        : [constraints.unknown(), constraints.unknown()];
    entries.set(ι.value, { ι, self, returned });
  }
  return entries;
}

function solved(entries: Entries, constraints: Constraints): StoreType {
  return storeTypes.of(
    [...entries.values()].map(({ ι, self, returned }) => {
      const [A, B] = [constraints.solution(self), constraints.solution(returned)];
      if (constraints.isRecord(self) || valuesOf(A).some((it) => equal(it, B))) {
        return [ι, methodType(A, B)];
      }
      // No result names this location, so a label of its own harms nothing, and makes ok(Σ) hold.
      const l = freshName(name(termSorts.l, "l"), freeNames(A));
      return [ι, methodType(objectTypes.with(A, l, B), B)];
    }),
  );
}
