/** What makes a program of IMP worth testing. */
import {
  type AnyDerivation,
  type Term,
  equal,
  postorder,
  subterms,
} from "../../src/kernel/index.js";
import {
  type Command,
  type Denotation,
  type Execution,
  type Iterate,
  type Run,
  rnu,
} from "../../src/languages/imp/index.js";
import { stepsIn } from "../../src/languages/shared/closure.js";
import type { Observations } from "../../src/testing/index.js";

const REPEATS = "a loop runs twice or more and ends";

export function noteLoops(
  trial: Observations,
  given: Execution | Denotation | Iterate | Run,
): void {
  const turnsAgain = ({ rule, premises }: AnyDerivation): boolean =>
    (rule === "Ewt" || rule === "Ft") && premises.at(2)?.rule === rule;
  const repeats =
    given.rule === "Step" ? repeatsIn(given) : postorder<AnyDerivation>(given).some(turnsAgain);
  trial.note(REPEATS, repeats);
}

export function noteRnu(trial: Observations, c: Command): void {
  trial.note(
    "rnu",
    subterms(c).some((it) => it.kind === "node" && it.operator === rnu),
  );
}

/** Whether some loop is unfolded for the third time in a row, and then left. */
function repeatsIn(run: Run): boolean {
  let unfoldings: Term[] = [];
  for (const step of stepsIn(run)) {
    const [axiom] = postorder<AnyDerivation>(step);
    const [from, to] = axiom.conclusion.args.map((it) => (it.kind === "node" ? it.args[0] : it));
    if (axiom.rule === "v" && to.kind === "node") unfoldings.push(to.args[1]);
    if (axiom.rule !== "iv" || from.kind !== "node") continue;
    const others = unfoldings.filter((it) => !equal(it, from.args[1]));
    if (unfoldings.length - others.length >= 3) return true;
    unfoldings = others;
  }
  return false;
}
