import { evaluationOrRun } from "../../generators/fun.js";
import {
  type FunRules,
  eletAsPrinted,
  evaluates,
  fun,
  reaches,
} from "../../src/languages/fun/index.js";
import { type Definition, type InputOf, theorem } from "../../src/testing/index.js";

const definition: Definition<FunRules, InputOf<typeof evaluationOrRun>> = {
  id: "fun.big-small",
  language: fun,
  place: "Lemma 5",
  statement: "`e ⇓ v` if and only if `e →* v`.",
  inputs: evaluationOrRun,
  check({ given: [{ conclusion }] }, trial) {
    const [e, v] = conclusion.args;
    trial.note("from ⇓ to →*", conclusion.tag === "evaluates");
    trial.note("from →* to ⇓", conclusion.tag === "reaches");
    trial.conclude(conclusion.tag === "evaluates" ? reaches(e, v) : evaluates(e, v));
  },
};

export const bigSmall = theorem(definition);

export const bigSmallAsPrinted = theorem({
  ...definition,
  id: "fun.big-small-as-printed",
  place: "Lemma 5, with the rule for let of §2.1",
  statement: "`e ⇓ v` if and only if `e →* v`, with Elet as the notes print it.",
  falseBecause:
    "The printed rule has the body of a `let` evaluate to the bound value, and leaves the result of the whole open. `fun.big-small` has the corrected rule.",
  changes: { rules: { evaluates: { Elet: eletAsPrinted } } },
});
