/** The system ID, and with labels and jumps IDᶜ. */
import { type Name, type Rule, equals, subst } from "../../kernel/index.js";
import { avoids, instance, isNotEmpty, rewrites, someOf, together } from "../fd/conditions.js";
import { type Index, next, previous, variables, zero } from "../fd/indices.js";
import { type Type, components, equation, nat, top } from "../fd/types.js";
import { type Phrases, valueRules } from "../fd/values.js";
import * as L from "../loop/syntax.js";
import { callShape, lengthAt, procedureShape } from "../loop/typing.js";
import { fresh } from "../shared/variables.js";
import { generalised, isOver, negation, operations, updated } from "./conditions.js";
import {
  type TypesCommand,
  type TypesSequence,
  type Post,
  type TypesExpr,
  assertion,
  both,
  contexts,
  ensures,
  exactly,
  family,
  not,
  outputs,
  post,
  procedureType,
  rule,
  sorts,
  triple,
  typesCommand,
  typesExpr,
  typesSequence,
} from "./syntax.js";

const { andThen, annotation, argumentList, assign, block, names, ε } = L;
const { restrict, restrictLike } = operations;
const { entries, only, over } = operations.declarations;
const { absent, extend, lookup } = contexts;

/** `y : τ`, as a `Θ`. */
export const sets = (y: Name, τ: Type): Post => exactly(contexts.of([[y, τ]]));

export const phrases: Phrases<TypesExpr> = {
  sorts: { Γ: sorts.Δ, t: sorts.e, v: sorts.e, τ: sorts.τ },
  unit: L.star,
  tuple: L.tuple,
  types: typesExpr,
};

/** T-Proc, where an output that ends with type `τ` starts with `initial(τ)`. */
export function procedureRule(initial: (τ: Type) => Type): Rule<TypesExpr, [TypesSequence]> {
  return family(procedureShape, ({ Γ, Ω, s, I, J }, ins, outs) => {
    const [ys, zs] = [ins(({ y }) => y), outs(({ z }) => z)];
    const inner = both(
      over(Γ, entries(ins(({ y, σ }) => [y, σ]))),
      only(entries(outs(({ z, τ }) => [z, initial(τ)]))),
    );
    const [σs, τs] = [components(...ins(({ σ }) => σ)), components(...outs(({ τ }) => τ))];
    return {
      premises: [typesSequence(inner, s, post(J, only(entries(outs(({ z, τ }) => [z, τ])))))],
      where: [
        isNotEmpty(names(...zs)),
        avoids(I, together(Γ)),
        ...[...ys, ...zs].map((y) => absent(y, Γ)),
      ],
      conclusion: typesExpr(both(Γ, Ω), L.procedure(ys, zs, s), generalised(I, σs, outputs(J, τs))),
    };
  });
}

export const expressionTyping = {
  "T-Id": rule(
    ({ Γ, Ω, y, τ }) => ({
      premises: [],
      where: [equals(lookup(Γ, y), τ)],
      conclusion: typesExpr(both(Γ, Ω), y, τ),
    }),
    ({ Γ, Ω, y, τ }) => ({
      premises: [],
      where: [equals(lookup(Ω, y), τ)],
      conclusion: typesExpr(both(Γ, Ω), y, τ),
    }),
  ),
  ...valueRules(phrases),
  "T-Proc": procedureRule(() => top),
};

/** The rule for a command that takes `y` from `nat(n)` to `nat(change(n))`. */
export function counting(
  command: (y: Name) => L.Command,
  change: (n: Index) => Index,
): Rule<TypesCommand, []> {
  return rule(({ Γ, Ω, y, n }) => ({
    premises: [],
    where: [equals(lookup(Ω, y), nat(n))],
    conclusion: typesCommand(both(Γ, Ω), command(y), sets(y, nat(change(n)))),
  }));
}

