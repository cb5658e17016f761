import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as k from "../src/kernel/index.js";
import { abs, fun, sorts } from "../src/languages/fun/index.js";
import { mutate } from "../src/languages/language.js";
import { randomTerm } from "../src/search/index.js";
import { speaking } from "./helpers.js";

const { term, judgment, show } = speaking(fun);
const e = (text) => term(text, sorts.e);
const x = (text) => k.name(sorts.x, text);

describe("binders", () => {
  it.each([
    ["fun x → x", "fun y → y", true],
    ["fun x → y", "fun y → y", false],
    ["fun x → fun y → x", "fun y → fun x → y", true],
    ["fun x → fun x → x", "fun x → fun y → x", false],
    ["let x = x in x", "let y = x in y", true],
    ["let x = x in x", "let y = y in y", false],
  ])("%s = %s is %s", (a, b, same) => {
    expect(k.equal(e(a), e(b))).toBe(same);
    expect(k.equal(e(b), e(a))).toBe(same);
  });

  it("tells a shared subterm under two different binders apart", () => {
    const body = e("x + 1");
    expect(k.equal(abs(x("x"), body), abs(x("y"), body))).toBe(false);
  });

  it.each([
    ["fun y → x", "fun y' → y"],
    ["fun y → x y'", "fun y'' → y y'"],
    ["fun x → x", "fun x → x"],
    ["let x = x in x", "let x = y in x"],
    ["fun y → fun y' → x y", "fun y' → fun y'' → y y'"],
  ])("(%s)[y/x] is %s", (before, after) => {
    expect(show(k.substitute(e(before), new Map([[x("x"), x("y")]])))).toBe(after);
  });

  it("agrees with substitution on nameless terms", () => {
    const nameless = (t, bound, free) => {
      if (t.kind === "int") return String(t.value);
      if (t.kind === "name") return bound.includes(t) ? `#${bound.indexOf(t)}` : free(t);
      const inner = (i) => (i === t.args.length - 1 ? [t.args[0], ...bound] : bound);
      const args = t.args.map((arg, i) => {
        if (t.operator.binders.length === 0) return nameless(arg, bound, free);
        return i === 0 ? "_" : nameless(arg, inner(i), free);
      });
      return `${t.tag}(${args})`;
    };
    const expression = fc.gen().map((g) => {
      const dice = { nextInt: (min, max) => g(fc.integer, { min, max }) };
      return randomTerm(sorts.e, 12, [], { dice, closed: [] });
    });
    const text = (y) => y.text;
    const property = fc.property(expression, expression, (body, v) => {
      const result = k.substitute(body, new Map([[x("x"), v]]));
      const replaced = (y) => (y.text === "x" ? nameless(v, [], text) : y.text);
      expect(nameless(result, [], text)).toBe(nameless(body, [], replaced));
    });
    fc.assert(property, { seed: 1, numRuns: 500, unbiased: true });
  });
});

describe("only the kernel makes a derivation", () => {
  const one = k.inferOrThrow(fun, "Tk", judgment("⊢ 1 : int"), []);
  const goal = judgment("⊢ 1 + 1 : int");

  it("accepts a right step and refuses a wrong one", () => {
    expect(k.isDerivation(k.infer(fun, "Tp", goal, [one, one]))).toBe(true);
    expect(k.infer(fun, "Tp", goal, [one])).toMatchObject({ reason: "mismatch" });
  });

  it("refuses a look-alike as a premise", () => {
    for (const fake of [{ ...one }, Object.create(one)]) {
      expect(k.infer(fun, "Tp", goal, [one, fake])).toEqual({ reason: "foreign-premise" });
    }
  });

  it("lets no one construct or change one", () => {
    expect(() => new one.constructor(Symbol("kernel"), fun, "Tk", goal, [])).toThrow(TypeError);
    expect(() => Object.assign(one, { conclusion: goal })).toThrow(TypeError);
  });

  it("does not mix two languages", () => {
    const mutant = mutate(fun, fun.mutants[0]);
    expect(k.infer(mutant, "Tp", goal, [one, one])).toEqual({ reason: "foreign-premise" });
  });

  it("refuses a judgment with an unknown in it, and a rule name that objects inherit", () => {
    expect(k.infer(fun, "Tk", judgment("⊢ 1 : ?"), [])).toEqual({ reason: "ill-formed" });
    expect(k.infer(fun, "toString", goal, [])).toEqual({ reason: "unknown-rule" });
  });
});
