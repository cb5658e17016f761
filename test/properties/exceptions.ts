/** What the properties leave out, and where they need help. Nothing else in this folder knows a language by name. */
import { subterms } from "../../src/kernel/index.js";

/** The sorts of `fd` and `id` admit a product of one type, which no text spells and no rule makes. */
export function canBeWritten(term) {
  return !subterms(term).some(
    ({ tag, args }) => tag === "exists" && args[0].args.length === 0 && args[1].args.length === 1,
  );
}

/** Queries that reach rules which a random search seldom does. */
export const hardToFind = {
  "imp-fun": ["if ¬false then fst (get x {x ↦ 1}, 2) + snd (1, 2) else 0 ⇓ ?"],
  "copl/EvalNamelessML3": ["|- let rec . = fun . -> if #1 < 1 then 0 else #2 0 in #1 1 evalto ?"],
  fd: [
    "⊢ pack@[1](1) : ∃n(nat(n))",
    "x : nat(j), y : ∃i(nat(i) ∧ nat(i)) ⊢ let (a, b) = y in x : nat(j)",
  ],
  id: [
    "⊢ pack@[1](1) : ∃n(nat(n))",
    "q : ∃i(nat(i), nat(i)); x : ⊤, y : ⊤, z : nat(j) ⊢ x, y := q; ▷ z : nat(j)",
    "x : nat(0) ⊢ for y := 0 until 2 {}[x] ▷ x : nat(0)",
  ],
};

const PACKED = "without a variable, the type cannot be written";
const PROOF = "any expression of this type will do";
const ORDERED = "a stack or an environment cannot be extended by a variable that it has";
const TYPED = "a premise looks each location up in the store type";
const LENGTHS =
  "the substitution needs as many terms as names, so one length follows from the other";

/** The demands that have no near miss. A test fails if one of them turns out to have one. */
export const implied = {
  imp: {
    "Dwhile: `(σ, σ') ∈ F^m(while b do c)`, place 3": "any m will do",
  },
  imps: {
    "Red-Sel: `x fresh`": ORDERED,
    "Val-Let: `x fresh`": ORDERED,
    "Val-Obj: `xᵢ fresh`": ORDERED,
    "Val-Upd: `x fresh`": ORDERED,
    "Store-Typing: `dom σ ⊆ dom Σ`": TYPED,
  },
  "imps-nds": {
    "t_comp: `dom s ⊆ dom Σ`": TYPED,
  },
  loop: {
    "S-Call: `|E| = |Y|`": LENGTHS,
    "S-Call: `|R| = |Z|`": LENGTHS,
  },
  fd: {
    "T-Tuple: `I ≠ ∅`": PACKED,
  },
  id: {
    "Hoare: `assert ∉ dom Ω`": "the judgment is ill formed otherwise",
    "T-Proc: `zⱼ ≠ ∅`": "the type of a procedure has an output",
    "T-Subst: `Δ ⊢ v : (n = m)`, place 2": PROOF,
    "T-Subst-Post: `Γ; Ω ⊢ e : (n = m)`, place 2": PROOF,
    "T-Subst-Pre: `Γ; Ω1 ⊢ e : (n = m)`, place 2": PROOF,
    "T-Tuple: `I ≠ ∅`": PACKED,
  },
  "ml-refs": {
    "Ref: `l ∉ dom σ`": "no store has a location twice",
  },
};
