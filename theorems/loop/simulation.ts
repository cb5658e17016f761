import { firstSteps, stateOf, states } from "../../generators/loop/states.js";
import { type Name, by, equal, impossible, vary } from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { keyOutside } from "../../src/languages/shared/maps.js";
import * as T from "../../src/languages/system-t/index.js";
import { theorem } from "../../src/testing/index.js";
import { stepsOf } from "../system-t/runs.js";
import { type Axiom, type LoopTrial, type Step, axiomOf, costOf, imageOf, runOf } from "./runs.js";

export const simulation = theorem({
  id: "loop.simulation",
  language: L.loop,
  also: [T.systemT],
  place: "the simulation theorem, repaired",
  statement:
    "If `a ↦ b`, then exactly k steps of `⇝` take `⟦a⟧` to `⟦b⟧`, up to the names of bound variables. k is 0 if the step ends the scope of a `var`, 2 if it ends a loop, and 1 otherwise. No typing is needed. It is tested along whole runs.",
  executableProof: true,
  fuel: 1_000_000,
  inputs: states,
  reader: stateOf,
  check({ a, xs, mostSteps }, trial) {
    let from = imageOf(trial.language, xs, a);
    trial.rows.push([
      ["", a],
      ["", from],
    ]);
    for (const step of runOf(trial, a, mostSteps)) {
      const [, b] = step.conclusion.args;
      const to = imageOf(trial.language, xs, b);
      const reduction = inExactly(trial, costOf(step), step, from, to, () =>
        simulate(trial.language, trial.variants.of(T.systemT), xs, step, from, to),
      );
      trial.rows.push([
        [axiomOf(step).rule, b],
        [reduction.map(({ rule }) => rule).join(", ") || "no step", to],
      ]);
      from = to;
    }
  },
});

/**
 * By cases on the axiom. The command that it runs is the first `let` of its sequence, and each block
 * around it is a `let` too, so its image stands in an evaluation context: the kernel finds which.
 */
function simulate(
  language: L.Loop,
  systemT: T.SystemT,
  xs: readonly Name[],
  step: Step,
  from: T.Expr,
  to: T.Expr,
): T.Step[] {
  const rules = by(systemT);
  const goal = T.steps(from, to);
  const axiom = axiomOf(step);
  switch (axiom.rule) {
    case "S-Var-End":
      return [];
    case "S-Empty":
    case "S-Cst":
    case "S-Assign":
      return [rules.Let(goal)];
    case "S-Inc":
    case "S-Call":
      return [rules.Beta(goal)];
    case "S-Dec":
      return [rules[decrementsZero(axiom) ? "Pred-Zero" : "Pred-Succ"](goal)];
    case "S-For-Succ":
      return [rules["Rec-Succ"](goal)];
    case "S-For-Zero": {
      const between = imageOf(
        language,
        xs,
        L.state(withEmptyBlock(step), step.conclusion.args[0].args[1]),
      );
      return [rules["Rec-Zero"](T.steps(from, between)), rules.Let(T.steps(between, to))];
    }
  }
}

function decrementsZero({ conclusion }: Axiom): boolean {
  const [s, μ] = conclusion.args[0].args;
  const n =
    s.tag === "then" && s.args[0].tag === "dec"
      ? L.closedBy<L.Expr>(μ, s.args[0].args[0])
      : undefined;
  return n?.tag === "int" && n.value === 0n;
}

/** The sequence before `step`, with an empty block for the loop that it ends. */
function withEmptyBlock(step: Step): L.Sequence {
  const [s, μ] = step.conclusion.args[0].args;
  if (step.rule === "S-Var" && s.tag === "var") {
    const [inner] = step.premises;
    return L.variable(
      keyOutside(inner.conclusion.args[0].args[1], μ) ?? impossible(step),
      s.args[1],
      withEmptyBlock(inner),
    );
  }
  if (s.tag !== "then") return impossible(step);
  const [c, rest] = s.args;
  if (step.rule === "S-Block" && c.tag === "block") {
    return L.andThen(L.block(withEmptyBlock(step.premises[0]), c.args[1]), rest);
  }
  return c.tag === "for" ? L.andThen(L.block(L.ε, c.args[3]), rest) : impossible(step);
}

