/**
 * `⟦p⟧`. The paper gives `skip`, `;` and `while` as terms, and the other cases by their types:
 * an instruction takes a store to a store, and an expression to a value, or to a value and a store.
 */
import { type Judgment, type Rule, type Term, name } from "../../kernel/index.js";
import {
  type Phrase,
  assign,
  binary,
  ifThen,
  not,
  rnu,
  sequence,
  skip,
  whileDo,
} from "../imp/index.js";
import * as target from "./syntax.js";
import {
  abs,
  app,
  choose,
  fix,
  fst,
  get,
  letIn,
  negation,
  operation,
  rule,
  set,
  snd,
  tuple,
} from "./syntax.js";

const [s, f, p, q] = ["s", "f", "p", "q"].map((text) => name(target.s, text));

/** Identity and composition, whatever expressions do. */
function composition<J extends Judgment>(
  translates: (phrase: Phrase, t: Term) => J,
): { Tskip: Rule<J, []>; Tseq: Rule<J, [J, J]> } {
  return {
    Tskip: rule(() => ({
      premises: [],
      conclusion: translates(skip, abs(s, s)),
    })),
    Tseq: rule(({ c1, c2, t1, t2 }) => ({
      premises: [translates(c1, t1), translates(c2, t2)],
      conclusion: translates(sequence(c1, c2), abs(s, app(t2, app(t1, s)))),
    })),
  };
}

const { translates, translatesRnu } = target;

export const withPureExpressions = {
  Tval: rule(({ v }) => ({
    premises: [],
    conclusion: translates(v, abs(s, v)),
  })),
  Tvar: rule(({ x }) => ({
    premises: [],
    conclusion: translates(x, abs(s, get(x, s))),
  })),
  Top: rule(({ e1, op, e2, t1, t2 }) => ({
    premises: [translates(e1, t1), translates(e2, t2)],
    conclusion: translates(binary(e1, op, e2), abs(s, operation(app(t1, s), op, app(t2, s)))),
  })),
  Tnot: rule(({ b, t }) => ({
    premises: [translates(b, t)],
    conclusion: translates(not(b), abs(s, negation(app(t, s)))),
  })),
  ...composition(translates),
  Taff: rule(({ x, a, t }) => ({
    premises: [translates(a, t)],
    conclusion: translates(assign(x, a), abs(s, set(x, app(t, s), s))),
  })),
  Tif: rule(({ b, c1, c2, t, t1, t2 }) => ({
    premises: [translates(b, t), translates(c1, t1), translates(c2, t2)],
    conclusion: translates(ifThen(b, c1, c2), abs(s, choose(app(t, s), app(t1, s), app(t2, s)))),
  })),
  Twhile: rule(({ b, c, t, t1 }) => ({
    premises: [translates(b, t), translates(c, t1)],
    conclusion: translates(whileDo(b, c), fix(f, abs(s, choose(app(t, s), app(f, app(t1, s)), s)))),
  })),
};

/** `λs. let p = t s in rest` */
const after = (t: Term, rest: Term): Term => abs(s, letIn(p, app(t, s), rest));
const [value, store] = [fst(p), snd(p)];

export const withEffects = {
  Tval: rule(({ v }) => ({
    premises: [],
    conclusion: translatesRnu(v, abs(s, tuple(v, s))),
  })),
  Tvar: rule(({ x }) => ({
    premises: [],
    conclusion: translatesRnu(x, abs(s, tuple(get(x, s), s))),
  })),
  Top: rule(({ e1, op, e2, t1, t2 }) => ({
    premises: [translatesRnu(e1, t1), translatesRnu(e2, t2)],
    conclusion: translatesRnu(
      binary(e1, op, e2),
      after(t1, letIn(q, app(t2, store), tuple(operation(value, op, fst(q)), snd(q)))),
    ),
  })),
  Tnot: rule(({ b, t }) => ({
    premises: [translatesRnu(b, t)],
    conclusion: translatesRnu(not(b), after(t, tuple(negation(value), store))),
  })),
  Trnu: rule(({ x, a, t }) => ({
    premises: [translatesRnu(a, t)],
    conclusion: translatesRnu(rnu(x, a), after(t, tuple(get(x, store), set(x, value, store)))),
  })),
  ...composition(translatesRnu),
  Taff: rule(({ x, a, t }) => ({
    premises: [translatesRnu(a, t)],
    conclusion: translatesRnu(assign(x, a), after(t, set(x, value, store))),
  })),
  Tif: rule(({ b, c1, c2, t, t1, t2 }) => ({
    premises: [translatesRnu(b, t), translatesRnu(c1, t1), translatesRnu(c2, t2)],
    conclusion: translatesRnu(
      ifThen(b, c1, c2),
      after(t, choose(value, app(t1, store), app(t2, store))),
    ),
  })),
  Twhile: rule(({ b, c, t, t1 }) => ({
    premises: [translatesRnu(b, t), translatesRnu(c, t1)],
    conclusion: translatesRnu(
      whileDo(b, c),
      fix(f, after(t, choose(value, app(f, app(t1, store)), store))),
    ),
  })),
};
