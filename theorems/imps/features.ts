/** What makes impς hard. Each run records which of these it had, in either presentation. */
import {
  type AnyDerivation,
  type Term,
  equal,
  inhabits,
  postorder,
  subterms,
} from "../../src/kernel/index.js";
import {
  type AnyStore,
  type Expr,
  isCyclic,
  isExpr,
  sorts,
} from "../../src/languages/imps/index.js";
import { at, pairsOf, valuesOf } from "../../src/languages/shared/maps.js";
import type { Trial } from "../../src/testing/index.js";
import { type AnyTyping } from "./transport.js";

export interface Observed {
  readonly typing: AnyTyping;
  readonly run: AnyDerivation;
  readonly before: AnyStore;
  readonly after: AnyStore;
  readonly variables: number;
}

export function noteFeatures(
  trial: Pick<Trial, "note">,
  { typing, run, before, after, variables }: Observed,
  hasUpdate = true,
): void {
  const steps = postorder<AnyDerivation>(typing);
  const parts = subterms(typing.conclusion.args[1]).filter(isExpr);
  const methods = parts.flatMap((a) =>
    a.tag === "object" ? pairsOf(a) : a.tag === "update" ? [[a.args[1], a.args[2]] as const] : [],
  );

  trial.note("subsumption", steps.some(isProperSubsumption));
  if (hasUpdate) {
    trial.note(
      "update through a supertype",
      steps.some(
        (it) => ["Val-Upd", "t_over"].includes(it.rule) && isProperSubsumption(it.premises[0]),
      ),
    );
    trial.note("clone then update", updatesClone(run));
    trial.note("cyclic store", isCyclic(after));
  }
  trial.note(
    "self-returning method",
    methods.some(
      ([
        ,
        {
          args: [x, b],
        },
      ]) => b === x,
    ),
  );
  trial.note(
    "diverging method",
    methods.some(
      ([
        l,
        {
          args: [x, b],
        },
      ]) => startsByCalling(b, x, l),
    ),
  );
  trial.note("non-empty starting store", before.args.length > 0);
  trial.note("non-empty starting stack", variables > 0);
}

function isProperSubsumption({ rule, conclusion, premises }: AnyDerivation): boolean {
  return (
    ["Val-Sub", "t_sub"].includes(rule) &&
    !equal(conclusion.args[2], premises[0].conclusion.args[2])
  );
}

/** Whether the first thing that `b` does is `x.l`. */
function startsByCalling(b: Expr, x: Term, l: Term): boolean {
  if (b.tag === "name" || b.tag === "object") return false;
  if (b.tag === "select" && b.args[0] === x) return b.args[1] === l;
  return startsByCalling(b.tag === "let" ? b.args[1] : b.args[0], x, l);
}

function updatesClone(run: AnyDerivation): boolean {
  const cloned = new Set<bigint>();
  return postorder(run).some(({ conclusion: { tag, args } }) => {
    if (tag !== "reduces" && tag !== "eval") return false;
    const [a, v] = [args[2], args.find((it) => inhabits(it, sorts.v))];
    if (!isExpr(a) || v === undefined) return false;
    if (a.tag === "clone") for (const ι of valuesOf(v)) cloned.add(ι.value);
    return a.tag === "update" && cloned.has(at(v, a.args[1]).value);
  });
}

/** The nodes of `run` that evaluate a term. */
export function reductionSteps(run: AnyDerivation): number {
  return postorder(run).filter(({ conclusion: { tag } }) => tag === "reduces" || tag === "eval")
    .length;
}

/** The rules that the fragment without update has no use for. */
export const UPDATE_RULES = ["e_over", "c_over", "t_over"];

export function noteDirection(trial: Pick<Trial, "note">, isFromImps: boolean): void {
  trial.note("from imps", isFromImps);
  trial.note("from imps-nds", !isFromImps);
}

/** The rules that the evaluation of an object has no use for. */
export const OTHER_FORMS = ["e_var", "e_call", "e_over", "e_clone", "e_let"];