/** Claims that `cost` steps take `from` to `to`, which are the images of the two ends of `step`. */
function inExactly(
  trial: LoopTrial,
  cost: number,
  step: Step,
  from: T.Expr,
  to: T.Expr,
  proof?: () => T.Step[],
  kind?: string,
): readonly { rule: string }[] {
  const fail = (): never =>
    trial.refute(
      `${trial.show(step.conclusion)} by ${axiomOf(step).rule}, and ${trial.show(from)} does not become ${trial.show(to)} in exactly ${cost} ${cost === 1 ? "step" : "steps"}`,
      kind,
    );
  if (cost === 0) return equal(from, to) ? [] : fail();
  const derivations = trial.exists<readonly T.Expr[]>({
    claims: (between) => {
      const terms = [from, ...between, to];
      return between.length === cost - 1
        ? terms.slice(1).map((t, i) => T.steps(terms[i], t))
        : fail();
    },
    proof:
      proof &&
      (() => {
        const built = proof();
        return [built.slice(1).map(({ conclusion }) => conclusion.args[0]), built];
      }),
    otherwise() {
      let paths = [[from]];
      for (let i = 0; i < cost; i++) {
        paths = paths.flatMap((path) =>
          stepsOf(trial, path[i]).map(({ conclusion }) => [...path, conclusion.args[1]]),
        );
      }
      return paths.find((path) => equal(path[cost], to))?.slice(1, -1) ?? fail();
    },
  });
  if (proof !== undefined) trial.seen.push(...derivations);
  return derivations;
}

export const simulationLockstep = theorem({
  id: "loop.simulation-lockstep",
  language: L.loop,
  also: [vary(T.systemT, T.fusedRecZero)],
  changes: { overrides: [L.scopeAsLet] },
  place: "the simulation theorem, made step for step",
  statement:
    "If `a ↦ b` then `⟦a⟧ ⇝ ⟦b⟧` in exactly one step, under two changes: the image `t` of a `var` becomes `let X = t in X`, and `let p = rec(0, v, f) in t` steps straight to `t[v/p]`.",
  inputs: states,
  reader: stateOf,
  check({ a, xs, mostSteps }, trial) {
    for (const step of runOf(trial, a, mostSteps)) inOneStep(trial, xs, step);
  },
});

export const simulationAsPrinted = theorem({
  id: "loop.simulation-as-printed",
  language: L.loop,
  also: [vary(T.systemT, T.recAsPrinted)],
  changes: { overrides: [L.outputsFromZero, L.succAsConstructor] },
  place: "the simulation theorem",
  statement:
    "If `a ↦ b` then `⟦a⟧ ⇝ ⟦b⟧` in exactly one step, with `rec`, `succ` and the start of outputs as the slides have them.",
  falseBecause:
    "Several transition rules break it, each in its own way. `loop.simulation` has all the repairs.",
  repairs: {
    "S-Var-End": "both states have one image, so this step costs none.",
    "S-For-Zero": "it takes Rec-Zero and then Let, so this step costs two.",
    "S-For-Succ": "`rec` unfolds to a `let`, not to an application of its step function.",
    "S-Call": "outputs start as `()`, the image of `*`, not as 0.",
    "S-Inc": "`succ` is `λx. S(x)`, not the constructor.",
  },
  inputs: firstSteps,
  check({ xs, step }, trial) {
    inOneStep(trial, xs, step, axiomOf(step).rule);
    trial.steps++;
  },
});

function inOneStep(trial: LoopTrial, xs: readonly Name[], step: Step, kind?: string): void {
  const [from, to] = step.conclusion.args.map((a) => imageOf(trial.language, xs, a));
  inExactly(trial, 1, step, from, to, undefined, kind);
}
