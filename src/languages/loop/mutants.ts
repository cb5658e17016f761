/** Each is one changed rule or clause. Nothing else in vdash knows what any of them does. */
import {
  type Changes,
  type Name,
  type Placeholders,
  type Rule,
  equals,
  metafunction,
  subst,
  substitution,
} from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { isPositive } from "../shared/arithmetic.js";
import { fresh } from "../shared/variables.js";
import * as T from "../system-t/syntax.js";
import {
  type Command,
  type Expr,
  type Names,
  type Sequence,
  type Store,
  andThen,
  annotation,
  argumentList,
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
  parameters,
  proc,
  procedureType,
  rule,
  type sorts,
  state,
  steps,
  stores,
  typesCommand,
  typesExpr,
  typesSequence,
  variable,
  ε,
} from "./syntax.js";
import {
  asAnnotation,
  asLongAs,
  assigned,
  before,
  closedBy,
  joined,
  minusOne,
  reset,
  unpacked,
  valueIn,
  valuesIn,
  withAll,
  without,
} from "./transitions.js";
import { clauses, outputsFromZero } from "./translation.js";
import { callShape, declarations, lengthAt, restrict } from "./typing.js";

type Metas = Placeholders<typeof sorts>;
const { extend, lookup } = stores;

const decStuck = rule(({ y, n, s, μ }) => ({
  premises: [],
  where: [equals(lookup(μ, y), n), isPositive(n)],
  conclusion: steps(before(dec(y), s, μ), before(assign(names(y), minusOne(n)), s, μ)),
}));

/** S-For-Succ, with another sequence in the new block. `nʹ` is the bound, and `n` one less. */
const forSucc = (unrolled: (metas: Metas) => Sequence): Rule =>
  rule((metas) => {
    const { y, e, n, nʹ, A, s, s1, μ } = metas;
    return {
      premises: [],
      where: [equals(valueIn(μ, e), nʹ), isPositive(nʹ), equals(n, minusOne(nʹ))],
      conclusion: steps(
        before(forLoop(y, e, s1, A), s, μ),
        before(block(unrolled(metas), A), s, μ),
      ),
    };
  });

/** S-Call, with another body and store after it. */
const calling = (after: (metas: Metas) => [Sequence, Store]): Rule =>
  rule((metas) => {
    const { p, E, R, Y, Z, A, s, s1, μ } = metas;
    const [body, μʹ] = after(metas);
    return {
      premises: [],
      where: [
        equals(valueIn(μ, p), proc(parameters(Y, Z), block(s1, A))),
        asLongAs(E, Y),
        asLongAs(R, Z),
      ],
      conclusion: steps(before(call(p, E, R), s, μ), before(block(body, asAnnotation(R)), s, μʹ)),
    };
  });

const bodyIn = ({ s1, Y, Z, E, R }: Metas, μ: Store): Sequence =>
  subst(s1, joined(Y, Z), joined(valuesIn(μ, E), R));

const varStale = rule(({ y, e, s, sʹ, μ, μʹ }) => ({
  premises: [steps(state(s, extend(μ, y, valueIn(μ, e))), state(sʹ, μʹ))],
  where: [fresh(y, μ)],
  conclusion: steps(
    state(variable(y, e, s), μ),
    state(variable(y, valueIn(μ, e), sʹ), without(μʹ, y)),
  ),
}));

const varEndAny = rule(({ y, e, s, μ }) => ({
  premises: [],
  conclusion: steps(state(variable(y, e, s), μ), state(ε, μ)),
}));
const cstByName = rule(({ y, e, s, μ }) => ({
  premises: [],
  conclusion: steps(state(cst(y, e, s), μ), state(subst(s, y, e), μ)),
}));

const inTurn = metafunction<[Store, Names, Expr], Store>({
  tag: assigned.tag,
  apply([μ, X, e]) {
    const es = unpacked(X, e) ?? unpacked(X, closedBy(μ, e));
    return es?.reduce((store, it, i) => withAll(store, names(X.args[i]), [closedBy(store, it)]), μ);
  },
});

const varAsLet = metafunction<[Name, T.Expr, T.Expr], T.Expr>({
  tag: clauses.declaration.tag,
  apply: (args) => T.letIn(...args),
});

