/** The conditions of LOOPω, for the judgments of ID. */
import { type Judgment, inhabits, predicate } from "../../kernel/index.js";
import { type Fault, faultIn, faultInJudgment, twiceIn } from "../loop/well-formed.js";
import { namesIn } from "../shared/declarations.js";
import { repeatedIn } from "../system-t/well-formed.js";
import { assertion, grammar, sorts } from "./syntax.js";

export function faultOf(judgment: Judgment): Fault | undefined {
  const { tag, args } = judgment;
  if (tag === "steps" || tag === "reaches") {
    const y = repeatedIn(judgment);
    return y && ((show) => `${show(y)} occurs twice in a pattern`);
  }
  const [first, second, third] = args;
  if (first.kind !== "node" || first.tag !== "contexts") return faultInJudgment(judgment, grammar);

  const [Γ, Ω] = first.args.map(namesIn);
  const mutable = tag === "triple" ? [...Ω, assertion] : Ω;
  const end = args[args.length - 1];
  const last =
    tag !== "expression" && end.kind === "node" ? end.args.slice(-1).flatMap(namesIn) : [];
  const phrase = [tag === "triple" ? third : second].find(
    (it) => inhabits(it, sorts.e) || inhabits(it, sorts.c) || inhabits(it, sorts.s),
  );
  return (
    twiceIn([...Γ, ...mutable], "the context") ??
    twiceIn(last, "the context after `▷`") ??
    (phrase && faultIn(phrase, mutable))
  );
}

export const wellFormed = predicate<[Judgment]>({
  tag: "well formed",
  holds: ([judgment]) => faultOf(judgment) === undefined,
});
