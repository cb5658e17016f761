/** The rules of ea, lea, type inference and IMP: what they read, refuse and decide. */
import * as E from "fp-ts/lib/Either.js";
import { describe, expect, it } from "vitest";
import { imp, sorts } from "../src/languages/imp/index.js";
import { check, derive, render } from "../src/library.js";
import { left, right, speaking, vdash } from "./helpers.js";

describe("the syntax of imp", () => {
  const { term, show } = speaking(imp);

  it.each([
    ["3 -2 - -4", "3 − 2 − -4"],
    ["(rnu x 1) + x", "rnu x 1 + x"],
    ["not (x = 2) /\\ (true \\/ false)", "¬x = 2 ∧ (true ∨ false)"],
    ["(while true do skip); skip", "while true do skip; skip"],
    ["(skip; skip); skip", "(skip; skip); skip"],
    ["D := F", "D := F"],
  ])("reads %s as %s", (text, printed) => {
    expect(show(term(text, sorts.p))).toBe(printed);
  });

  it.each([
    "1 + true, {} ⇓ 1",
    "1 < 2 < 3, {} ⇓ true",
    "if true then skip; skip else skip, {} ⇓ {}",
  ])("cannot read %s", (text) => expect(left(derive("imp", text)).kind).toBe("unreadable"));
});

it.each([
  ["ea", "err ⊢ 1 ⊕ 0 → 1 by A", "k2 ≠ 0"],
  ["ea", "err ⊢ 1 ⊕ (2 ⊕ 0) → 1 ⊕ 2 by Cd { err ⊢ 2 ⊕ 0 → ⊥ by Az }", "premise 1"],
  ["ea", "(1 ⊕ 2) ⊕ (3 ⊕ 4) ↦ 3 ⊕ (3 ⊕ 4) by Ctx", "Ctx"],
  ["lea", "let x = 1 in 2 ⊕ 3 ↦ let x = 1 in 5 by Ctx { 2 ⊕ 3 ↦ₐ 5 by Ha }", "Ctx"],
  ["lea", "x, {y ↦ 1} ⇓ 1 by Nv", "`x` is not in the environment"],
  [
    "fun",
    "CT(1 + 2, ∅, T) = {A = int, T = int} by CTp { CT(1, ∅, A) = {A = int} by CTk; CT(2, ∅, A) = {A = int} by CTk }",
    "`A` is used already",
  ],
  [
    "fun",
    "CT(fun x → x, ∅, T) = {B = T, T = T → B} by CTf { CT(x, (x : T), B) = {B = T} by CTv }",
    "`T` is used already",
  ],
  [
    "fun",
    `CT((fun x → x) 1, ∅, T) = {B = C, A = C → B, B = int, A = B → T} by CTa {
       CT(fun x → x, ∅, A) = {B = C, A = C → B} by CTf { CT(x, (x : C), B) = {B = C} by CTv };
       CT(1, ∅, B) = {B = int} by CTk }`,
    "makes up `B`",
  ],
  ["fun", "({X = f(X)}, ∅) → (∅, {X ↦ f(X)}) by U3", "`X` occurs in `f(X)`"],
  ["fun", "({X = X}, ∅) → ⊥ by U4", "U4"],
  ["fun", "({f(a) = f(a, a)}, ∅) → ({a = a}, ∅) by U1", "U1"],
  ["fun", "({X = a}, {Y ↦ X}) → (∅, {X ↦ a, Y ↦ X}) by U3", "U3"],
  ["imp", "x := 1, {} ⇓ {x ↦ 1} by Eaff { 1, {} ⇓ 1 by Ek }", "never grows"],
  ["imp", "({}, {}) ∈ F^0(while false do skip) by Ff { ({}, false) ∈ D(false) by Dexp }", "m ≥ 1"],
  ["imp", "({x ↦ 1}, 1) ∈ D(rnu x 2) by Dexp", "has an `rnu`"],
  ["imp", "⟨x, {x ↦ 2}⟩ → ⟨2, {x ↦ 2}⟩ by CtxE { ⟨x, {x ↦ 2}⟩ → ⟨2, {x ↦ 2}⟩ by Var }", "K ≠ []"],
  [
    "imp",
    "⟨x + y, {x ↦ 1, y ↦ 2}⟩ → ⟨x + 2, {x ↦ 1, y ↦ 2}⟩ by CtxE { ⟨y, {x ↦ 1, y ↦ 2}⟩ → ⟨2, {x ↦ 1, y ↦ 2}⟩ by Var }",
    "expected `x`, found `y`",
  ],
  ["imp-store", "(add 1 true, {}) → 2 by Op", "does not take"],
  ["imp-expr", "⟨aff x 1, {x ↦ 0}⟩ → {x ↦ 1} by R2", "R2"],
])("%s refuses %s", (language, text, message) => {
  const { verdict, errors } = left(check(text, { language }));
  expect([verdict, errors.length]).toEqual(["wrong", 1]);
  expect(errors[0].message).toContain(message);
});

