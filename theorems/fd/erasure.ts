import { language, only, termsWithoutControl, typedTermOf } from "../../generators/fd/inputs.js";
import {
  type AnyDerivation,
  type Term,
  by,
  impossible,
  postorder,
  subterms,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { pairsOf } from "../../src/languages/shared/maps.js";
import * as T from "../../src/languages/system-t/index.js";
import { type Observations, induction, theorem } from "../../src/testing/index.js";

const CONTROL: readonly string[] = ["callcc", "throw", "cont", "label", "jump", "bottom"];

/** Whether `κ` is defined on it: it has no control operator, no `⊥` and no atom. */
function isErasable(term: Term): boolean {
  return subterms(term).every((it) =>
    it.kind === "name" ? it.space !== F.atoms : it.kind !== "node" || !CONTROL.includes(it.tag),
  );
}

export const ERASABLE = [
  "that has no control operator, `⊥` or atom",
  (typing: AnyDerivation): boolean => postorder(typing).every((it) => isErasable(it.conclusion)),
] as const;

export const erasure = theorem({
  id: "fd.erasure",
  language,
  also: [T.systemT],
  place: "the erasure of FD into FS",
  statement:
    "If `Γ ⊢ t : τ` without `callcc`, `throw`, `⊥` or atoms, then `κΓ ⊢ t : κτ` in System T. `κ` drops indices and quantifiers, and makes `unit` of an equation.",
  executableProof: true,
  outOfPlay: ["T-Callcc", "T-Throw"],
  inputs: termsWithoutControl,
  reader: only(typedTermOf, ...ERASABLE),
  check({ given: [typing] }, trial) {
    trial.note("open", typing.conclusion.args[0].args.length > 0);
    trial.concludeAll([erasedJudgment(typing.conclusion)], () => [
      erased(trial.variants.of(T.systemT), typing),
    ]);
  },
});

function κ(τ: F.Type): T.Type {
  switch (τ.tag) {
    case "nat of":
      return T.nat;
    case "exists":
      return T.asType(τ.args[1].args.map(κ));
    case "implies":
      return T.arrow(κ(τ.args[1]), κ(τ.args[2]));
    default:
      return T.unit;
  }
}

function erasedJudgment({ args: [Γ, t, τ] }: F.Types): T.Types {
  return T.types(T.contexts.of(pairsOf(Γ).map(([x, σ]) => [x, κ(σ)])), t, κ(τ));
}

/** Each rule becomes its namesake, but for those that change only indices, which vanish. */
const erased = induction((systemT: T.SystemT, typing: F.Typing): T.Typing => {
  const rules = by(systemT);
  const goal = erasedJudgment(typing.conclusion);
  const premises: readonly F.Typing[] = typing.premises;
  const part = (k: number): T.Typing => erased(systemT, premises[k]);
  switch (typing.rule) {
    case "T-Id":
    case "T-Num":
      return rules[typing.rule](goal);
    case "T-Eq":
      return rules["T-Tuple"](goal);
    case "T-Subst":
      return part(0);
    case "T-Tuple":
      return premises.length === 1
        ? part(0)
        : rules["T-Tuple"](goal, ...premises.map((_, k) => part(k)));
    case "T-Succ":
    case "T-Pred":
    case "T-Abs":
      return rules[typing.rule](goal, part(0));
    case "T-App":
    case "T-Let":
      return rules[typing.rule](goal, part(0), part(1));
    case "T-Rec":
      return rules["T-Rec"](goal, part(0), part(1), part(2));
    case "T-Callcc":
    case "T-Throw":
    case "T-Cont":
      return impossible(typing);
  }
});

/** By this theorem, `goal` has no derivation if its erasure has none, which a search decides. */
export function refuteByErasure(trial: Observations, goal: F.Types): void {
  trial.expect(
    !isErasable(goal) || trial.attemptIn(T.systemT, erasedJudgment(goal)) !== undefined,
    () => `${trial.show(goal)} is not derivable, even with its indices erased`,
  );
}
