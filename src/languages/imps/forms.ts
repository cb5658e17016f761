/** How both presentations write terms, types, results and stores, and why their conditions fail. */
import {
  type Int,
  type Node,
  type Term,
  collection,
  freeNames,
  freshName,
  name,
  operator,
} from "../../kernel/index.js";
import {
  type NotationTable,
  type Show,
  explained,
  form,
  list,
  sugar,
} from "../../notation/index.js";
import {
  type FiniteMap,
  type MapKit,
  at,
  hasKey,
  keyNotKept,
  keyOutside,
  valueAt,
  valuesOf,
} from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import {
  type Allocation,
  type AnyStore,
  type Labelled,
  domain,
  domainWithin,
  isNew,
  locationList,
} from "./allocation.js";
import * as storeTypes from "./store-types.js";
import * as terms from "./terms.js";
import { hasComponentsOf, hasLabelsOf } from "./typing-rules.js";

const { a, x } = terms.termSorts;
const { objects, objectTypes, results } = terms;

type Sequence = Node<"sequence", readonly terms.Expr[]>;
const sequence = collection("as", "a term", operator<Sequence>("sequence"), a);

function andThen(first: terms.Expr, rest: terms.Expr): terms.Expr {
  return terms.letIn(freshName(name(x, "_"), freeNames(rest)), first, rest);
}

const SQUARE = { separator: ",", brackets: ["[", "]"] } as const;
const CURLY = { separator: ",", brackets: ["{", "}"], emptySign: "read" } as const;
export const ROUND = {
  separator: ",",
  brackets: ["(", ")"],
  emptySign: "printed",
  bareBefore: "⊢",
} as const;

