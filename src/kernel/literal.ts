/**
 * The common case of `match`: an inference that follows a clause as it is written, with no binder
 * renamed and nothing to search for. It finds an assignment or says nothing; `match` has the last word.
 */
import { equal } from "./equality.js";
import type { Clause, Judgment } from "./rule.js";
import { inhabits } from "./sort.js";
import { type RuleSystem, instantiate } from "./system.js";
import type { Call, Term } from "./term.js";

/** `call` must give something that matches `result`. They make a stack, as few steps have any. */
interface Computation {
  readonly call: Call;
  readonly result: Term;
  readonly earlier: Computation | undefined;
}

interface Attempt {
  readonly θ: (Term | undefined)[];
  calls: Computation | undefined;
}

export function fitsLiterally(
  system: RuleSystem,
  clause: Clause,
  conclusion: Judgment,
  premises: readonly Judgment[],
): boolean {
  if (premises.length !== clause.premises.length) return false;
  const attempt: Attempt = { θ: new Array<undefined>(clause.metas.length), calls: undefined };
  if (!fits(clause.conclusion, conclusion, attempt)) return false;
  for (let i = 0; i < premises.length; i++) {
    if (!fits(clause.premises[i], premises[i], attempt)) return false;
  }
  for (const condition of clause.where) if (!gives(system, condition, attempt)) return false;
  for (let next = attempt.calls; next !== undefined; next = attempt.calls) {
    attempt.calls = next.earlier;
    if (!gives(system, next, attempt)) return false;
  }
  return true;
}

/** Whether the ground `term` is `pattern`, which computes nothing, as it is written. It adds to `θ`. */
export function matchesLiterally(pattern: Term, term: Term, θ: Attempt["θ"]): boolean {
  const attempt: Attempt = { θ, calls: undefined };
  return fits(pattern, term, attempt) && attempt.calls === undefined;
}

function gives(
  system: RuleSystem,
  { call, result }: Pick<Computation, "call" | "result">,
  attempt: Attempt,
): boolean {
  const computed = instantiate<Term>(system, call, attempt.θ);
  return computed.ground && fits(result, computed, attempt);
}

/** `term` is ground. What `pattern` computes is left for later. */
function fits(pattern: Term, term: Term, attempt: Attempt): boolean {
  const { θ } = attempt;
  if (pattern.kind === "meta") {
    const known = θ[pattern.index];
    if (known !== undefined) return known === term || equal(known, term);
    θ[pattern.index] = term;
    return inhabits(term, pattern.sort);
  }
  if (pattern.kind === "call") {
    attempt.calls = { call: pattern, result: term, earlier: attempt.calls };
    return true;
  }
  if (pattern.kind !== "node" || pattern.ground) return equal(pattern, term);
  if (term.kind !== "node" || term.operator !== pattern.operator) return false;
  if (term.args.length !== pattern.args.length) return false;
  for (let i = 0; i < term.args.length; i++) {
    if (!fits(pattern.args[i], term.args[i], attempt)) return false;
  }
  return true;
}