export const commandTyping = {
  "T-Assign": rule(({ Γ, Ω, y, e, τ }) => ({
    premises: [typesExpr(both(Γ, Ω), e, τ)],
    conclusion: typesCommand(both(Γ, Ω), assign(names(y), e), sets(y, τ)),
  })),
  "T-Inc": counting(L.inc, next),
  "T-Dec": counting(L.dec, previous),
  "T-Block": rule(({ Γ, Ω, Θ, s, A }) => ({
    premises: [typesSequence(both(Γ, restrict(Ω, A)), s, Θ)],
    where: [isOver(Θ, A)],
    conclusion: typesCommand(both(Γ, Ω), block(s, A), Θ),
  })),
  "T-For": rule(({ Γ, Ω, Σ, y, e, s, A, i, n }) => ({
    premises: [
      typesExpr(both(Γ, Ω), e, nat(n)),
      typesSequence(both(extend(Γ, y, nat(i)), Σ), s, exactly(subst(Σ, i, next(i)))),
    ],
    where: [
      equals(restrict(Ω, A), subst(Σ, i, zero)),
      avoids(variables(i), together(Γ)),
      absent(y, Γ),
      fresh(y, A),
    ],
    conclusion: typesCommand(both(Γ, Ω), L.forLoop(y, e, s, A), exactly(subst(Σ, i, n))),
  })),
  "T-Call": family(callShape, ({ Γ, Ω, Θ, p, I, J, N }, ins, outs) => {
    const [σs, τs] = [ins(({ σ }) => σ), outs(({ τ }) => τ)];
    const results = post(J, contexts.of(outs(({ r, τ }) => [r, τ])));
    const c = L.call(p, argumentList(...ins(({ e }) => e)), names(...outs(({ r }) => r)));
    return {
      premises: [
        typesExpr(both(Γ, Ω), p, procedureType(I, σs, J, τs)),
        ...ins(({ e, σʹ }) => typesExpr(both(Γ, Ω), e, σʹ)),
      ],
      where: [
        equals(together(...ins(({ σʹ }) => σʹ), Θ), instance(together(...σs, results), I, N)),
      ],
      conclusion: typesCommand(both(Γ, Ω), c, Θ),
    };
  }),
  "T-Label": family(lengthAt(1, 1), ({ Γ, Ω, k, s, σ, J }, each) => {
    const A = annotation(...each(({ y }) => y));
    const Θ = post(J, only(entries(each(({ y, τ }) => [y, τ]))));
    return {
      premises: [typesSequence(both(extend(Γ, k, σ), restrict(Ω, A)), s, Θ)],
      where: [equals(σ, negation(someOf(J, components(...each(({ τ }) => τ))))), absent(k, Γ)],
      conclusion: typesCommand(both(Γ, Ω), L.label(k, block(s, A)), Θ),
    };
  }),
  "T-Jump": family(lengthAt(1), ({ Γ, Ω, Θ, p, A, φ }, each) => {
    const es = each(({ e }) => e);
    return {
      premises: [
        typesExpr(both(Γ, Ω), p, not(φ)),
        typesExpr(both(Γ, Ω), each.isShown ? L.tuple(...es) : L.asExpr(es), φ),
      ],
      where: [isOver(Θ, A)],
      conclusion: typesCommand(both(Γ, Ω), L.jump(p, argumentList(...es), A), Θ),
    };
  }),
};

export const sequenceTyping = {
  "T-Eps": rule(({ Γ, Ω, Ωʹ, J, N }) => ({
    premises: [],
    where: [equals(instance(Ωʹ, J, N), restrictLike(Ω, Ωʹ))],
    conclusion: typesSequence(both(Γ, Ω), ε, post(J, Ωʹ)),
  })),
  "T-Seq": rule(({ Γ, Ω, Ω1, Θ, c, s, I, J }) => ({
    premises: [
      typesCommand(both(Γ, Ω), c, post(I, Ω1)),
      typesSequence(both(Γ, updated(Ω, Ω1, I, J)), s, Θ),
    ],
    where: [avoids(J, together(Γ, Ω, Θ, post(I, Ω1)))],
    conclusion: typesSequence(both(Γ, Ω), andThen(c, s), Θ),
  })),
  "T-Cst": rule(({ Γ, Ω, Θ, y, e, s, τ }) => ({
    premises: [typesExpr(both(Γ, Ω), e, τ), typesSequence(both(extend(Γ, y, τ), Ω), s, Θ)],
    where: [absent(y, Γ), absent(y, Ω)],
    conclusion: typesSequence(both(Γ, Ω), L.cst(y, e, s), Θ),
  })),
  "T-Var": rule(({ Γ, Ω, Θ, y, e, s, τ }) => ({
    premises: [typesExpr(both(Γ, Ω), e, τ), typesSequence(both(Γ, extend(Ω, y, τ)), s, Θ)],
    where: [absent(y, Γ), absent(y, Ω), fresh(y, Θ)],
    conclusion: typesSequence(both(Γ, Ω), L.variable(y, e, s), Θ),
  })),
  "T-Unpack": family(lengthAt(0, 0), ({ Γ, Ω, Θ, e, s, J }, each) => ({
    premises: [
      typesExpr(both(Γ, Ω), e, someOf(J, components(...each(({ τ }) => τ)))),
      typesSequence(both(Γ, over(Ω, entries(each(({ y, τ }) => [y, τ])))), s, Θ),
    ],
    where: [avoids(J, together(Γ, Ω, Θ))],
    conclusion: typesSequence(both(Γ, Ω), andThen(assign(names(...each(({ y }) => y)), e), s), Θ),
  })),
  "T-Subst-Post": rule(({ Γ, Ω, Θ, Θ1, Θ2, s, e, i, n, m }) => ({
    premises: [typesSequence(both(Γ, Ω), s, Θ1), typesExpr(both(Γ, Ω), e, equation(n, m))],
    where: [rewrites(Θ1, Θ2, Θ, i, n, m)],
    conclusion: typesSequence(both(Γ, Ω), s, Θ2),
  })),
  "T-Subst-Pre": rule(({ Γ, Ω, Ω1, Ω2, Θ, s, e, i, n, m }) => ({
    premises: [typesSequence(both(Γ, Ω2), s, Θ), typesExpr(both(Γ, Ω1), e, equation(n, m))],
    where: [rewrites(Ω1, Ω2, Ω, i, n, m)],
    conclusion: typesSequence(both(Γ, Ω1), s, Θ),
  })),
};

export const hoareLogic = {
  Hoare: rule(({ Γ, Ω, Ωʹ, s, φ, ψ, J }) => ({
    premises: [
      typesSequence(both(Γ, extend(Ω, assertion, φ)), s, post(J, extend(Ωʹ, assertion, ψ))),
    ],
    where: [absent(assertion, Ω), absent(assertion, Ωʹ)],
    conclusion: triple(both(Γ, Ω), φ, s, ensures(J, ψ, Ωʹ)),
  })),
};