export const lexicon = {
  word: /[A-Za-z_][A-Za-z0-9_']*/,
  // `{}` is the empty store here, so the empty stack cannot be spelt that way.
  symbols: [{ symbol: "∅", ascii: ["()"], latex: "\\emptyset" }],
} satisfies Partial<NotationTable>;

export const sharedNotes = [
  "The body of a `let` or of a method reaches as far right as it can. `(a; b)` is `let z = a in b`, for a `z` that is not free in `b`.",
  "Objects, types, results and stores are unordered. A result has no location twice.",
  "A rule with `ᵢ` has that premise or condition for each i: labels in the order written, locations in increasing order.",
  "A premise may give a bound variable any fresh name: one that the conclusion neither declares nor has free.",
  "`v new for σ` says that `v` has the labels of the object, at locations that `σ` lacks.",
];

const lacksLocation = (what: string, ι: Int | undefined): string | undefined =>
  ι && `location ${ι.value} is not in the ${what}`;

function otherLabels(A: Labelled, like: Labelled, show: Show): string | undefined {
  const [missing, extra] = [keyOutside(like, A), keyOutside(A, like)];
  if (missing) return `${show(A)} lacks the label ${show(missing)}`;
  return extra && `${show(A)} has the label ${show(extra)}, which ${show(like)} lacks`;
}

/** Why `larger` does not keep an entry of `map`. */
function notKept(
  what: string,
  larger: FiniteMap<Term, Term>,
  map: FiniteMap<Term, Term>,
  show: Show,
): string | undefined {
  const key = keyNotKept(map, larger);
  if (key === undefined) return undefined;
  const found = valueAt(larger, key);
  if (found === undefined) return `${what} ${show(key)} is missing from ${show(larger)}`;
  return `${what} ${show(key)} has type ${show(found)} on the left and ${show(at(map, key))} on the right, and they must be equal`;
}

export const termForms: NotationTable["forms"] = [
  form(terms.method, "ς(#1) #2"),
  form(objects.entry, "#1 = #2"),
  list(objects.sort, SQUARE),
  form(terms.select, "#1.#2", { level: 1, groups: "left" }),
  form(terms.update, "#1.#2 ← #3", { level: 0 }),
  form(terms.clone, "clone(#1)"),
  form(terms.letIn, "let #1 = #2 in #3", { lastOperandUpTo: 0 }),
  sugar(a, "(#1)", {
    sorts: [sequence],
    expand: ({ args }: Sequence) => args.reduceRight((rest, first) => andThen(first, rest)),
  }),
  list(sequence, { separator: ";", nonEmpty: true }),

  form(objectTypes.entry, "#1 : #2"),
  list(objectTypes.sort, SQUARE),
  form(results.entry, "#1 = #2"),
  list(results.sort, {
    ...SQUARE,
    onRepeat: "no two methods of a result share a label or a location",
  }),
  form(terms.methodType, "#1 ⇒ #2"),
  form(terms.storeTypes.entry, "#1 ↦ #2"),
  list(terms.storeTypes.sort, CURLY),

  form(fresh, "#1 fresh", { otherwise: "#1 is in use already" }),
  form(results.lookup, "#1.#2", { otherwise: "the result #1 has no method #2" }),
  form(objectTypes.lookup, "#1.#2", { otherwise: "the type #1 has no method #2" }),
  explained(hasComponentsOf, "#1.l = #2.l for each l of #2", ([A, B], show) =>
    notKept("method", A, B, show),
  ),
  explained(hasLabelsOf, "#1 has exactly the labels lᵢ", ([A, like], show) =>
    otherLabels(A, like, show),
  ),
  explained(isNew, "#1 new for #3", ([v, like, σ], show) => {
    const used = valuesOf(v).find((ι) => hasKey(σ, ι));
    return used ? `location ${used.value} is in the store already` : otherLabels(v, like, show);
  }),
  form(domain, "dom #1"),
  list(locationList, CURLY),
  explained(domainWithin, "dom #1 ⊆ dom #2", ([σ, Σ]) =>
    lacksLocation("store type", keyOutside(σ, Σ)),
  ),

  form(storeTypes.selfType, "#1₁(#2)", { otherwise: "location #2 is not in the store type" }),
  form(storeTypes.returnType, "#1₂(#2)", { otherwise: "location #2 is not in the store type" }),
  explained(storeTypes.typeUnder, "[lᵢ : #1₂(#2.lᵢ)]", ([Σ, v]) =>
    lacksLocation("store type", outside(v, Σ)),
  ),
  explained(storeTypes.hasSelfType, "#1₁(#2.lᵢ) = #3", ([Σ, v, A], show) => {
    const ι = storeTypes.locationWithOtherSelf(Σ, v, A);
    const self = ι && valueAt(Σ, ι)?.args[0];
    if (self === undefined) return lacksLocation("store type", ι);
    return `location ${ι?.value} holds a method whose self type is ${show(self)}, not ${show(A)}`;
  }),
  explained(storeTypes.okType, "ok(#1)", ([Σ], show) => {
    const ι = storeTypes.illFormedLocation(Σ);
    if (ι === undefined) return undefined;
    const [A, B] = at(Σ, ι).args;
    return `location ${ι.value} returns ${show(B)}, which is no component of its self type ${show(A)}`;
  }),
  explained(storeTypes.keeps, "#1(ι) = #2(ι) for each ι of #2", ([Σʹ, Σ], show) =>
    notKept("location", Σʹ, Σ, show),
  ),
];

function outside(v: terms.Result, σ: AnyStore): Int | undefined {
  return valuesOf(v).find((ι) => !hasKey(σ, ι));
}

export function storeForms<K extends Term, Tag extends string>(
  stores: MapKit<Int, K, Tag>,
  { allocate, cellList, copy, overwrite }: Allocation<K, FiniteMap<Int, K, Tag>>,
): NotationTable["forms"] {
  return [
    form(stores.entry, "#1 ↦ #2"),
    list(stores.sort, CURLY),
    list(cellList, { separator: "," }),
    form(stores.lookup, "#1(#2)", { otherwise: "location #2 is not in the store" }),
    form(allocate, "(#1, #2)"),
    form(overwrite, "#1[#2 := #3]", { otherwise: "location #2 is not in the store" }),
    explained(
      copy,
      "(#1, #3.lᵢ ↦ #1(#2.lᵢ))",
      ([σ, v, w], show) => lacksLocation("store", outside(v, σ)) ?? otherLabels(w, v, show),
    ),
  ];
}
