import * as E from "fp-ts/lib/Either.js";
import { describe, expect, it } from "vitest";
import { impsNds } from "../src/languages/imps-nds/index.js";
import { imps, sorts } from "../src/languages/imps/index.js";
import { derive } from "../src/library.js";
import { left, right, speaking } from "./helpers.js";

const [natural, deduction] = [speaking(imps), speaking(impsNds)];
const OBJ = "⟨ς(x) [], ∅⟩";

describe("syntax", () => {
  it.each([
    ["(x; y; z)", "let _ = x in let _ = y in z"],
    ["(x; _)", "let _' = x in _"],
    ["x.l <- sigma(y) y.m <- sigma(z) z", "x.l ← ς(y) y.m ← ς(z) z"],
    ["(x.l ← ς(y) y).m", "(x.l ← ς(y) y).m"],
    ["(let x = y in x).l", "(let x = y in x).l"],
  ])("reads %s as %s", (text, printed) => {
    expect(natural.show(natural.term(text, sorts.a))).toBe(printed);
  });

  it.each([
    "⊢ [l = ς(x) x, l = ς(x) x] : []",
    "x : [], x : [] ⊢ x : []",
    "{} ⊨ [l = 0, m = 0] : []",
    `{} ⊨ {0 ↦ ${OBJ}, 0 ↦ ${OBJ}}`,
    "⊢ ∅ : []",
    "{} ⊨ x ↦ [] : (x : [])",
    "⊢ clone : []",
  ])("cannot read %s", (text) => {
    expect(natural.check(`${text} by ?`).verdict).toBe("unreadable");
  });

  it("takes a context as a set, and the names of judgments as ordinary words", () => {
    expect(deduction.check("closed(x), closed(x) ⊢ closed(x) by hyp").verdict).toBe("valid");
    expect(deduction.check("x ↦ [], x ↦ [] ⊢ closed(x) by ?").verdict).toBe("unreadable");
    expect(right(derive("imps-nds", "type : [res : []] ⊢ type(type.res, ?)")).rule).toBe("t_call");
  });
});

