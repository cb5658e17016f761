import { describe, expect, it } from "vitest";
import { answer } from "../src/checking/index.js";
import { lambdaMu, sorts } from "../src/languages/lambda-mu/index.js";
import { derive } from "../src/library.js";
import { left, right, speaking, vdash } from "./helpers.js";

const { check, judgment, show, term } = speaking(lambdaMu);
const [c, d] = ["⟨λy. y, {}, {}⟩", "⟨λz. z z, {}, {}⟩"];
const output = (query) => show(right(answer(lambdaMu, query)).conclusion.args.at(-1));
const verdictOf = (text) => check(text).verdict;

it.each([
  ["catch a f λx. throw a x y", "catch a (f (λx. throw a (x y)))"],
  ["get-context α \\x. set-context α x y z", "get-context b (λx. (set-context b ((x y) z)))"],
])("reads %s", (text, bracketed) => {
  expect(verdictOf(`[${text}, {}, {}, ()] ->* [${bracketed}, {}, {}, ()] by Refl`)).toBe("valid");
  expect(show(term(show(term(text, sorts.t)), sorts.t))).toBe(show(term(text, sorts.t)));
});

describe("a transition", () => {
  const [L, Lʹ] = [`{x ↦ ${c}}`, `{w ↦ ${d}}`];
  /** Each is a rule, a state, its successor, and near misses. */
  const transitions = [
    [
      "Var",
      `[x, {x ↦ ⟨w, ${Lʹ}, {b ↦ ()}⟩}, {a ↦ ()}, ${c} :: ()]`,
      `[w, ${Lʹ}, {b ↦ ()}, ${c} :: ()]`,
      `[w, ${Lʹ}, {a ↦ ()}, ${c} :: ()]`,
      `[w, {x ↦ ⟨w, ${Lʹ}, {b ↦ ()}⟩}, {b ↦ ()}, ${c} :: ()]`,
      `[w, ${Lʹ}, {b ↦ ()}, ()]`,
    ],
    [
      "Abs",
      `[λx. x w, ${L}, {}, ${d} :: ()]`,
      `[x' w, {x ↦ ${c}, x' ↦ ${d}}, {}, ()]`,
      `[x w, {x ↦ ${d}}, {}, ()]`,
      `[w w, {x ↦ ${c}, w ↦ ${d}}, {}, ()]`,
      `[x w, {x ↦ ${c}, x' ↦ ${d}}, {}, ()]`,
    ],
    [
      "Abs",
      `[λx. x, {}, {a ↦ (${L}, ())}, ${d} :: ()]`,
      `[x', {x' ↦ ${d}}, {a ↦ (${L}, ())}, ()]`,
      `[x, {x ↦ ${d}}, {a ↦ (${L}, ())}, ()]`,
    ],
    [
      "App",
      `[x w, ${L}, {a ↦ ()}, ${d} :: ()]`,
      `[x, ${L}, {a ↦ ()}, ⟨w, ${L}, {a ↦ ()}⟩ :: ${d} :: ()]`,
      `[x, ${L}, {a ↦ ()}, ⟨w, ${L}, {}⟩ :: ${d} :: ()]`,
      `[x, ${L}, {a ↦ ()}, ${d} :: ⟨w, ${L}, {a ↦ ()}⟩ :: ()]`,
    ],
    [
      "Catch",
      `[catch a throw a x, {}, {a ↦ ()}, ${c} :: ()]`,
      `[throw a' x, {}, {a ↦ (), a' ↦ ${c} :: ()}, ${c} :: ()]`,
      `[throw a x, {}, {a ↦ ${c} :: ()}, ${c} :: ()]`,
      `[throw a' x, {}, {a ↦ (), a' ↦ ${c} :: ()}, ()]`,
    ],
    [
      "Throw",
      `[throw a x, ${L}, {a ↦ ${c} :: ()}, ${d} :: ()]`,
      `[x, ${L}, {a ↦ ${c} :: ()}, ${c} :: ()]`,
      `[x, ${L}, {a ↦ ${c} :: ()}, ${d} :: ()]`,
      `[x, {}, {a ↦ ${c} :: ()}, ${c} :: ()]`,
    ],
    [
      "Get",
      `[get-context a x, ${L}, {}, ${d} :: ()]`,
      `[x, ${L}, {a ↦ (${L}, ${d} :: ())}, ${d} :: ()]`,
      `[x, ${L}, {a ↦ ({}, ${d} :: ())}, ${d} :: ()]`,
      `[x, ${L}, {a ↦ ${d} :: ()}, ${d} :: ()]`,
    ],
    [
      "Set",
      `[set-context a x, ${L}, {a ↦ (${Lʹ}, ()), b ↦ ({}, ())}, ${d} :: ()]`,
      `[x, ${Lʹ}, {a ↦ (${Lʹ}, ()), b ↦ ({}, ())}, ()]`,
      `[x, ${L}, {a ↦ (${Lʹ}, ()), b ↦ ({}, ())}, ()]`,
      `[x, ${Lʹ}, {a ↦ (${Lʹ}, ())}, ()]`,
    ],
  ];

  it.each(transitions)("by %s from %s", (rule, from, to, ...misses) => {
    expect(output(`${from} → ?`)).toBe(to);
    expect(verdictOf(`${from} → ${to} by ${rule}`)).toBe("valid");
    for (const miss of misses) {
      expect(verdictOf(`${from} → ${miss} by ${rule}`), miss).toBe("wrong");
      expect(left(derive("lambda-mu", `${from} → ${miss}`)).kind, miss).toBe("not-derivable");
    }
  });

  it("gives its binder the name that the goal has for it", () => {
    const start = "[catch a (λx. λx. throw a x) (λy. y) (λy. y), {}, {}, ()]";
    const saved = "⟨λy. y, {}, {k ↦ ()}⟩";
    const end = (x, y) => `[${y}, {${x} ↦ ${saved}, q ↦ ${saved}}, {k ↦ ()}, ()]`;
    expect(output(`${start} →* ${end("p", "q")}`)).toBe(end("p", "q"));
    expect(left(derive("lambda-mu", `${start} →* ${end("p", "r")}`)).kind).toBe("not-derivable");
  });
});

