import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as fdExamples from "../src/languages/fd/examples.js";
import { fd } from "../src/languages/fd/index.js";
import * as idExamples from "../src/languages/id/examples.js";
import { id } from "../src/languages/id/index.js";
import { root, speaking, vdash } from "./helpers.js";
import { follow } from "./manual.js";

const example = (path) => readFileSync(join(root, "examples", path), "utf8");
const derive = (language, query, ...options) => vdash(["derive", language, "-", ...options], query);

describe("the examples", () => {
  it.each([
    ["fd/ackermann.fd", fdExamples.ackermann],
    ["id/ackermann.id", idExamples.ackermann],
    ["id/reset.id", idExamples.reset],
    ["id/shift.id", idExamples.shift],
    ["id/wadler-run.id", idExamples.wadlerRun],
    ["id/wadler-typed.id", idExamples.wadlerAt(5)],
    ["id/multiplication.id", idExamples.multiplication],
  ])("%s is the one in the report, and needs no hint to be checked", (path, reported) => {
    expect(example(path)).toContain(reported);
    const { status, stdout } = derive(path.slice(0, 2), example(path));
    expect(status).toBe(0);
    expect(stdout).not.toContain("@[");
    expect(vdash(["check", "-"], stdout).status).toBe(0);
  });

  it("Wadler's runs to 5, and has not the type nat(6)", () => {
    expect(derive("id", idExamples.wadlerRun).stdout).toContain("⇓ {z ↦ 5} by Run");
    const { status, stdout, stderr } = derive("id", idExamples.wadlerAt(6));
    expect(status).toBe(1);
    expect(stdout + stderr).toContain("the two sides rewrite to `5` and `6`");
  });
});

describe("a wrong step is refused", () => {
  const NUM = "⊢ 1 : nat(1) by T-Num";
  it.each([
    [fd, "an equation that needs induction", "⊢ () : (0 + n = n) by T-Eq"],
    [fd, "a false equation", "⊢ () : (0 = 1) by T-Eq"],
    [fd, "an index that is only equal by E", "⊢ 2 : nat(1 + 1) by T-Num"],
    [fd, "a proof that is no value", `⊢ 1 : nat(0) by T-Subst { ${NUM}; ⊢ f 0 : (1 = 0) by ? }`],
    [fd, "an equation used backwards", `⊢ 1 : nat(n) by T-Subst { ${NUM}; ⊢ h : (n = 1) by ? }`],
    [
      fd,
      "two witnesses for one index",
      `⊢ (1, 2) : ∃i(nat(i) ∧ nat(i)) by T-Tuple { ${NUM}; ⊢ 2 : nat(2) by T-Num }`,
    ],
    [
      fd,
      "a witness that would be captured",
      "⊢ f 1 : ∀m(nat(m) ⇒ nat(m)) by T-App { ⊢ f : ∀n(nat(n) ⇒ ∀m(nat(m) ⇒ nat(n))) by ?; ⊢ 1 : nat(m) by ? }",
    ],
    [
      fd,
      "an opened index that escapes",
      "⊢ let (x, y) = u in x : nat(i) by T-Let { x : nat(i), y : ⊤ ⊢ x : nat(i) by T-Id; ⊢ u : ∃i(nat(i) ∧ ⊤) by ? }",
    ],
    [id, "an increment that is not counted", "x : nat(n) ⊢ inc(x) ▷ x : nat(n) by T-Inc"],
    [id, "an end that the variables do not meet", "x : nat(0) ⊢ ε ▷ x : nat(1) by T-Eps"],
    [
      id,
      "an output that starts at its final type",
      "⊢ proc (out z) {} : proc (out (0 = 1)) by T-Proc { z : (0 = 1) ⊢ ε ▷ z : (0 = 1) by T-Eps }",
    ],
  ])("$0.name: $1", (language, _, text) => {
    const { verdict, errors } = speaking(language).check(text);
    expect(verdict).toBe("wrong");
    expect(errors.map(({ column }) => column)).toEqual([1]);
  });
});

describe("equations", () => {
  it("hold from their block on", () => {
    const step = "⊢ () : (f(0) = 3) by T-Eq";
    const { errors } = speaking(fd).check(`${step}\nequations { f(0) = 3 }\n${step}`);
    expect(errors.map(({ line }) => line)).toEqual([1]);
  });

  it.each([
    "f(0) = 0; f(x) = 1",
    "f(x, x) = 0",
    "f(x) = y",
    "f(g(x)) = 0",
    "p(x) = 0",
    "0 + x = x",
  ])("that could prove 0 = 1 are unreadable: %s", (block) => {
    const { verdict } = speaking(fd).check(`equations { ${block} }\n⊢ 1 : nat(1) by T-Num`);
    expect(verdict).toBe("unreadable");
  });

  it("that do not end decide nothing", () => {
    const endless = "equations { f(x) = f(s(x)) }\n⊢ () : (f(0) = 1)";
    expect(derive("fd", endless).status).toBe(3);
    expect(speaking(fd).check(`${endless} by T-Eq`).verdict).not.toBe("valid");
  });
});

it.each([
  ["fd", "x : nat(n) ⊢ x : nat(0 + n)", "1:14", "`n = 0 + n`", "no induction"],
  ["fd", "x : nat(n), h : n = m ⊢ x : nat(m)", "1:25", "`n = m`", "cast@[i. τ](…, h)"],
  ["fd", "⊢ λx. x : ?", "1:3", "which type the parameter has", "λ(x : σ)"],
  [
    "id",
    idExamples.ackermann.replace(" @[j. P : nat(a(s(i), j))]", ""),
    "8:30",
    "`a(i, 2) = 2`",
    "give its invariant",
  ],
])("derive names the place, the need and the hint (%#)", (language, query, place, ...words) => {
  const { status, stdout, stderr } = derive(language, query);
  expect(status).toBe(1);
  for (const part of [`:${place}: `, "the goal there is", ...words]) {
    expect(stdout + stderr).toContain(part);
  }
});

it("does what its page of the manual says", () => {
  expect(follow("docs/dependent.md")).toBe(3);
});