describe("a near miss is refused, and the message names what is at fault", () => {
  it.each([
    [`{} • x ↦ [l = 4] ⊢ x ⇝ [l = 4] • {} by Red-Var`, "location 4, which is not in the store"],
    [
      `{0 ↦ ${OBJ}} • ∅ ⊢ [l = ς(x) []] ⇝ [l = 0] • {0 ↦ ${OBJ}} by Red-Obj`,
      "location 0 is in the store already",
    ],
    [`{} • ∅ ⊢ [l = ς(x) []] ⇝ [m = 0] • {0 ↦ ${OBJ}} by Red-Obj`, "has no method `l`"],
    [
      `{} • y ↦ [] ⊢ [l = ς(x) []] ⇝ [l = 0] • {0 ↦ ${OBJ}} by Red-Obj`,
      "expected `0 ↦ ⟨ς(x) [], (y ↦ [])⟩`",
    ],
    [
      `{} • ∅ ⊢ [].l ← ς(x) [] ⇝ [] • {} by Red-Upd { {} • ∅ ⊢ [] ⇝ [] • {} by ? }`,
      "has no method `l`",
    ],
    [
      `{} • ∅ ⊢ [].l ⇝ [] • {} by Red-Sel { {} • ∅ ⊢ [] ⇝ [] • {} by ?; {} • x ↦ [] ⊢ [] ⇝ [] • {} by ? }`,
      "has no method `l`",
    ],
    [
      `{} • x ↦ [] ⊢ let x = [] in x ⇝ [] • {} by Red-Let { {} • x ↦ [] ⊢ [] ⇝ [] • {} by ?; {} • x ↦ [] ⊢ x ⇝ [] • {} by ? }`,
      "`x` is in use already",
    ],
    ["⊢ [] : [l : []] by Val-Obj", "has the label `l`"],
    [
      "x : [] ⊢ x.l : [] by Val-Sel { x : [] ⊢ x : [] by Val-Var }",
      "the type `[]` has no method `l`",
    ],
    ["⊢ [] <: [l : []] by Sub-Obj", "method `l` is missing"],
    [
      "{2 ↦ [l : [], m : []] ⇒ []} ⊨ [l = 2] : [l : []] by Res-Obj",
      "location 2 holds a method whose self type is `[l : [], m : []]`",
    ],
    ["{} ⊨ [l = 2] : [l : []] by Res-Obj", "location 2 is not in the store type"],
    ["{1 ↦ [] ⇒ []} ⊨ ∅ : ∅ by Stack-Empty-Typ", "location 1 returns `[]`"],
    [
      "{} ⊨ (x ↦ [], y ↦ []) : (y : [], x : []) by Stack-Var-Typ { {} ⊨ (x ↦ []) : (y : []) by ?; {} ⊨ [] : [] by Res-Obj }",
      "Stack-Var-Typ",
    ],
    [
      `{} ⊨ {3 ↦ ${OBJ}} by Store-Typing { {} ⊨ ∅ : ∅ by ?; x : [] ⊢ [] : [] by ? }`,
      "location 3 is not in the store type",
    ],
    [
      `{3 ↦ [l : []] ⇒ []} ⊨ {3 ↦ ${OBJ}} by Store-Typing { {3 ↦ [l : []] ⇒ []} ⊨ ∅ : ∅ by ?; x : [l : []] ⊢ x : [] by ? }`,
      "ι1 = `3`",
    ],
    ["{} ≥ {5 ↦ [l : []] ⇒ []} by Store-Ext", "location `5` is missing"],
  ])("imps: %s", (text, message) => {
    const { errors } = natural.check(text);
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toContain(message);
  });

  it.each([
    [
      "y ↦ [] ⊢ wrap([], bind([], λz. ground([]))) by w_bind { y ↦ [], closed(z) ⊢ wrap([], ground([])) by ? }",
      "no variable left to bind",
    ],
    [
      "y ↦ [] ⊢ wrap(y, bind([l = 0], λz. ground(z))) by w_bind { y ↦ [], closed(z) ⊢ wrap(z, ground(z)) by ? }",
      "expected `[]`, found `[l = 0]`",
    ],
    [
      "y ↦ [] ⊢ wrap(y, bind([], λy. ground(y))) by w_bind { y ↦ [], closed(y) ⊢ wrap(y, ground(y)) by ? }",
      "`y` is in use already",
    ],
    ["⊢ closed([l = ς(x) y]) by c_obj { closed(x), closed(y) ⊢ closed(y) by hyp }", "c_obj"],
    [
      "⊢ cores({}, [l = 0], [l : []]) by t_cores { x : [l : []], cores({}, [l = 0], [l : []]) ⊢ cotype_b({}, ground([]), []) by ? }",
      "location `0` is not in the store",
    ],
    ["cores({}, [], []) ⊢ sub([], []) by sub_refl", "its context assumes `cores`"],
  ])("imps-nds: %s", (text, message) => {
    const { errors } = deduction.check(text);
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toContain(message);
  });
});

it("lets a premise rename the variables of a closure, and keeps the order of its stack", () => {
  const σ = "{0 ↦ ⟨ς(x) y, (x ↦ [], y ↦ [l = 0])⟩}";
  const call = (stack, body) =>
    natural.check(`${σ} • o ↦ [l = 0] ⊢ o.l ⇝ [l = 0] • ${σ} by Red-Sel {
      ${σ} • o ↦ [l = 0] ⊢ o ⇝ [l = 0] • ${σ} by Red-Var;
      ${σ} • ${stack} ⊢ ${body} ⇝ [l = 0] • ${σ} by Red-Var }`).verdict;
  expect(call("u ↦ [], x ↦ [l = 0], o ↦ [l = 0]", "x")).toBe("valid");
  expect(call("u ↦ [], x ↦ [l = 0], o ↦ [l = 0]", "o")).toBe("wrong");
  expect(call("x ↦ [l = 0], u ↦ [], o ↦ [l = 0]", "x")).toBe("wrong");
});

