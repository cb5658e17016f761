import { describe, expect, it } from "vitest";
import { loop } from "../src/languages/loop/index.js";
import { systemT } from "../src/languages/system-t/index.js";
import { derive } from "../src/library.js";
import { left, right, speaking } from "./helpers.js";

const [imperative, functional] = [speaking(loop), speaking(systemT)];

describe("what is left out is filled in", () => {
  it.each([
    ["{y := x; inc(z)}", "{y := x; inc(z)}[y, x, z]"],
    ["cst x = 1; {y := x}", "cst x = 1; {y := x}y"],
    ["var k; {{k := 1}[k, z]}", "var k := *; {{k := 1}[k, z]}[k, z]"],
    ["for x := 0 until x {y := x}", "for x := 0 until x {y := x}y"],
    ["x := proc (in y; out z) {{z := y}}", "x := proc (in y; out z) {{z := y}z}z"],
    [
      "x := proc (out r)[y, z] {r := y}",
      "x := proc (in y', z'; out r, y, z) {y, z := (y', z'); r := y}[r, y, z]",
    ],
    ["x(1; y)[z]", "x(1, z; y, z)"],
    ["x := ((), (1)); y := ((1, 2), 3);", "x := ( *, 1); y := ((1, 2), 3)"],
  ])("%s", (text, printed) => {
    const read = imperative.judgment(`⋆[x, y, z](${text}) = ?`);
    expect(imperative.show(read.args[1])).toBe(printed);
  });
});

it("tells a command from a sequence of one", () => {
  const tags = ["inc(x)", "inc(x);", "inc(x); eps"].map(
    (c) => imperative.judgment(`x : nat ⊢ ${c} ▷ ?`).tag,
  );
  expect(tags).toEqual(["command", "sequence", "sequence"]);
});

describe("an ill-formed judgment is read, and is not derivable", () => {
  it.each([
    ["(x, x := (1, 2), {x ↦ 0}) ↦ ?", "`x` is a target of an assignment twice"],
    ["({}[x, x], {x ↦ 0}) ↦ ?", "`x` is in an annotation twice"],
    ["⊢ proc (in a; out a) {} : ?", "`a` is a parameter of one procedure twice"],
    ["x : nat; x : nat ⊢ 0 : ?", "`x` is in the context twice"],
    ["(ε, {x ↦ 0, x ↦ 0}) ↦* ?", "`x` is in the store twice"],
    ["(cst k = 0; inc(k), {}) ↦ ?", "`k` is the target of `inc`, but no mutable variable"],
    ["k : nat; ⊢ k := 1 ▷ ?", "`k` is a target of an assignment, but no mutable variable"],
    ["⊢ proc (in a) {a := 1} : ?", "`a` is a target of an assignment, but no mutable variable"],
    ["(var f := 0; f := proc () {f(;)}, {}) ↦ ?", "uses the mutable `f`"],
    ["({x := y}x, {x ↦ 0, y ↦ 0}) ↦ ?", "the mutable `y`, which its annotation `x` lacks"],
    ["(x := y, {x ↦ 0}) ↦ ?", "`y` is not in the store"],
    ["(ε, {x ↦ y, y ↦ 0}) ↦* ?", "gives `x` no closed value"],
    ["⋆(proc (out a, b) {}a) = ?", "can only repeat its outputs"],
    ["⋆[y](ε, {x ↦ 0}) = ?", "`y` is not in the store"],
  ])("%s", (query, reason) => {
    const { kind, message } = left(derive("loop", query));
    expect(kind).toBe("not-derivable");
    expect(message).toContain(reason);
  });

  it("in a premise too", () => {
    const { errors } = functional.check(
      "(λ(x, x). x) (1, 2) ⇝ 2 by Beta\n⊢ 0 : nat by T-Pred {\nx : nat, x : nat ⊢ 0 : nat by T-Num }",
    );
    expect(
      errors.filter(({ message }) => message.includes("`x` occurs twice")).map(({ line }) => line),
    ).toEqual([1, 3]);
  });
});

