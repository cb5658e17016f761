import { typedAndConstrained } from "../../../generators/inference.js";
import { type Name, ProofError } from "../../../src/kernel/index.js";
import {
  type Generation,
  type Solution,
  type Type,
  type Typing,
  equation,
  equations,
  fun,
  solutions,
  unifiesAll,
  unknownsOf,
} from "../../../src/languages/fun/index.js";
import { keyOutside, valueAt } from "../../../src/languages/shared/maps.js";
import { induction, theorem } from "../../../src/testing/index.js";
import { mostGeneralUnifier } from "./unifiers.js";

export const ctComplete = theorem({
  id: "fun.ct-complete",
  language: fun,
  place: "Proposition 9 and Theorem 1",
  statement:
    "If `Γ ⊢ e : τ`, with no unknowns in `Γ` or `τ`, then some `σ` with none in its values solves `CT(e, Γ, T)`, and `σ(T) = τ`.",
  executableProof: true,
  inputs: typedAndConstrained,
  check({ given: [typing, generation] }, trial) {
    const [, , T, C] = generation.conclusion.args;
    const wanted = equations(equation(T, typing.conclusion.args[2]), ...C.args);
    const isWitness = (σ: Solution): boolean =>
      unifiesAll(σ, wanted) &&
      unknownsOf(wanted).every((X) => unknownsOf(valueAt(σ, X) ?? X).length === 0);
    trial.exists({
      claims: () => [],
      proof() {
        const σ = solutions.of(typesOfUnknowns(typing, generation));
        if (isWitness(σ)) return [σ, []];
        throw new ProofError("the types of the derivation are no solution", generation.conclusion);
      },
      // Any unifier gives a constant one, by putting `int` for what it leaves open.
      otherwise: () =>
        mostGeneralUnifier(wanted) ?? trial.refute("the constraints have no such solution"),
    });
  },
});

/** By induction on `e`: each unknown stands for the type that the derivation gives its part. */
const typesOfUnknowns = induction((typing: Typing, generation: Generation): [Name, Type][] => {
  const [, Γ, T] = generation.conclusion.args;
  const [, , τ] = typing.conclusion.args;
  const parts: readonly Generation[] = generation.premises;
  const inner = parts.flatMap((part, i) => typesOfUnknowns(typing.premises[i], part));
  if (generation.rule !== "CTf" || τ.tag !== "arrow") return [[T, τ], ...inner];
  const [, extended] = generation.premises[0].conclusion.args;
  const parameter = valueAt(extended, keyOutside(extended, Γ) ?? T);
  return parameter?.kind === "name"
    ? [[T, τ], [parameter, τ.args[0]], ...inner]
    : [[T, τ], ...inner];
});
