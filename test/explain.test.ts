import { expect, it } from "vitest";
import { vdash } from "./helpers.js";

const LOOP = "{0 ↦ λx. bind([l = 0], λy. ground(y))}";

it("shows what goes in, the cases, and what comes out", () => {
  expect(
    vdash(["explain", "fun.preservation", "|- (fun x -> x) (1 + 2) : ?"]).stdout,
  ).toMatchSnapshot();
});

it.each(["text", "latex"])("shows the two runs of a simulation side by side, as %s", (format) => {
  const state = "(var y; for i := 0 until 0 {}, {x |-> 0})";
  expect(vdash(["explain", "loop.simulation", state, "--format", format]).stdout).toMatchSnapshot();
});

it.each([
  ["loop.preservation", "proc (in a; out z) {z := a}(1; r)", "case S-Call"],
  ["loop.progress", "(inc(x), {x ↦ 1})", "case T-Seq"],
  ["loop.translation-typing", "var y := 1; x := y", "T-Let"],
  ["system-t.preservation", "S(rec(1, 0, λi. λa. i))", "by substitution"],
  ["fun.progress", "1 + 2", "case Tp"],
  ["imps.subject-reduction", "⊢ [l = ς(x) x.l ← ς(y) x].l : []", "case Red-Upd"],
  [
    "imps.subject-reduction",
    "{0 ↦ ⟨ς(x) [m = ς(y) y], ∅⟩} • o ↦ [l = 0] ⊢ o.l.m ⇝ ? • ?",
    "[l : [m : []]] ⇒ [m : []]",
  ],
  ["imps.subject-reduction", "{} • ∅ ⊢ [l = ς(x) x] ⇝ [l = 7] • ?", "{7 ↦ [l : []] ⇒ []} ≥ {}"],
  ["imps.subject-reduction-nds", "clone([l = ς(x) x]).l ← ς(y) y", "by Lemma 10"],
  ["imps.subject-reduction-nov", `o ↦ [l = 0] ⊢ eval(${LOOP}, o.l, ?, ?)`, "by Lemma 5"],
  ["imps.adequacy-reduction", "⊢ eval({}, [l = ς(x) x].l, ?, ?)", "Red-Sel"],
  ["imps.adequacy-typing", "x : [l : []] ⊢ x.l : ?", "t_call"],
])("explains %s on %s", (theorem, input, shown) => {
  const { status, stdout } = vdash(["explain", theorem, input]);
  expect(status).toBe(0);
  expect(stdout).toContain(shown);
});

it.each([
  [1, "imps.subject-reduction", "[].l"],
  [1, "imps.subject-reduction", "{} • ∅ ⊢ [] ⇝ [l = 0] • ?"],
  [3, "imps.subject-reduction", "[l = ς(x) x.l].l"],
  [2, "imps.subject-reduction", "[l ="],
  [2, "imps.subject-reduction-nov", "[l = ς(x) x].l ← ς(y) y"],
  [2, "fun.preservation", "x : int ⊢ x : int"],
  [1, "loop.simulation", "(inc(y), {})"],
  [2, "fun.scope", "1"],
  [2, "fun.nothing", "1"],
])("ends with status %i for %s on %s", (status, theorem, input) => {
  const result = vdash(["explain", theorem, input]);
  expect(result.status).toBe(status);
  expect(result.stderr).not.toContain("internal error");
});
