/**
 * Typed closed programs of FUN, built from the type down. That is several times quicker than to run
 * the rules backwards, and most functions get applied. The kernel checks each step.
 */
import {
  type Name,
  ProofError,
  by,
  inferOrThrow,
  integer,
  name,
  typedAs,
} from "../src/kernel/index.js";
import {
  type Context,
  type Fun,
  type Type,
  type Typing,
  abs,
  app,
  arrow,
  contexts,
  int,
  letIn,
  plus,
  sorts,
  types,
} from "../src/languages/fun/index.js";
import { type Dice, pick, split } from "../src/search/index.js";
import { reuseNames } from "../src/testing/index.js";

/** Each type is made once, so that two can be compared at a glance. */
const unary = arrow(int, int);
const BOUND_TYPES: readonly Type[] = [
  ...[int, int, int, int, int, int, int, int],
  ...[unary, unary, unary],
  arrow(int, unary),
  arrow(unary, int),
  arrow(unary, unary),
];
const NUMERALS = [-1, 0, 1, 2, 3, 5, 7].map((n) => integer(BigInt(n)));

/** The rules want new names, so only a last renaming makes binders shadow. That is slow to check. */
const SHADOWS_ONE_IN = 5;
const NEAR_MISS_ONE_IN = 24;

/** Nothing, if `language` refuses a step that FUN allows. */
export function typedProgram(language: Fun, dice: Dice, size: number): Typing | undefined {
  return unlessRefused(() => built(language, dice, size));
}

function unlessRefused(build: () => Typing): Typing | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof ProofError) return undefined;
    throw error;
  }
}

function built(language: Fun, dice: Dice, size: number): Typing {
  const { Tk, Tv, Tf, Tp, Ta, Tl } = by(language);
  const subject = ({ conclusion }: Typing): Typing["conclusion"]["args"][1] => conclusion.args[1];
  let binders = 0;
  const newName = (): Name => name(sorts.x, `x${++binders}`);

  function typed(Γ: Context, τ: Type, size: number): Typing {
    if (size <= 2) return variable(Γ, τ) ?? (τ.tag === "arrow" ? fun(Γ, τ, 2) : numeral(Γ));
    const throwOf = dice.nextInt(1, 11);
    if (throwOf <= 5) return τ.tag === "arrow" ? fun(Γ, τ, size) : sum(Γ, size);
    if (throwOf <= 7) return call(Γ, τ, size) ?? application(Γ, τ, size);
    return throwOf <= 9 ? application(Γ, τ, size) : definition(Γ, τ, size);
  }

  /** What stands under a binder mostly waits, or is dropped, so it gets the smaller share. */
  function bodyAndBound(size: number): [number, number] {
    const [one, other] = split(dice, size - 1, 2);
    return [Math.min(one, other), Math.max(one, other)];
  }

  /** `step` over a part of type `τ`. A part of another type is offered first, now and then. */
  function over(Γ: Context, τ: Type, size: number, step: (part: Typing) => Typing): Typing {
    const other = dice.nextInt(1, NEAR_MISS_ONE_IN) === 1 ? pick(dice, BOUND_TYPES) : τ;
    const slip = other === τ ? undefined : unlessRefused(() => step(typed(Γ, other, 2)));
    return slip ?? step(typed(Γ, τ, size));
  }

  function numeral(Γ: Context): Typing {
    return Tk(types(Γ, pick(dice, NUMERALS), int));
  }

  function variable(Γ: Context, τ: Type): Typing | undefined {
    const fitting = Γ.args.filter((entry) => entry.args[1] === τ);
    if (fitting.length === 0 || dice.nextInt(1, 5) === 1) return undefined;
    return Tv(types(Γ, pick(dice, fitting).args[0], τ));
  }

  function fun(Γ: Context, τ: Type & { tag: "arrow" }, size: number): Typing {
    const x = newName();
    const body = typed(contexts.with(Γ, x, τ.args[0]), τ.args[1], size - 1);
    return Tf(types(Γ, abs(x, subject(body)), τ), body);
  }

  function sum(Γ: Context, size: number): Typing {
    const [first, second] = split(dice, size - 1, 2);
    const left = typed(Γ, int, first);
    return over(Γ, int, second, (right) =>
      Tp(types(Γ, plus(subject(left), subject(right)), int), left, right),
    );
  }

  /** Of a function that has a name. */
  function call(Γ: Context, τ: Type, size: number): Typing | undefined {
    const fitting = Γ.args.filter(({ args: [, σ] }) => σ.tag === "arrow" && σ.args[1] === τ);
    const [f, σ] = fitting.length > 0 ? pick(dice, fitting).args : [];
    if (f === undefined || σ?.tag !== "arrow") return undefined;
    return applied(Γ, Tv(types(Γ, f, σ)), σ.args[0], τ, size - 2);
  }

  function application(Γ: Context, τ: Type, size: number): Typing {
    const σ = pick(dice, BOUND_TYPES);
    const [first, second] = bodyAndBound(size);
    const wanted = arrow(σ, τ);
    const fn =
      first > 2 && dice.nextInt(1, 3) === 1 ? typed(Γ, wanted, first) : fun(Γ, wanted, first);
    return applied(Γ, fn, σ, τ, second);
  }

  function applied(Γ: Context, fn: Typing, σ: Type, τ: Type, size: number): Typing {
    return over(Γ, σ, size, (argument) =>
      Ta(types(Γ, app(subject(fn), subject(argument)), τ), fn, argument),
    );
  }

  function definition(Γ: Context, τ: Type, size: number): Typing {
    const [x, σ] = [newName(), pick(dice, BOUND_TYPES)];
    const [second, first] = bodyAndBound(size);
    const body = typed(contexts.with(Γ, x, σ), τ, second);
    return over(Γ, σ, first, (bound) =>
      Tl(types(Γ, letIn(x, subject(bound), subject(body)), τ), bound, body),
    );
  }

  const typing = typed(contexts.empty, int, size);
  if (dice.nextInt(1, SHADOWS_ONE_IN) > 1) return typing;
  const goal = types(contexts.empty, reuseNames(dice, subject(typing), []), int);
  return typedAs(language, goal, inferOrThrow(language, typing.rule, goal, typing.premises));
}
