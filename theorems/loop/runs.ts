/** Following the run of a state, and noting what it reaches. */
import {
  type Name,
  equal,
  freeNames,
  hole,
  instantiate,
  subterms,
} from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { at } from "../../src/languages/shared/maps.js";
import type * as T from "../../src/languages/system-t/index.js";
import type { Trial } from "../../src/testing/index.js";

export type Step = L.Of<L.Steps>;
export type Axiom = Exclude<Step, { rule: "S-Block" | "S-Var" }>;
export type LoopTrial = Trial<L.LoopRules>;

/** The leaf of a step's derivation. */
export function axiomOf(step: Step): Axiom {
  return step.rule === "S-Block" || step.rule === "S-Var" ? axiomOf(step.premises[0]) : step;
}

/** The number of steps that System T takes for it. */
export function costOf(step: Step): number {
  const { rule } = axiomOf(step);
  return rule === "S-Var-End" ? 0 : rule === "S-For-Zero" ? 2 : 1;
}

/** `⟦a⟧` */
export function imageOf(language: L.Loop, xs: readonly Name[], a: L.State): T.Expr {
  return instantiate(language, L.imageOfState(L.names(...xs), ...a.args));
}

export function stepsOf(trial: LoopTrial, a: L.State): Step[] {
  return trial.answers(L.steps(a, hole(L.sorts.a)));
}

/** The steps of the run of `a`, as far as `most`. To follow it to its end, it must be the only one. */
export function* runOf(trial: LoopTrial, a: L.State, most: number): Iterable<Step> {
  const watcher = new Watcher(trial);
  for (let [now, taken] = [a, 0]; taken < most; taken++) {
    const all = stepsOf(trial, now);
    const step = most === Infinity ? trial.only(all) : all.at(0);
    if (step === undefined) return;
    watcher.see(axiomOf(step));
    yield step;
    trial.steps++;
    now = step.conclusion.args[1];
  }
}

const FEATURES = [
  "procedure passed",
  "procedure returned",
  "output left unset",
  "assignment changes a type",
  "nested loops",
] as const;

/** Notes what a run really does, not what its text holds. */
class Watcher {
  /** The outputs of the calls so far, which annotate the blocks that run their bodies. */
  private readonly calls: L.Annotation[] = [];

  constructor(private readonly trial: LoopTrial) {
    for (const feature of FEATURES) trial.note(feature, false);
  }

  see({ conclusion }: Axiom): void {
    const [
      {
        args: [s, μ],
      },
      {
        args: [, μʹ],
      },
    ] = conclusion.args;
    if (s.tag !== "then") return;
    const [c] = s.args;
    const note = (feature: (typeof FEATURES)[number], isPresent: boolean): void =>
      this.trial.note(feature, isPresent);
    if (c.tag === "call") {
      const p = L.closedBy(μ, c.args[0]);
      const outs = p.tag === "proc" ? p.args[0].args[1].args : [];
      note(
        "procedure passed",
        L.closedBy(μ, c.args[1]).args.some((w) => w.tag === "proc"),
      );
      note(
        "output left unset",
        p.tag === "proc" && outs.some((z) => !freeNames(p.args[1].args[0]).includes(z)),
      );
      this.calls.push(L.annotation(...c.args[2].args));
    }
    if (c.tag === "block" && this.calls.some((it) => equal(it, c.args[1]))) {
      note(
        "procedure returned",
        c.args[1].args.some((r) => at(μ, r).tag === "proc"),
      );
    }
    if (c.tag === "assign") {
      note(
        "assignment changes a type",
        c.args[0].args.some((y) => at(μ, y).tag !== "star" && at(μ, y).tag !== at(μʹ, y).tag),
      );
    }
    if (c.tag === "for" && !equal(conclusion.args[1].args[0], s.args[1])) {
      note(
        "nested loops",
        subterms(c.args[2]).some((it) => it.kind === "node" && it.operator === L.forLoop),
      );
    }
  }
}