describe("derive", () => {
  const kind = (language, query) => {
    const result = derive(language, query);
    return E.isRight(result) ? "derived" : result.left.kind;
  };
  const garbage = (n, last) =>
    `{${Array.from({ length: n }, (_, i) => `${i + 5} ↦ ${i ? OBJ : last}`)}}`;
  const clones = `${"clone(".repeat(11)}[l = ς(x) []]${")".repeat(11)}`;

  it.each([
    ["derived", "imps", "{} • ∅ ⊢ [l = ς(x) x].l ⇝ ? • ?"],
    ["not-derivable", "imps", "{} • ∅ ⊢ [l = ς(x) x].m ⇝ ? • ?"],
    ["gave-up", "imps", "{} • ∅ ⊢ [l = ς(x) x.l].l ⇝ ? • ?"],
    ["gave-up", "imps", "{} • ∅ ⊢ [l = ς(x) x.l].l ⇝ [] • {}"],
    ["derived", "imps", "{} • ∅ ⊢ clone([l = ς(x) x]) ⇝ [l = 0] • ?"],
    ["derived", "imps", `{} • ∅ ⊢ ${clones} ⇝ ? • ${garbage(12, OBJ)}`],
    ["not-derivable", "imps", `{} • ∅ ⊢ ${clones} ⇝ ? • ${garbage(12, "⟨ς(x) x, ∅⟩")}`],
    [
      "not-derivable",
      "imps-nds",
      `${[..."abcdefghij"].map((x) => `${x} ↦ []`)} ⊢ wrap((a; b; c; d; e; f; g; h; i; j; k), ?)`,
    ],
    ["not-derivable", "imps-nds", "cores({}, [], []) ⊢ cores({}, [], [])"],
    ["derived", "imps", "⊢ [l = ς(x) [m = ς(y) []]] : [l : [m : []]]"],
    ["not-derivable", "imps", "⊢ let y = [l = ς(x) x].l.l in [] : []"],
  ])("is %s for %s: %s", (expected, language, query) => {
    expect(kind(language, query)).toBe(expected);
  });

  it("gives a clone the order of binds that its original has", () => {
    const [ab, ba] = [
      "bind([], λa. bind([m = 9], λb. ground((a; b))))",
      "bind([m = 9], λb. bind([], λa. ground((a; b))))",
    ];
    const query = (first, second) =>
      `a ↦ [], b ↦ [m = 9] ⊢ eval({}, clone([l = ς(x) (a; b)]), {0 ↦ λx. ${first}, 1 ↦ λx. ${second}}, [l = 0])`;
    expect(kind("imps-nds", query(ba, ba))).toBe("derived");
    expect(kind("imps-nds", query(ab, ba))).toBe("not-derivable");
  });

  it.each([
    ["⊢ [l = ς(x) [m = ς(y) []]] : ?", "⊢ [l = ς(x) [m = ς(y) []]] : [l : []]"],
    ["? ⊨ {0 ↦ ⟨ς(x) x.m, ∅⟩}", "{0 ↦ [m : []] ⇒ []} ⊨ {0 ↦ ⟨ς(x) x.m, ∅⟩}"],
    [`? ⊨ {0 ↦ ${OBJ}}`, `{0 ↦ [l : []] ⇒ []} ⊨ {0 ↦ ${OBJ}}`],
  ])("infers %s", (query, answer) => {
    expect(right(derive("imps", query)).judgment).toBe(answer);
  });

  it("does not say no by a method that was written for other rules", () => {
    expect(left(derive("imps", "⊢ [].l : []", { mutant: "imps.obj-extra-labels" })).kind).toBe(
      "gave-up",
    );
  });
});
