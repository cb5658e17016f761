/** `e, σ ⇓ v` and `c, σ ⇓ σ'`: Salou, §5.1. `rnu` has no rule here. */
import { type Rule, equals } from "../../kernel/index.js";
import * as ops from "./operators.js";
import { FALSE, type Op, TRUE, negate, operate } from "./operators.js";
import { assign, binary, ifThen, not, sequence, skip, whileDo } from "./phrases.js";
import { type Evaluates, evaluates, executes, lookup, rule, update } from "./syntax.js";

function applying(op: Op): Rule<Evaluates, [Evaluates, Evaluates]> {
  return rule(({ e1, e2, σ, v, v1, v2 }) => ({
    premises: [evaluates(e1, σ, v1), evaluates(e2, σ, v2)],
    where: [equals(v, operate(v1, op, v2))],
    conclusion: evaluates(binary(e1, op, e2), σ, v),
  }));
}

export const expressions = {
  Ek: rule(({ n, σ }) => ({
    premises: [],
    conclusion: evaluates(n, σ, n),
  })),
  Ebv: rule(({ bv, σ }) => ({
    premises: [],
    conclusion: evaluates(bv, σ, bv),
  })),
  Ev: rule(({ x, σ, n }) => ({
    premises: [],
    where: [equals(lookup(σ, x), n)],
    conclusion: evaluates(x, σ, n),
  })),
  Eadd: applying(ops.add),
  Esub: applying(ops.sub),
  Emul: applying(ops.mul),
  Eeq: applying(ops.eq),
  Ene: applying(ops.ne),
  Ele: applying(ops.le),
  Elt: applying(ops.lt),
  Ege: applying(ops.ge),
  Egt: applying(ops.gt),
  Eand: applying(ops.and),
  Eor: applying(ops.or),
  Enot: rule(({ b, σ, v, vʹ }) => ({
    premises: [evaluates(b, σ, v)],
    where: [equals(vʹ, negate(v))],
    conclusion: evaluates(not(b), σ, vʹ),
  })),
};

export const commands = {
  Eskip: rule(({ σ }) => ({
    premises: [],
    conclusion: executes(skip, σ, σ),
  })),
  Eaff: rule(({ x, a, σ, n }) => ({
    premises: [evaluates(a, σ, n)],
    conclusion: executes(assign(x, a), σ, update(σ, x, n)),
  })),
  Eseq: rule(({ c1, c2, σ, σʹ, σʹʹ }) => ({
    premises: [executes(c1, σ, σʹ), executes(c2, σʹ, σʹʹ)],
    conclusion: executes(sequence(c1, c2), σ, σʹʹ),
  })),
  Eit: rule(({ b, c1, c2, σ, σʹ }) => ({
    premises: [evaluates(b, σ, TRUE), executes(c1, σ, σʹ)],
    conclusion: executes(ifThen(b, c1, c2), σ, σʹ),
  })),
  Eif: rule(({ b, c1, c2, σ, σʹ }) => ({
    premises: [evaluates(b, σ, FALSE), executes(c2, σ, σʹ)],
    conclusion: executes(ifThen(b, c1, c2), σ, σʹ),
  })),
  Ewf: rule(({ b, c, σ }) => ({
    premises: [evaluates(b, σ, FALSE)],
    conclusion: executes(whileDo(b, c), σ, σ),
  })),
  // The notes call this one Ewf too.
  Ewt: rule(({ b, c, σ, σʹ, σʹʹ }) => ({
    premises: [evaluates(b, σ, TRUE), executes(c, σ, σʹ), executes(whileDo(b, c), σʹ, σʹʹ)],
    conclusion: executes(whileDo(b, c), σ, σʹʹ),
  })),
};
