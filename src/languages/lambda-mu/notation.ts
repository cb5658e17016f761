import { type Term, equal, freeNames } from "../../kernel/index.js";
import { Notation, explained, form, list, sugar } from "../../notation/index.js";
import { hasKey } from "../shared/maps.js";
import { fresh, isClosed } from "../shared/variables.js";
import { isUnused } from "./machines.js";
import { upTo } from "./mutants.js";
import { readBack, unresolvedIn } from "./read-back.js";
import { isVisible, seeing } from "./safety.js";
import * as syntax from "./syntax.js";
import { wellFormed } from "./well-formed.js";

const { x, a, t, c, L, M, K, S, σ, V, W, P, A, Γ, Δ } = syntax.sorts;
const { environments, labels, visibleAt, contexts, labelContexts } = syntax;

const APPLICATION = 1;
const PREFIX = { lastOperandUpTo: APPLICATION };
const MAP = { separator: ",", brackets: ["{", "}"], emptySign: "read" } as const;
const CONTEXT = {
  separator: ",",
  optionalBrackets: [
    ["(", ")"],
    ["{", "}"],
  ],
  onRepeat: "a binder that shadows a name replaces its entry, or takes a new name in the premise",
} as const;

/** Sugar that is written as nothing. */
const leftOut = <T extends Term>(empty: T): Parameters<typeof sugar<T, []>>[2] => ({
  sorts: [],
  expand: () => empty,
  contract: (term) => (equal(term, empty) ? [] : undefined),
});

const terms = [
  form(syntax.abs, "λ#1. #2", PREFIX),
  form(syntax.app, "#1 #2", { level: APPLICATION, groups: "left" }),
  form(syntax.catchAt, "catch #1 #2", PREFIX),
  form(syntax.throwTo, "throw #1 #2", PREFIX),
  form(syntax.getContext, "«get-context» #1 #2", PREFIX),
  form(syntax.setContext, "«set-context» #1 #2", PREFIX),
  explained(
    wellFormed,
    "#1 well formed",
    () =>
      "it mixes two machines: `catch` and `throw` go with labels that save a stack, and `get-context` and `set-context` with labels that save a pair",
  ),
];

const machines = [
  form(syntax.closure, "⟨#1, #2, #3⟩"),
  form(syntax.coroutine, "(#1, #2)"),
  form(syntax.emptyStack, "()"),
  form(syntax.push, "#1 «::» #2"),
  form(syntax.state, "[#1, #2, #3, #4]"),
  form(environments.entry, "#1 ↦ #2"),
  form(labels.entry, "#1 ↦ #2"),
  list(L, MAP),
  list(M, MAP),
  form(syntax.steps, "#1 → #2"),
  form(syntax.reaches, "#1 →* #2"),
  form(syntax.evaluates, "#1 ⇓ #2"),

  form(environments.lookup, "#1(#2)", { otherwise: "#2 has no value in the environment" }),
  form(environments.extend, "#1 + {#2 ↦ #3}"),
  form(labels.lookup, "#1(#2)", { otherwise: "nothing is saved at the label #2" }),
  form(labels.extend, "#1 + {#2 ↦ #3}"),
  form(labels.absent, "#1 ∉ dom #2", { otherwise: "#1 is a label already: rename the binder" }),
  form(upTo, "#1 up to #2"),
  explained(isUnused, "#1 unused in #2, #3", ([y, environment], show) => {
    const where = hasKey(environment, y) ? "the environment" : "an environment that a label saves";
    return `${show(y)} has a value in ${where}: rename the binder`;
  }),
  explained(isClosed, "#1 closed", ([term], show) => `${show(freeNames(term)[0])} is free`),
  explained(readBack, "readback #1", ([closure], show) => {
    const culprit = unresolvedIn(closure);
    return culprit && `${show(culprit)} has no value and no visible binder`;
  }),
];

const safety = [
  list(V, { separator: ",", brackets: ["[", "]"], emptySign: "read", mayRepeat: () => true }),
  form(visibleAt.entry, "#1 ↦ #2"),
  list(W, MAP),
  form(syntax.view, "#1; #2"),
  sugar(syntax.views, "", leftOut(syntax.emptyView)),
  ...["#1", "#1;"].map((template) =>
    sugar(syntax.views, template, {
      sorts: [V],
      expand: (only: syntax.Visible) => syntax.view(only, visibleAt.empty),
    }),
  ),
  form(syntax.safe, "#1 ⊢ #2 safe"),

  form(isVisible, "#1 ∈ #2", { otherwise: "#1 is not among the visible variables #2" }),
  form(seeing, "#1, #2"),
  form(fresh, "#1 ∉ #2, #3", { otherwise: "#1 is visible here or at a label: rename the binder" }),
  form(visibleAt.lookup, "#1(#2)", { otherwise: "the label #2 is not bound" }),
  form(visibleAt.extend, "#1 + {#2 ↦ #3}"),
];

const typing = [
  form(syntax.arrow, "#1 → #2", { level: 1, groups: "right" }),
  form(contexts.entry, "#1 : #2"),
  form(labelContexts.entry, "#1 : #2"),
  list(Γ, CONTEXT),
  list(Δ, CONTEXT),
  form(syntax.sides, "#1; #2"),
  sugar(syntax.bothSides, "", leftOut(syntax.emptySides)),
  sugar(syntax.bothSides, "#1", {
    sorts: [Γ],
    expand: (only: syntax.Context) => syntax.sides(only, labelContexts.empty),
  }),
  form(syntax.types, "#1 ⊢ #2 : #3"),

  form(contexts.lookup, "#1(#2)", { otherwise: "#2 is not in the context" }),
  form(contexts.extend, "#1, #2 : #3"),
  form(labelContexts.lookup, "#1(#2)", { otherwise: "#2 is not in the context of labels" }),
  form(labelContexts.extend, "#1, #2 : #3"),
];

export const notation = new Notation(
  {
    word: /[gs]et-context(?![A-Za-z0-9_'])|[A-Za-zαβγδ][A-Za-z0-9_']*/,
    symbols: [
      ...["get-context", "set-context"].map((symbol) => ({
        symbol,
        ascii: [symbol],
        latex: `\\textsf{${symbol}}`,
      })),
      { symbol: "::", ascii: ["::"], latex: "\\mathbin{::}" },
    ],
    sorts: [t, σ, c, L, M, K, S, V, W, A, Γ, Δ, x, a, P],
    forms: [...terms, ...machines, ...safety, ...typing],
    notes: [
      "Application groups to the left, and the `→` of types to the right. `λ` and the four operators reach as far right as they can, and need no parentheses as a last argument.",
      "`catch a` and `get-context a` bind the label `a`. Labels and variables are separate name spaces. A judgment that mixes `catch` or `throw` with `get-context` or `set-context` has no derivation.",
      "Krivine's machine is Var, Abs and App. De Groote's adds Catch and Throw. The coroutine machine adds Get and Set instead.",
      "`x unused in L, M` says that `x` is a key neither of `L` nor of an environment saved in `M`. A step may rename the binder that it consumes. Keys are compared as they are written.",
      "`readback c` is the term of `c` with the values of its variables put in. A `throw a u` to a saved stack becomes `throw top (u u1 … un)`, with the terms of that stack. `set-context` is alike, but reads `u` in the environment of its label.",
      "`x ∉ V, W` says that `x` is in neither `V` nor any `W(a)`. In `Γ`, `Δ` and `W`, a new entry replaces one of the same name. Two empty contexts are left out.",
    ],
  },
  syntax.relations,
);
