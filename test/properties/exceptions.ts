/** The demands that have no near miss, by language, each with the reason. */
const ORDERED = "a stack or an environment cannot be extended by a variable that it has";
const TYPED = "a premise looks each location up in the store type";
const LENGTHS =
  "the substitution needs as many terms as names, so one length follows from the other";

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
  "ml-refs": {
    "Ref: `l ∉ dom σ`": "no store has a location twice",
  },
};
