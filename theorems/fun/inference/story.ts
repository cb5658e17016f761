/** Type inference, as `vdash explain fun.ct-sound` tells it to a student. */
import type { Unification } from "../../../generators/inference.js";
import { type Derivation, type Term, impossible } from "../../../src/kernel/index.js";
import {
  type Equation,
  type FirstOrder,
  type FunRules,
  type Generation,
  type Unifies,
  under,
  unknownsOf,
} from "../../../src/languages/fun/index.js";
import { stepsIn } from "../../../src/languages/shared/closure.js";
import type { Observations, Scene } from "../../../src/testing/index.js";

export function story(trial: Observations, generation: Generation, run: Unification): Scene[] {
  const code = (term: Term): string => `\`${trial.show(term)}\``;
  const [e, , T, C] = generation.conclusion.args;
  const [, end] = run.conclusion.args;
  const steps = stepsIn(run);
  const opening: Scene[] = [
    {
      title: "The constraints",
      text: `${code(T)} stands for the type of ${code(e)}, and each part gets an unknown of its own. Together they must meet ${code(C)}.`,
      derivation: generation,
    },
    {
      title: "Unification",
      text: "Each step takes one equation. U1 splits it, U3 solves it for an unknown, U5 drops it, and U2 and U4 fail.",
      run: steps,
    },
  ];
  if (end.tag === "failure") {
    const text = `${clashIn(steps[steps.length - 1], code)}. So ${code(e)} has no type.`;
    return [...opening, { title: "The clash", text, isDeadEnd: true }];
  }
  const type = under(end.args[1], T);
  const rest =
    unknownsOf(type).length > 0
      ? " Any type will do for an unknown that is left; here it is `int`."
      : "";
  const text = `The solution takes ${code(T)} to ${code(type)}, the most general type.${rest}`;
  return [...opening, { title: "The typing", text, derivation: trial.concluded.at(0) }];
}

function clashIn(step: Derivation<FunRules, Unifies>, code: (term: Term) => string): string {
  const [from] = step.conclusion.args;
  const isCircular = (t: FirstOrder, u: FirstOrder): boolean =>
    t !== u && unknownsOf(u).some((X) => X === t);
  const isCulprit = ({ args: [t, u] }: Equation): boolean => {
    if (step.rule === "U4") return isCircular(t, u) || isCircular(u, t);
    return t.kind === "node" && u.kind === "node" && t.operator !== u.operator;
  };
  const equations = from.tag === "pending" ? from.args[0].args : [];
  const why =
    step.rule === "U4" ? "a type cannot be a proper part of itself" : "no function is an integer";
  return `Nothing solves ${code(equations.find(isCulprit) ?? impossible(step))}: ${why}`;
}
