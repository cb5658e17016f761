/** The pseudo-dynamic system IS: a sequence says what type each variable ends with. */
import { type Judgment, equals } from "../../kernel/index.js";
import { sizeAt } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import { contextOperations } from "./contexts.js";
import {
  andThen,
  annotation,
  argumentList,
  asType,
  assign,
  block,
  both,
  call,
  contexts,
  cst,
  dec,
  family,
  forLoop,
  inc,
  names,
  nat,
  procedure,
  procedureType,
  rule,
  star,
  tuple,
  tupleType,
  typesCommand,
  typesExpr,
  typesSequence,
  unit,
  variable,
  ε,
} from "./syntax.js";

export const operations = contextOperations(contexts);
export const { declarations, overwrittenBy, restrict, restrictedTo } = operations;
const { overwrite, restrictLike } = operations;
const { entries, only, over } = declarations;
const { absent, extend, lookup } = contexts;

/** The length of the list that `path` leads to from the phrase of a goal. */
export function lengthAt(...path: number[]): (goal: Judgment) => number {
  return sizeAt(1, ...path);
}

export const callShape = (goal: Judgment): [number, number] => [
  lengthAt(1)(goal),
  lengthAt(2)(goal),
];
export const procedureShape = (goal: Judgment): [number, number] => [
  lengthAt(0, 0)(goal),
  lengthAt(0, 1)(goal),
];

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
  "T-Num": rule(({ Γ, Ω, n }) => ({
    premises: [],
    conclusion: typesExpr(both(Γ, Ω), n, nat),
  })),
  "T-Unit": rule(({ Γ, Ω }) => ({
    premises: [],
    conclusion: typesExpr(both(Γ, Ω), star, unit),
  })),
  "T-Tuple": family(sizeAt(1), ({ Γ, Ω }, each) => ({
    premises: each(({ e, τ }) => typesExpr(both(Γ, Ω), e, τ)),
    conclusion: typesExpr(
      both(Γ, Ω),
      tuple(...each(({ e }) => e)),
      tupleType(...each(({ τ }) => τ)),
    ),
  })),
  "T-Proc": family(procedureShape, ({ Γ, Ω, s }, ins, outs) => {
    const [ys, zs] = [ins(({ y }) => y), outs(({ z }) => z)];
    const inner = both(
      over(Γ, entries(ins(({ y, σ }) => [y, σ]))),
      only(entries(outs(({ z }) => [z, unit]))),
    );
    return {
      premises: [typesSequence(inner, s, only(entries(outs(({ z, τ }) => [z, τ]))))],
      where: [...ys, ...zs].map((y) => absent(y, Γ)),
      conclusion: typesExpr(
        both(Γ, Ω),
        procedure(ys, zs, s),
        procedureType(
          ins(({ σ }) => σ),
          outs(({ τ }) => τ),
        ),
      ),
    };
  }),
};

export const commandTyping = {
  "T-Assign": rule(({ Γ, Ω, y, e, τ }) => ({
    premises: [typesExpr(both(Γ, Ω), e, τ)],
    conclusion: typesCommand(both(Γ, Ω), assign(names(y), e), contexts.of([[y, τ]])),
  })),
  "T-Inc": rule(({ Γ, Ω, y }) => ({
    premises: [],
    where: [equals(lookup(Ω, y), nat)],
    conclusion: typesCommand(both(Γ, Ω), inc(y), contexts.of([[y, nat]])),
  })),
  "T-Dec": rule(({ Γ, Ω, y }) => ({
    premises: [],
    where: [equals(lookup(Ω, y), nat)],
    conclusion: typesCommand(both(Γ, Ω), dec(y), contexts.of([[y, nat]])),
  })),
  "T-Block": family(lengthAt(1), ({ Γ, Ω, s }, each) => {
    const [A, Ωʹ] = [annotation(...each(({ y }) => y)), only(entries(each(({ y, τ }) => [y, τ])))];
    return {
      premises: [typesSequence(both(Γ, restrict(Ω, A)), s, Ωʹ)],
      conclusion: typesCommand(both(Γ, Ω), block(s, A), Ωʹ),
    };
  }),
  "T-For": rule(({ Γ, Ω, y, e, s, A }) => ({
    premises: [
      typesExpr(both(Γ, Ω), e, nat),
      typesSequence(both(extend(Γ, y, nat), restrict(Ω, A)), s, restrict(Ω, A)),
    ],
    where: [absent(y, Γ), fresh(y, A)],
    conclusion: typesCommand(both(Γ, Ω), forLoop(y, e, s, A), restrict(Ω, A)),
  })),
  "T-Call": family(callShape, ({ Γ, Ω, p }, ins, outs) => ({
    premises: [
      typesExpr(
        both(Γ, Ω),
        p,
        procedureType(
          ins(({ σ }) => σ),
          outs(({ τ }) => τ),
        ),
      ),
      ...ins(({ e, σ }) => typesExpr(both(Γ, Ω), e, σ)),
    ],
    conclusion: typesCommand(
      both(Γ, Ω),
      call(p, argumentList(...ins(({ e }) => e)), names(...outs(({ r }) => r))),
      only(entries(outs(({ r, τ }) => [r, τ]))),
    ),
  })),
};

export const sequenceTyping = {
  "T-Eps": rule(({ Γ, Ω, Ωʹ }) => ({
    premises: [],
    where: [equals(restrictLike(Ω, Ωʹ), Ωʹ)],
    conclusion: typesSequence(both(Γ, Ω), ε, Ωʹ),
  })),
  "T-Seq": rule(({ Γ, Ω, Ω1, Ωʹ, c, s }) => ({
    premises: [typesCommand(both(Γ, Ω), c, Ω1), typesSequence(both(Γ, overwrite(Ω, Ω1)), s, Ωʹ)],
    conclusion: typesSequence(both(Γ, Ω), andThen(c, s), Ωʹ),
  })),
  "T-Cst": rule(({ Γ, Ω, Ωʹ, y, e, s, τ }) => ({
    premises: [typesExpr(both(Γ, Ω), e, τ), typesSequence(both(extend(Γ, y, τ), Ω), s, Ωʹ)],
    where: [absent(y, Γ), absent(y, Ω)],
    conclusion: typesSequence(both(Γ, Ω), cst(y, e, s), Ωʹ),
  })),
  "T-Var": rule(({ Γ, Ω, Ωʹ, y, e, s, τ }) => ({
    premises: [typesExpr(both(Γ, Ω), e, τ), typesSequence(both(Γ, extend(Ω, y, τ)), s, Ωʹ)],
    where: [absent(y, Γ), absent(y, Ω), absent(y, Ωʹ)],
    conclusion: typesSequence(both(Γ, Ω), variable(y, e, s), Ωʹ),
  })),
  "T-Unpack": family(lengthAt(0, 0), ({ Γ, Ω, Ωʹ, e, s }, each) => ({
    premises: [
      typesExpr(
        both(Γ, Ω),
        e,
        each.isShown ? tupleType(...each(({ τ }) => τ)) : asType(each(({ τ }) => τ)),
      ),
      typesSequence(both(Γ, over(Ω, entries(each(({ y, τ }) => [y, τ])))), s, Ωʹ),
    ],
    conclusion: typesSequence(both(Γ, Ω), andThen(assign(names(...each(({ y }) => y)), e), s), Ωʹ),
  })),
};
