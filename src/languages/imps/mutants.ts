/** Each is one changed rule. Nothing else in vdash knows what any of them does. */
import {
  type Int,
  type Name,
  type Rule,
  equal,
  equals,
  integer,
  metafunction,
  predicate,
} from "../../kernel/index.js";
import { form } from "../../notation/index.js";
import type { Mutant } from "../language.js";
import { keyOutside, keysOf, pairsOf, sizeAt, valueAt, valuesOf } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import { isNew, leastUnused } from "./allocation.js";
import { allocation } from "./reduction.js";
import { okType, typeUnder } from "./store-types.js";
import {
  type Store,
  closure,
  environments,
  family,
  reduces,
  rule,
  stacks,
  stores,
  subtypes,
  types,
  typesResult,
} from "./syntax.js";
import {
  type Obj,
  type Result,
  type Type,
  clone,
  letIn,
  method,
  objectTypes,
  objects,
  results,
  select,
  update,
} from "./terms.js";
import { hasComponentsOf } from "./typing-rules.js";
import { typing } from "./typing.js";
import { ok, okAsPrinted } from "./well-formed.js";

const { allocate, cells, overwrite } = allocation;
const [push, assume] = [stacks.extend, environments.extend];
const [dot, component] = [results.lookup, objectTypes.lookup];

function isDeepSubtype(A: Type, B: Type, isCovariant: boolean): boolean {
  return pairsOf(B).every(([l, Bl]) => {
    const Al = valueAt(A, l);
    return Al && (isCovariant ? isDeepSubtype(Al, Bl, true) : isDeepSubtype(Bl, Al, false));
  });
}

const covariant = predicate<[Type, Type]>({
  tag: "covariant",
  holds: ([A, B]) => isDeepSubtype(A, B, true),
});
const contravariant = predicate<[Type, Type]>({
  tag: "contravariant",
  holds: ([A, B]) => isDeepSubtype(A, B, false),
});
const coversLabels = predicate<[Type, Obj]>({
  tag: "covers",
  holds: ([A, a]) => keyOutside(a, A) === undefined,
});
const isComponent = predicate<[Type, Type]>({
  tag: "component",
  holds: ([B, A]) => valuesOf(A).some((it) => equal(it, B)),
});
const fromZero = metafunction<[Obj], Result>({
  tag: "from zero",
  apply: ([a]) => results.of(keysOf<Name>(a).map((l, i) => [l, integer(BigInt(i))])),
});

const leastNew = metafunction<[Store], Int>({
  tag: "least new",
  apply: ([σ]) => leastUnused(keysOf(σ), 1)[0],
});

export const mutantForms = [
  form(leastNew, "least ι ∉ dom #1"),
  form(covariant, "#1.l <: #2.l for each l of #2"),
  form(contravariant, "#2.l <: #1.l for each l of #2"),
  form(coversLabels, "#1 has the labels lᵢ"),
  form(isComponent, "#1 is a component of #2"),
  form(fromZero, "[lᵢ = i]"),
  form(objectTypes.absent, "#1 ∉ dom #2"),
  form(results.extend, "#1[#2 := #3]"),
];

const subObj = (condition: (A: Type, B: Type) => ReturnType<typeof covariant>): Rule =>
  rule(({ E, A, B }) => ({
    premises: [],
    where: [condition(A, B)],
    conclusion: subtypes(E, A, B),
  }));

const extraLabels = family(sizeAt(1), ({ E, A }, each) => {
  const a = objects.of(each(({ l, x, b }) => [l, method(x, b)]));
  return {
    premises: each(({ l, x, b }) => types(assume(E, x, A), b, component(A, l))),
    where: [coversLabels(A, a)],
    conclusion: types(E, a, A),
  };
});

const anyComponent = rule(({ E, a, l, A, B }) => ({
  premises: [types(E, a, A)],
  where: [isComponent(B, A)],
  conclusion: types(E, select(a, l), B),
}));

const anySelf = rule(({ E, a, l, x, b, A, B }) => ({
  premises: [types(E, a, A), types(assume(E, x, B), b, component(A, l))],
  conclusion: types(E, update(a, l, method(x, b)), A),
}));

const anyBody = rule(({ E, a, l, x, b, A, B, C }) => ({
  premises: [types(E, a, A), types(assume(E, x, A), b, B)],
  where: [equals(component(A, l), C)],
  conclusion: types(E, update(a, l, method(x, b)), A),
}));

const missingLabel = rule(({ E, a, l, x, b, A, B }) => ({
  premises: [types(E, a, A), types(assume(E, x, A), b, B)],
  where: [objectTypes.absent(l, A)],
  conclusion: types(E, update(a, l, method(x, b)), A),
}));
const anyLabelClauses = [...typing["Val-Upd"].shown, ...missingLabel.shown];
const anyLabel: Rule = { shown: anyLabelClauses, clausesFor: () => anyLabelClauses };

const ignoresSelf = rule(({ Σ, v, A }) => ({
  premises: [],
  where: [okType(Σ), equals(A, typeUnder(Σ, v))],
  conclusion: typesResult(Σ, v, A),
}));

const dynamicScope = rule(({ σ, σʹ, σʹʹ, S, Sʹ, a, l, x, b, v, w }) => ({
  premises: [reduces(σ, S, a, v, σʹ), reduces(σʹ, push(S, x, v), b, w, σʹʹ)],
  where: [equals(stores.lookup(σʹ, dot(v, l)), closure(Sʹ, method(x, b))), fresh(x, S)],
  conclusion: reduces(σ, S, select(a, l), w, σʹʹ),
}));

