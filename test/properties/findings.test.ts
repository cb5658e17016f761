/** What the properties have found, each as a case of its own. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch, vdash } from "../helpers.js";

const REFS = join(root, "examples/languages/ml-refs.rules");

test.each([
  ["∅; @l : int ⊢ !@l : ?", "∅; @l : int ⊢ !@l : int"],
  ["⟨1 + 2 | ∅⟩ → ?", "<<1 + 2 | {}>> -> <<3 | {}>>", "--ascii"],
  ["f : ∀'a. 'a; ∅ ⊢ f : int", "f : forall 'a. 'a; {} |- f : int", "--ascii"],
])("`%s` is printed so that it can be read: `%s`", (query, printed, ...flags) => {
  const { stdout } = vdash(["derive", REFS, query, ...flags]);
  expect(stdout).toContain(`\n${printed} by`);
  expect(vdash(["check", "-"], stdout).status).toBe(0);
});

test("a judgment that starts with `[{` is not taken for JSON", () => {
  const text = "[{1 + _}] => _ evalto [{1 + _}] by C-Ret {}";
  expect(vdash(["check", "--language", "copl/EvalContML4", "-"], text).status).toBe(0);
});

test("the search does not take a term for a value, where a tuple may be either", () => {
  expect(vdash(["derive", "fd", "throw (y y, z) ⇝ ?"]).status).toBe(1);
});

test("a theorem is tested though a sort has no closed member", () => {
  const path = join(scratch(), "atoms.rules");
  writeFileSync(
    path,
    `language atoms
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
`,
  );
  const { stdout, status } = vdash(["test", path, "--runs", "20", "--seed", "1", "--jobs", "1"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("1 with no counterexample")]);
});