it.each([
  ["(λx. λy. x) (λz. z) ((λw. w w) (λw. w w))", "λz. z"],
  ["(λx. λy. x x) (λz. z)", "λy. (λz. z) (λz. z)"],
  ["(λx. λx. x) (λz. z z)", "λx'. x'"],
  ["(catch a λx. λy. throw a x) (λz. z)", "λy. throw top (λz. z) (λz. z)"],
  ["catch a λx. catch top throw a throw top x", "λx. catch top' throw top throw top' x"],
  ["(λx. get-context a λy. set-context a x) (λz. z)", "λy. set-context top λz. z"],
  [
    "get-context a λy. get-context b set-context a set-context b y",
    "λy. get-context b set-context top set-context b y",
  ],
])("reads back the result of %s", (t, v) => {
  expect(output(`${t} ⇓ ?`)).toBe(v);
});

it.each([
  ["(get-context a λx. set-context a x) (λy. y) ⇓ ?", "`x` has no value in the environment"],
  ["(λx. (get-context a λx. set-context a x) (λy. λz. z)) (λy. λz. y) ⇓ ?", "`x'` has no value"],
  ["get-context a λx. set-context a x ⇓ ?", "`x` has no value and no visible binder"],
  ["λy. get-context a λx. set-context a x ⇓ ?", "`x` has no value and no visible binder"],
  ["(λx. λy. y) z ⇓ ?", "`z` is free"],
  ["throw top λx. x ⇓ ?", "`top` is free"],
  ["catch a set-context a λx. x ⇓ ?", "mixes two machines"],
  ["⊢ get-context a throw a λx. x safe", "mixes two machines"],
  ["⊢ catch a set-context a λx. x : ?", "mixes two machines"],
  ["[catch b x, {}, {a ↦ ({}, ())}, ()] → ?", "mixes two machines"],
  ["⊢ λx. catch a λx. throw a x safe", "`x'` is not among the visible variables `[x]`"],
  ["⊢ λa. throw a a safe", "the label `a` is not bound"],
  ["⊢ λx. x x : ?", "only an infinite term"],
  ["⊢ λx. x : A → B", "gives `A` where `B` is needed"],
  ["x : A; a : B ⊢ throw a x : A", "gives `A` where `B` is needed"],
])("says why %s is not derivable", (query, reason) => {
  const { kind, message } = left(derive("lambda-mu", query));
  expect(kind).toBe("not-derivable");
  expect(message).toContain(reason);
});

