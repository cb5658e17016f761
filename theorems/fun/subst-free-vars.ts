import { termAndClosedValue } from "../../generators/fun.js";
import { equal, freeNames, instantiate, sameNames, subst } from "../../src/kernel/index.js";
import { fun } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const substFreeVars = theorem({
  id: "fun.subst-free-vars",
  language: fun,
  place: "Lemma 6",
  statement: "For closed `v`, `fv(e[v/x]) = fv(e) ∖ {x}`; and `e[v/x] = e` if `x ∉ fv(e)`.",
  inputs: termAndClosedValue,
  check({ chosen: { e, x, v } }, trial) {
    const result = instantiate(trial.language, subst(e, x, v));
    const occurs = freeNames(e).includes(x);
    const others = freeNames(e).filter((y) => y !== x);
    trial.note("x is free in e", occurs);
    trial.expect(
      sameNames(freeNames(result), others) && (occurs || equal(result, e)),
      () => `e[v/x] is ${trial.show(result)}`,
    );
  },
});
