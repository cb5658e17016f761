/** `CT(e, Γ, T) = C`: Definition 12. The notes have no clause for `let`. */
import {
  type Name,
  type Node,
  type Term,
  collection,
  equals,
  operator,
  predicate,
} from "../../kernel/index.js";
import { repeated } from "../shared/declarations.js";
import { union, unknownsOf, written } from "./equation-sets.js";
import {
  type Constrains,
  constrains,
  equation,
  equations,
  inferenceRule as rule,
} from "./first-order.js";
import { type Context, abs, app, arrow, contexts, int, letIn, plus, sorts } from "./syntax.js";

const { absent, extend, lookup } = contexts;

type Unknowns = Node<"unknowns", readonly Name[]>;
const unknowns = operator<Unknowns>("unknowns");
export const unknownLists = collection("T, …", "an unknown", unknowns, sorts.T);

/** The first of `chosen` that is `T`, or in `Γ`, or chosen twice. */
export function stale([chosen, T, Γ]: readonly [Unknowns, Name, Context]): Name | undefined {
  return repeated([...new Set([T, ...unknownsOf(Γ)]), ...chosen.args]);
}

export const areFresh = predicate<[chosen: Unknowns, T: Name, Γ: Context]>({
  tag: "fresh unknowns",
  holds: (args) => stale(args) === undefined,
  suggest([chosen, ...rest], { newName }) {
    if (chosen.kind !== "node" || chosen.ground) return undefined;
    return [unknowns(...chosen.args.map(() => newName(sorts.T))), ...rest];
  },
});

/** The unknowns that were made up in deriving a judgment. */
function madeUpIn({ args: [, Γ, T, C] }: Constrains): Name[] {
  const given = [T, ...unknownsOf(Γ)];
  return unknownsOf(C).filter((it) => !given.includes(it));
}

/** An unknown that one of `premises` made up, though it is `T` or the other premise has it. */
export function reused([T, ...premises]: readonly [Name, ...Constrains[]]): Name | undefined {
  const elsewhere = (premise: number): Term[] => [T, ...premises.toSpliced(premise, 1)];
  return premises
    .flatMap((premise, i) => {
      const taken = elsewhere(i).flatMap(unknownsOf);
      return madeUpIn(premise).filter((it) => taken.includes(it));
    })
    .at(0);
}

export const areApart = predicate<[T: Name, ...premises: Constrains[]]>({
  tag: "premises apart",
  holds: (args) => reused(args) === undefined,
});

export const constraintGeneration = {
  CTk: rule(({ k, Γ, T }) => ({
    premises: [],
    conclusion: constrains(k, Γ, T, equations(equation(T, int))),
  })),
  CTv: rule(({ x, Γ, T, τ }) => ({
    premises: [],
    where: [equals(lookup(Γ, x), τ)],
    conclusion: constrains(x, Γ, T, written(equations(equation(T, τ)))),
  })),
  CTp: rule(({ e1, e2, Γ, T, T1, T2, C1, C2 }) => {
    const [left, right] = [constrains(e1, Γ, T1, C1), constrains(e2, Γ, T2, C2)];
    const own = equations(equation(T1, int), equation(T2, int), equation(T, int));
    return {
      premises: [left, right],
      where: [areFresh(unknowns(T1, T2), T, Γ), areApart(T, left, right)],
      conclusion: constrains(plus(e1, e2), Γ, T, union(union(C1, C2), own)),
    };
  }),
  CTa: rule(({ e1, e2, Γ, T, T1, T2, C1, C2 }) => {
    const [fn, argument] = [constrains(e1, Γ, T1, C1), constrains(e2, Γ, T2, C2)];
    const own = equations(equation(T1, arrow(T2, T)));
    return {
      premises: [fn, argument],
      where: [areFresh(unknowns(T1, T2), T, Γ), areApart(T, fn, argument)],
      conclusion: constrains(app(e1, e2), Γ, T, union(union(C1, C2), own)),
    };
  }),
  CTf: rule(({ x, e, Γ, T, T1, T2, C }) => {
    const body = constrains(e, extend(Γ, x, T1), T2, C);
    return {
      premises: [body],
      where: [absent(x, Γ), areFresh(unknowns(T1, T2), T, Γ), areApart(T, body)],
      conclusion: constrains(abs(x, e), Γ, T, union(C, equations(equation(T, arrow(T1, T2))))),
    };
  }),
  CTl: rule(({ x, e1, e2, Γ, T, T1, T2, C1, C2 }) => {
    const [bound, body] = [constrains(e1, Γ, T1, C1), constrains(e2, extend(Γ, x, T1), T2, C2)];
    const own = equations(equation(T, T2));
    return {
      premises: [bound, body],
      where: [absent(x, Γ), areFresh(unknowns(T1, T2), T, Γ), areApart(T, bound, body)],
      conclusion: constrains(letIn(x, e1, e2), Γ, T, union(union(C1, C2), own)),
    };
  }),
};

/** The notes give `x` one unknown and the domain another, and nothing ties the two. */
export const ctfAsPrinted = rule(({ x, e, Γ, T, T1, T2, T3, C }) => {
  const body = constrains(e, extend(Γ, x, T3), T2, C);
  return {
    premises: [body],
    where: [absent(x, Γ), areFresh(unknowns(T1, T2, T3), T, Γ), areApart(T, body)],
    conclusion: constrains(abs(x, e), Γ, T, union(C, equations(equation(T, arrow(T1, T2))))),
  };
});
