/** What the properties have found, each as a case of its own. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, derive, render, testTheorems } from "../../bin/library.js";
import { left, right, root, scratch } from "../helpers.js";

function fileWith(text) {
  const path = join(scratch(), "t.rules");
  writeFileSync(path, text);
  return path;
}

test.each([
  ["∅; @l : int ⊢ !@l : ?", "∅; @l : int ⊢ !@l : int", false],
  ["⟨1 + 2 | ∅⟩ → ?", "<<1 + 2 | {}>> -> <<3 | {}>>", true],
  ["f : ∀'a. 'a; ∅ ⊢ f : int", "f : forall 'a. 'a; {} |- f : int", true],
])("`%s` is printed so that it can be read: `%s`", (query, printed, ascii) => {
  const language = join(root, "examples/languages/ml-refs.rules");
  const text = render(right(derive(language, query)), "drv", { ascii });
  expect(text).toContain(`\n${printed} by`);
  expect(right(check(text, { language }))).toHaveLength(1);
});

test("a judgment that starts with `[{` is not taken for JSON", () => {
  const text = "[{1 + _}] => _ evalto [{1 + _}] by C-Ret {}";
  expect(right(check(text, { language: "copl/EvalContML4" }))).toHaveLength(1);
});

test("the search does not take a term for a value, where a tuple may be either", () => {
  expect(left(derive("fd", "throw (y y, z) ⇝ ?")).kind).toBe("not-derivable");
});

test("a premise may rename a binder whose type holds a quantifier", () => {
  const derivation = right(derive("id", "k : ⊤; x : nat(0) ⊢ k: {}[x] ▷ x : nat(0)"));
  expect(render(derivation)).toContain("k' : ¬nat(0)");
});

test("a new location may be one that the store already points to", () => {
  const judgment = "@l = @m / |- !(ref 1) evalto 1 / @l = @m, @m = 1";
  expect(right(derive("copl/EvalRefML3", judgment)).judgment).toBe(judgment);
});

test("a new location may be any number that the judgment gives", () => {
  const path = fileWith(`language cells
integers l %natural
σ ::= l ↦ e, …
e ::= new | twice
judgment σ ⊢ e ⇓ σ' %output σ'

-------------------- New if l ∉ dom σ
σ ⊢ new ⇓ σ, l ↦ new

σ ⊢ new ⇓ σ1    σ1 ⊢ new ⇓ σ2
----------------------------- Twice
σ ⊢ twice ⇓ σ2
`);
  expect(right(derive(path, "⊢ twice ⇓ 7 ↦ new, 5 ↦ new")).size).toBe(3);
  expect(left(derive(path, "⊢ twice ⇓ 7 ↦ new, 7 ↦ new")).kind).toBe("not-derivable");
});

test("a theorem is tested though a sort has no closed member", () => {
  const path = fileWith(`language atoms
names P "an atom" %uppercase
A ::= P | A → A %right 1
t ::= "K" | t t %left 1
judgment ⊢ t : A %output A

------------------ K %free A1, A2
⊢ K : A1 → A2 → A1

⊢ t1 : A1 → A2    ⊢ t2 : A1
--------------------------- App
⊢ t1 t2 : A2

theorem applies-to-itself
  given ⊢ t : A
  then ⊢ t t : A'
`);
  const { results } = right(testTheorems([path], { seed: 1, runs: 20 }));
  expect(results.map((it) => it.verdict)).toEqual(["holds"]);
});