const losesEffects = rule(({ σ, σʹ, σʹʹ, S, Sʹ, a, l, x, b, v, w }) => ({
  premises: [reduces(σ, S, a, v, σʹ), reduces(σʹ, push(Sʹ, x, v), b, w, σʹʹ)],
  where: [equals(stores.lookup(σʹ, dot(v, l)), closure(Sʹ, method(x, b))), fresh(x, Sʹ)],
  conclusion: reduces(σ, S, select(a, l), w, σʹ),
}));

const emptyStack = family(sizeAt(2), ({ σ, S, v }, each) => {
  const a = objects.of(each(({ l, m }) => [l, m]));
  const closures = each(({ l, m }) => stores.entry(dot(v, l), closure(stacks.empty, m)));
  return {
    premises: [],
    where: [ok(σ, S), isNew(v, a, σ)],
    conclusion: reduces(σ, S, a, v, allocate(σ, cells(...closures))),
  };
});

const reusesLocations = family(sizeAt(2), ({ σ, S, v }, each) => {
  const a = objects.of(each(({ l, m }) => [l, m]));
  const closures = each(({ l, m }) => stores.entry(dot(v, l), closure(S, m)));
  return {
    premises: [],
    where: [ok(σ, S), equals(v, fromZero(a))],
    conclusion: reduces(σ, S, a, v, allocate(σ, cells(...closures))),
  };
});

const oldStack = rule(({ σ, σʹ, S, Sʹ, a, l, m, mʹ, v }) => ({
  premises: [reduces(σ, S, a, v, σʹ)],
  where: [equals(stores.lookup(σʹ, dot(v, l)), closure(Sʹ, mʹ))],
  conclusion: reduces(σ, S, update(a, l, m), v, overwrite(σʹ, dot(v, l), closure(Sʹ, m))),
}));

const newLocation = rule(({ σ, σʹ, S, a, l, m, v, ι, ιʹ }) => ({
  premises: [reduces(σ, S, a, v, σʹ)],
  where: [equals(dot(v, l), ι), equals(ιʹ, leastNew(σʹ))],
  conclusion: reduces(
    σ,
    S,
    update(a, l, m),
    results.extend(v, l, ιʹ),
    allocate(σʹ, cells(stores.entry(ιʹ, closure(S, m)))),
  ),
}));

const oldStore = rule(({ σ, σʹ, σʹʹ, S, x, a, b, v, w }) => ({
  premises: [reduces(σ, S, a, v, σʹ), reduces(σ, push(S, x, v), b, w, σʹʹ)],
  where: [fresh(x, S, σ, a)],
  conclusion: reduces(σ, S, letIn(x, a, b), w, σʹʹ),
}));

const sharedLocations = rule(({ σ, σʹ, S, a, v }) => ({
  premises: [reduces(σ, S, a, v, σʹ)],
  conclusion: reduces(σ, S, clone(a), v, σʹ),
}));

const changing =
  (tag: string, name: string) =>
  (id: string, mistake: string, changed: Rule): Mutant => ({
    id: `imps.${id}`,
    mistake: `${name} ${mistake}`,
    rules: { [tag]: { [name]: changed } },
  });
const inSubObj = changing("subtypes", "Sub-Obj");
const inValUpd = changing("types", "Val-Upd");
const [inRedSel, inRedObj, inRedUpd] = ["Red-Sel", "Red-Obj", "Red-Upd"].map((name) =>
  changing("reduces", name),
);

export const mutants: readonly Mutant[] = [
  inSubObj("sub-covariant", "is covariant in components", subObj(covariant)),
  inSubObj("sub-contravariant", "is contravariant in components", subObj(contravariant)),
  inSubObj(
    "sub-reversed",
    "makes the shorter type the subtype",
    subObj((A, B) => hasComponentsOf(B, A)),
  ),
  changing("types", "Val-Obj")("obj-extra-labels", "lets the type have extra labels", extraLabels),
  changing("types", "Val-Sel")(
    "sel-any-component",
    "gives any component, whatever the label",
    anyComponent,
  ),
  inValUpd("upd-any-self", "lets self have any type", anySelf),
  inValUpd("upd-any-body", "lets the body have any type", anyBody),
  inValUpd("upd-missing-label", "accepts a missing label", anyLabel),
  changing("typesResult", "Res-Obj")("res-ignores-self", "ignores Σ₁", ignoresSelf),
  inRedSel("sel-dynamic-scope", "runs the body in the caller's stack", dynamicScope),
  inRedSel("sel-loses-effects", "returns the store from before the body ran", losesEffects),
  inRedObj("obj-empty-stack", "stores the empty stack", emptyStack),
  inRedObj("obj-reuses-locations", "reuses locations, counting from 0", reusesLocations),
  inRedUpd("upd-old-stack", "keeps the stack of the old closure", oldStack),
  changing("reduces", "Red-Let")("let-old-store", "runs the body in the old store", oldStore),
  changing("reduces", "Red-Clone")("clone-shares", "shares the locations", sharedLocations),
  inRedUpd("upd-new-location", "writes to a new location", newLocation),
  { id: "imps.ok-rejects-cycles", mistake: "ok(σ, S) rejects cycles", overrides: [okAsPrinted] },
];