it.each([
  ["⊢ λf. catch a f (λx. throw a x) : ?", "((P1 → P2) → P1) → P1"],
  ["⊢ λf. get-context a f (λx. set-context a x) : ?", "((P1 → P2) → P1) → P1"],
  ["⊢ λa. catch a throw a a : ?", "P1 → P1"],
  ["x : P1 ⊢ λy. x : ?", "P2 → P1"],
])("infers %s", (query, type) => {
  expect(output(query)).toBe(type);
});

it.each([
  ["valid", "[y]; {} ⊢ λx. x safe by Safe-Abs { [z, y]; {} ⊢ z safe by Safe-Var }"],
  ["wrong", "⊢ λx. y safe by Safe-Abs { [y]; {} ⊢ y safe by Safe-Var }"],
  ["wrong", "⊢ λx. x safe by Safe-Abs { [x, y]; {} ⊢ x safe by Safe-Var }"],
  ["wrong", "[]; {a ↦ [x]} ⊢ λx. x safe by Safe-Abs { [x]; {a ↦ [x]} ⊢ x safe by Safe-Var }"],
  ["wrong", "[x]; {a ↦ []} ⊢ throw a x safe by Safe-Throw { [x]; {a ↦ []} ⊢ x safe by Safe-Var }"],
  ["valid", "[x]; {a ↦ []} ⊢ catch a x safe by Safe-Catch { [x]; {a ↦ [x]} ⊢ x safe by Safe-Var }"],
  [
    "wrong",
    "[x]; {a ↦ []} ⊢ catch b throw a x safe by Safe-Catch { [x]; {a ↦ [x]} ⊢ throw a x safe by ? }",
  ],
  ["valid", "x : A ⊢ λx. x : B → B by T-Abs { x : B ⊢ x : B by T-Id }"],
  ["wrong", "y : A ⊢ λx. y : B → B by T-Abs { y : B ⊢ y : B by T-Id }"],
  ["wrong", "x : A ⊢ catch a x : B by T-Catch { x : A; a : B ⊢ x : A by T-Id }"],
  ["wrong", "x : A; a : B ⊢ throw a x : A by T-Throw { x : A; a : B ⊢ x : A by T-Id }"],
  ["wrong", "λx. y ⇓ λx. y by Eval { [λx. y, {}, {}, ()] →* [λx. y, {}, {}, ()] by Refl }"],
  ["wrong", "λx. x ⇓ λx. x x by Eval { [λx. x, {}, {}, ()] →* [λx. x, {}, {}, ()] by Refl }"],
  [
    "wrong",
    "[catch a set-context a x, {}, {}, ()] →* [catch a set-context a x, {}, {}, ()] by Refl",
  ],
])("finds %s: %s", (verdict, text) => {
  expect(verdictOf(text)).toBe(verdict);
});

it("tells a transition from a type", () => {
  expect(judgment("[x, {}, {}, ()] -> ?").tag).toBe("steps");
  expect(judgment("[x]; {} |- x safe").tag).toBe("safe");
});

it.each([
  ["church.mu", "λx. λy. y\n"],
  ["callcc.mu", "λy. y\n"],
  ["coroutines.mu", "λx. λz. x\n"],
])("runs %s", (file, result) => {
  expect(vdash(["run", "lambda-mu", `examples/lambda-mu/${file}`]).stdout).toBe(result);
});

it.each([
  [0, `[x, {x |-> ${c}}, {}, ()]`, "λy. y"],
  [1, "get-context a λx. set-context a x", "no result: `x` has no value and no visible binder"],
  [3, "(λx. x x) (λx. x x)", "out of fuel after 100 steps"],
])("ends with status %i on %s", (status, program, output) => {
  const result = vdash(["run", "lambda-mu", "-", "--fuel", "100"], program);
  expect(result.stdout).toContain(output);
  expect(result.status).toBe(status);
});
