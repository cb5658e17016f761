import { extendedStacks } from "../../generators/imps/natural.js";
import { type Name, by, equal, impossible } from "../../src/kernel/index.js";
import {
  type Imps,
  type ResultTyping,
  type Stack,
  type StackTyping,
  type StoreType,
  environments,
  imps,
  stacks,
  typesResult,
  typesStack,
} from "../../src/languages/imps/index.js";
import { keysOf } from "../../src/languages/shared/maps.js";
import { lemma, theorem } from "../../src/testing/index.js";

export const stackExtension = theorem({
  id: "imps.stack-extension",
  language: imps,
  place: "Lemma 1.1",
  statement: "If `Σ ⊨ S : E`, `ok(Σ')` and `Σ' ≥ Σ` then `Σ' ⊨ S : E`.",
  executableProof: true,
  isLemma: true,
  inputs: extendedStacks,
  check({ given: [typing, extension] }, trial) {
    const [[Σ, S, E], [Σʹ]] = [typing.conclusion.args, extension.conclusion.args];
    trial.note("Σ' is larger", !equal(Σʹ, Σ));
    trial.conclude(typesStack(Σʹ, S, E), () => stackUnder(trial.language, typing, Σʹ));
  },
});

/** By induction on the stack typing. A closure's variables are bound, so `names` may rename them. */
export function stackUnder(
  language: Imps,
  typing: StackTyping,
  Σʹ: StoreType,
  names: readonly Name[] = keysOf(typing.conclusion.args[1]),
): StackTyping {
  const [Σ, S] = typing.conclusion.args;
  if (Σ === Σʹ && keysOf(S).every((x, i) => x === names[i])) return typing;
  switch (typing.rule) {
    case "Stack-Empty-Typ":
      return by(language)["Stack-Empty-Typ"](typesStack(Σʹ, stacks.empty, environments.empty));
    case "Stack-Var-Typ": {
      const [rest, last] = typing.premises;
      const [, v, A] = last.conclusion.args;
      const result = by(language)["Res-Obj"](typesResult(Σʹ, v, A));
      return pushed(
        language,
        stackUnder(language, rest, Σʹ, names.slice(0, -1)),
        names[names.length - 1],
        result,
      );
    }
  }
}

/** `stackUnder`, where a proof appeals to it. */
export const extendStack = lemma("Lemma 1.1", stackUnder);

export function pushed(
  language: Imps,
  stack: StackTyping,
  x: Name,
  result: ResultTyping,
): StackTyping {
  const [[Σ, S, E], [, v, A]] = [stack.conclusion.args, result.conclusion.args];
  return by(language)["Stack-Var-Typ"](
    typesStack(Σ, stacks.with(S, x, v), environments.with(E, x, A)),
    stack,
    result,
  );
}

/** The premise that types the result of `x`. */
export function resultOf(stack: StackTyping, x: Name): ResultTyping {
  if (stack.rule === "Stack-Empty-Typ") return impossible(stack);
  const S: Stack = stack.conclusion.args[1];
  return keysOf(S).at(-1) === x ? stack.premises[1] : resultOf(stack.premises[0], x);
}