describe("a premise may rename a binder", () => {
  it.each([
    [
      "valid",
      "⊢ proc (in a, b; out z) {z := a} : proc (in nat, unit; out nat) by T-Proc { d : unit, c : nat; r : unit ⊢ r := c; ▷ r : nat by ? }",
    ],
    [
      "wrong",
      "⊢ proc (in a, b; out z) {z := a} : proc (in nat, unit; out nat) by T-Proc { d : unit, c : nat; r : unit ⊢ r := d; ▷ r : nat by ? }",
    ],
    ["wrong", "a : nat; ⊢ proc (in a) {} : proc (in nat) by T-Proc { a : nat; ⊢ ε ▷ ∅ by T-Eps }"],
    [
      "valid",
      "(var x := x; inc(x), {x ↦ 1}) ↦ (var x := 1; x := 2, {x ↦ 1}) by S-Var { (inc(y), {x ↦ 1, y ↦ 1}) ↦ (y := 2, {x ↦ 1, y ↦ 1}) by ? }",
    ],
    [
      "wrong",
      "(var x := x; inc(x), {x ↦ 1}) ↦ (var x := 1; x := 2, {}) by S-Var { (inc(x), {x ↦ 1}) ↦ (x := 2, {x ↦ 1}) by ? }",
    ],
    [
      "wrong",
      "⊢ var y := 0 ▷ y : nat by T-Var { ⊢ 0 : nat by T-Num; y : nat ⊢ ε ▷ y : nat by T-Eps }",
    ],
  ])("loop, %s: %s", (verdict, text) => {
    expect(imperative.check(text).errors).toHaveLength(verdict === "valid" ? 0 : 1);
  });

  it.each([
    ["valid", "x : unit ⊢ λy. y : nat → nat by T-Abs { x : nat ⊢ x : nat by T-Id }"],
    ["wrong", "x : unit ⊢ λy. x : nat → nat by T-Abs { x : nat ⊢ x : nat by T-Id }"],
    ["valid", "⊢ λ(a, b). b : nat × unit → unit by T-Abs { a : unit, b : nat ⊢ a : unit by T-Id }"],
    ["wrong", "⊢ λ(a, b). b : nat × unit → nat by T-Abs { a : unit, b : nat ⊢ b : nat by T-Id }"],
    [
      "valid",
      "⊢ rec(0, 0, λi. λi. i) : nat by T-Rec { ⊢ 0 : nat by T-Num; ⊢ 0 : nat by T-Num; j : nat, k : nat ⊢ k : nat by T-Id }",
    ],
  ])("system-t, %s: %s", (verdict, text) => {
    expect(functional.check(text).verdict).toBe(verdict);
  });

  it.each([
    "(var x := 0; inc(x), {x ↦ 0}) ↦ ?",
    "x : nat; y : nat ⊢ var x := 0; cst y = x; for x := 0 until y {} ▷ ?",
    "x : nat; ⊢ proc (in x; out y) {y := x} : ?",
  ])("and derive does where it must: %s", (query) => {
    expect(right(derive("loop", query)).size).toBeGreaterThan(1);
  });
});

describe("System T", () => {
  it.each([
    ["pred(1000000000000000000000) ⇝ ?", "999999999999999999999"],
    ["(pred(1), pred(2), x) ⇝ ?", "(0, pred(2), x)"],
    ["S(pred(S(x))) ⇝ ?", "S(x)"],
    ["rec(S(a), 0, λi. λa. (i, a)) ⇝ ?", "let a' = rec(a, 0, λi. λa. (i, a)) in (a, a')"],
    ["let (x, y) = (y, x) in (x, y) ⇝ ?", "(y, x)"],
    ["⊢ λ(f, x). ((f x, x), ()) : ?", "(nat → nat) × nat → (nat × nat) × unit"],
  ])("answers %s", (query, answer) => {
    expect(right(derive("system-t", query)).judgment.endsWith(` ${answer}`)).toBe(true);
  });

  it.each([
    "⊢ (1000000000, 0) : nat × unit",
    "(λ(x, y). x) (1, 2, 3) ⇝ ?",
    "λx. pred(0) ⇝ ?",
    "rec(0, 0, f) ⇝ ?",
    "⊢ λx. x x : ?",
  ])("says no to %s", (query) =>
    expect(left(derive("system-t", query)).kind).toBe("not-derivable"),
  );

  it("takes a numeral as a successor, and no step out of order", () => {
    expect(functional.check("⊢ 2 : nat by T-Succ { ⊢ S(0) : nat by T-Num }").verdict).toBe("valid");
    expect(functional.check("⊢ 0 : nat by T-Succ { ⊢ 0 : nat by T-Num }").verdict).toBe("wrong");
    expect(functional.check("(pred(1), pred(2)) ⇝ (pred(1), 1) by Pred-Succ").verdict).toBe(
      "wrong",
    );
  });
});