it.each([
  ["fun", "CT(fun x → x, ∅, T) = {A → B = T, A = B}", "derived"],
  ["fun", "CT(fun x → x, ∅, T) = {T = A → A, A = A}", "not-derivable"],
  ["fun", "CT(fun x → 1, ∅, T1) = {T1 = T2 → T, T = int}", "derived"],
  ["fun", "({X = Y, Y = Z}, ∅) →* (∅, {Z ↦ X, Y ↦ X})", "derived"],
  ["fun", "({X = Y}, ∅) →* (∅, {X ↦ a, Y ↦ a})", "not-derivable"],
  ["fun", "({X = a, Y = b, Z = a}, ∅) →* ({X = a}, {Z ↦ a, Y ↦ b})", "derived"],
  [
    "fun",
    `({${Array.from({ length: 30 }, (_, i) => `X${i} = X${i + 1}`)}}, ∅) →* ⊥`,
    "not-derivable",
  ],
  ["imp", "({x ↦ 0}, ?) ∈ D(while x < 2000 do x := x + 1)", "derived"],
  ["imp", "({x ↦ 0}, ?) ∈ D(while true do x := 1 − x)", "not-derivable"],
  ["imp", "while true do x := x × x, {x ↦ 2} ⇓ ?", "gave-up"],
  ["imp-store", "⟨while true do skip, {}⟩ →* {}", "not-derivable"],
  ["imp-store", "⟨skip; skip; skip, {}⟩ →* ⟨skip, ⟨skip, ⟨skip, {}⟩⟩⟩", "derived"],
  ["imp-store", "⟨skip; x := 1, {x ↦ 0}⟩ →* ⟨skip, {x ↦ 1}⟩", "not-derivable"],
  ["imp-store", "(4, ⟨while true do x := x + 1, {x ↦ 0}⟩) →* 4", "derived"],
  ["imp-expr", "⟨while true do skip, {}⟩ →* ⟨end, {}⟩", "not-derivable"],
  ["imp-fun", "(fix f. λs. f s) {} ⇓ ?", "not-derivable"],
])("%s: %s is %s", (language, judgment, outcome) => {
  const result = derive(language, judgment);
  expect(E.isLeft(result) ? result.left.kind : "derived").toBe(outcome);
  if (E.isRight(result)) expect(right(check(render(result.right)))).toHaveLength(1);
});

it("says that a loop never ends, and not that its test is true", () => {
  expect(left(derive("imp", "while true do skip, {} ⇓ ?")).message).toContain("never ends");
});

it.each([
  ["imp", "imp/factorial.imp", "⟨skip, {x ↦ 0, z ↦ 3628800}⟩"],
  ["imp-store", "imp/factorial.imp", "{x ↦ 0, z ↦ 3628800}"],
  ["imp-expr", "imp/factorial.imp", "⟨end, {x ↦ 0, z ↦ 3628800}⟩"],
  ["imp", "imp-expr/rnu.imp", "⟨5, {Y ↦ 8, Z ↦ 7}⟩"],
  ["imp-expr", "imp-expr/rnu.imp", "⟨5, {Y ↦ 8, Z ↦ 7}⟩"],
])("%s runs %s", (language, file, result) => {
  expect(vdash(["run", language, `examples/${file}`]).stdout).toBe(`${result}\n`);
});

it.each([
  ["fun g -> g (g 7)", 0, "to `(int → int) → int`, the most general type"],
  ["y : int |- fun x -> y : ?", 0, "Any type will do"],
  ["fun x -> x + (x 2)", 1, "no function is an integer"],
  ["fun x -> x x", 1, "a type cannot be a proper part of itself"],
])("explains the inference for %s", (term, status, words) => {
  const result = vdash(["explain", "fun.ct-sound", term]);
  expect(result.status).toBe(status);
  expect(result.stdout).toMatch(/The constraints[^]*Unification[^]*U3:/);
  expect(result.stdout).toContain(words);
});
