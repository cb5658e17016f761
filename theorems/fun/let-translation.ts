import { translatedTermAndValue } from "../../generators/fun.js";
import {
  type Term,
  freeNames,
  instantiate,
  sameNames,
  subst,
  subterms,
} from "../../src/kernel/index.js";
import { fun, isValue, letIn, translates } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const letTranslation = theorem({
  id: "fun.let-translation",
  language: fun,
  place: "Lemma 8",
  statement:
    "`⟦e⟧` has no `let`, has the free variables of `e`, and is a value if and only if `e` is; and `⟦e[v/x]⟧ = ⟦e⟧[⟦v⟧/x]`.",
  inputs: translatedTermAndValue,
  check({ chosen: { e, x, v }, given: [ofTerm, ofValue] }, trial) {
    const [, f] = ofTerm.conclusion.args;
    const [, w] = ofValue.conclusion.args;
    trial.note("e has a let", hasLet(e));
    trial.note("x is free in e", freeNames(e).includes(x));

    trial.expect(!hasLet(f), () => "the translation has a let");
    trial.expect(sameNames(freeNames(f), freeNames(e)), () => "the free variables differ");
    trial.expect(isValue(f) === isValue(e), () => "only one of the two is a value");
    trial.conclude(instantiate(trial.language, translates(subst(e, x, v), subst(f, x, w))));
  },
});

function hasLet(term: Term): boolean {
  return subterms(term).some((part) => part.kind === "node" && part.operator === letIn);
}