const forAnyType = family(lengthAt(3), ({ Γ, Ω, y, e, s }, each) => {
  const A = annotation(...each(({ z }) => z));
  const Ωʹ = declarations.only(declarations.entries(each(({ z, τ }) => [z, τ])));
  return {
    premises: [
      typesExpr(both(Γ, Ω), e, nat),
      typesSequence(both(contexts.extend(Γ, y, nat), restrict(Ω, A)), s, Ωʹ),
    ],
    where: [contexts.absent(y, Γ), fresh(y, A)],
    conclusion: typesCommand(both(Γ, Ω), forLoop(y, e, s, A), Ωʹ),
  };
});

const onAnyType = (command: (y: Name) => Command): Rule =>
  rule(({ Γ, Ω, y }) => ({
    premises: [],
    conclusion: typesCommand(both(Γ, Ω), command(y), contexts.of([[y, nat]])),
  }));

const callOldTypes = family(callShape, ({ Γ, Ω, p }, ins, outs) => {
  const R = names(...outs(({ r }) => r));
  return {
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
      call(p, argumentList(...ins(({ e }) => e)), R),
      restrict(Ω, R),
    ),
  };
});

const mutant = (id: string, mistake: string, changes: Changes): Mutant => ({
  id: `loop.${id}`,
  mistake,
  ...changes,
});
const transition = (name: string, changed: Rule): Changes => ({
  rules: { transition: { [name]: changed } },
});

export const mutants: readonly Mutant[] = [
  mutant("dec-stuck", "S-Dec needs n > 0", transition("S-Dec", decStuck)),
  mutant(
    "for-index",
    "S-For-Succ gives the body n + 1 for y",
    transition(
      "S-For-Succ",
      forSucc(({ y, n, nʹ, s1, A }) => andThen(forLoop(y, n, s1, A), subst(s1, y, nʹ))),
    ),
  ),
  mutant(
    "for-order",
    "S-For-Succ runs the body before the rest of the loop",
    transition(
      "S-For-Succ",
      forSucc(({ y, n, s1, A }) =>
        andThen(block(subst(s1, y, n), A), andThen(forLoop(y, n, s1, A), ε)),
      ),
    ),
  ),
  mutant(
    "call-no-reset",
    "S-Call leaves the store alone",
    transition(
      "S-Call",
      calling((metas) => [bodyIn(metas, metas.μ), metas.μ]),
    ),
  ),
  mutant(
    "call-reset-first",
    "S-Call resets the outputs before it reads the arguments",
    transition(
      "S-Call",
      calling((metas) => [bodyIn(metas, reset(metas.μ, metas.R)), reset(metas.μ, metas.R)]),
    ),
  ),
  mutant(
    "call-no-rename",
    "S-Call does not put the actual outputs for the formal ones",
    transition(
      "S-Call",
      calling(({ s1, Y, E, R, μ }) => [subst(s1, Y, valuesIn(μ, E)), reset(μ, R)]),
    ),
  ),
  mutant("var-stale", "S-Var keeps the first value of its variable", transition("S-Var", varStale)),
  mutant("var-end-any", "S-Var-End takes any body", transition("S-Var-End", varEndAny)),
  mutant("cst-by-name", "S-Cst substitutes e, not its value", transition("S-Cst", cstByName)),
  mutant("assign-in-turn", "S-Assign sets one target before it reads the next value", {
    overrides: [inTurn],
  }),
  mutant("capture", "substitution never renames", { overrides: [substitution((clash) => clash)] }),
  mutant("out-zero", "⋆ starts outputs at 0", { overrides: [outputsFromZero] }),
  mutant("var-let", "⋆ turns var into let", { overrides: [varAsLet] }),
  mutant("for-any-type", "T-For returns the types of the body, changed or not", {
    rules: { command: { "T-For": forAnyType } },
  }),
  mutant("inc-any-type", "T-Inc and T-Dec take a variable of any type", {
    rules: { command: { "T-Inc": onAnyType(inc), "T-Dec": onAnyType(dec) } },
  }),
  mutant("call-old-types", "T-Call returns the old types of its outputs", {
    rules: { command: { "T-Call": callOldTypes } },
  }),
];
