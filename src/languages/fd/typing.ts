/** `Γ ⊢ t : τ`: the system FD, and with `callcc` and `throw` FDᶜ. */
import {
  type Each,
  type Name,
  type Rule,
  equal,
  equals,
  predicate,
  subst,
} from "../../kernel/index.js";
import { declarationsIn } from "../shared/declarations.js";
import * as T from "../system-t/syntax.js";
import { arity } from "../system-t/typing.js";
import { avoids, instance, quantifier, someOf, together } from "./conditions.js";
import { next, previous, variables, zero } from "./indices.js";
import { type Context, type Types, contexts, family, rule, sorts, types } from "./syntax.js";
import {
  type Type,
  arrow,
  asType,
  bottom,
  components,
  forall,
  nat,
  not,
  product,
} from "./types.js";
import { type Phrases, valueRules } from "./values.js";

const { S, abs, app, callcc, letIn, pred, rec, throwTo } = T;

export const declarations = declarationsIn(contexts);
const { entries, over } = declarations;

/** `∀I(σ ⇒ τ)` */
export const generalised = quantifier("generalised", forall);

export const phrases: Phrases<Types> = {
  sorts: { Γ: sorts.Γ, t: sorts.t, v: sorts.v, τ: sorts.τ },
  unit: T.tuple(),
  tuple: T.tuple,
  types,
};

/** The pattern `p`, its type `σ`, and `Γ, p : σ` with the entries of `first` before it. */
export function binding(
  Γ: Context,
  each: Each<typeof sorts>,
  ...first: [Name, Type][]
): [p: T.Pattern, σ: Type, extended: Context] {
  const [xs, σs] = [each(({ x }) => x), each(({ σ }) => σ)];
  const extended = over(Γ, entries([...first, ...each(({ x, σ }): [Name, Type] => [x, σ])]));
  return [each.isShown ? T.tuplePattern(...xs) : T.asPattern(xs), asType(σs), extended];
}

export const typing = {
  "T-Id": rule(({ Γ, x, τ }) => ({
    premises: [],
    where: [equals(contexts.lookup(Γ, x), τ)],
    conclusion: types(Γ, x, τ),
  })),
  "T-Succ": rule(({ Γ, t, n }) => ({
    premises: [types(Γ, t, nat(n))],
    conclusion: types(Γ, S(t), nat(next(n))),
  })),
  "T-Pred": rule(({ Γ, t, n }) => ({
    premises: [types(Γ, t, nat(n))],
    conclusion: types(Γ, pred(t), nat(previous(n))),
  })),
  ...valueRules(phrases),
  "T-Abs": family(arity(0), ({ Γ, t, τ, I }, each) => {
    const [p, σ, extended] = binding(Γ, each);
    return {
      premises: [types(extended, t, τ)],
      where: [avoids(I, together(Γ))],
      conclusion: types(Γ, abs(p, t), generalised(I, σ, τ)),
    };
  }),
  "T-App": rule(({ Γ, t, u, σ, σʹ, τ, τʹ, I, N }) => ({
    premises: [types(Γ, t, forall(I, σ, τ)), types(Γ, u, σʹ)],
    where: [equals(together(σʹ, τʹ), instance(together(σ, τ), I, N))],
    conclusion: types(Γ, app(t, u), τʹ),
  })),
  "T-Let": family(arity(0), ({ Γ, t, u, τ, I }, each) => {
    const [p, , extended] = binding(Γ, each);
    return {
      premises: [types(extended, t, τ), types(Γ, u, someOf(I, components(...each(({ σ }) => σ))))],
      where: [avoids(I, together(Γ, τ))],
      conclusion: types(Γ, letIn(p, u, t), τ),
    };
  }),
  "T-Rec": family(arity(2, 1, 0), ({ Γ, x, t1, t2, t3, i, n }, each) => {
    const [p, τ, extended] = binding(Γ, each, [x, nat(i)]);
    return {
      premises: [
        types(Γ, t1, nat(n)),
        types(Γ, t2, subst(τ, i, zero)),
        types(extended, t3, subst(τ, i, next(i))),
      ],
      where: [avoids(variables(i), together(Γ))],
      conclusion: types(Γ, rec(t1, t2, abs(x, abs(p, t3))), subst(τ, i, n)),
    };
  }),
  "T-Callcc": rule(({ Γ, φ }) => ({ premises: [], conclusion: types(Γ, callcc, typeOfCallcc(φ)) })),
  "T-Throw": rule(({ Γ, φ, ψ }) => ({
    premises: [],
    conclusion: types(Γ, throwTo, typeOfThrow(φ, ψ)),
  })),
};

export function typeOfCallcc(φ: Type): Type {
  return arrow(arrow(not(φ), φ), φ);
}

export function typeOfThrow(φ: Type, ψ: Type): Type {
  return arrow(product(not(φ), φ), ψ);
}

export const endsRun = predicate<[τ: Type, answer: Type]>({
  tag: "ends the run",
  holds: ([τ, answer]) => equal(τ, answer) || equal(τ, bottom),
});

/** No rule of FD: it types the continuations within the run of a program of type `answer`. */
export function continuationRule(answer: Type): Rule<Types, [Types]> {
  return rule(({ Γ, x, t, φ, τ }) => ({
    premises: [types(over(Γ, entries([[x, φ]])), t, τ)],
    where: [endsRun(τ, answer)],
    conclusion: types(Γ, T.cont(x, t), not(φ)),
  }));
}
