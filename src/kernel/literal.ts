/**
 * The common case of `match`: an inference that follows a clause as it is written, with no binder
 * renamed and nothing to search for. It finds an assignment or says nothing; `match` has the last word.
 */
import { equal } from "./equality.js";
import type { Clause, Judgment } from "./rule.js";
import { inhabits } from "./sort.js";
import { type RuleSystem, instantiate } from "./system.js";
import type { Call, Term } from "./term.js";

type Values = (Term | undefined)[];

/** `call` must give something that matches `result`. */
interface Computation {
  readonly call: Call;
  readonly result: Term;
}

export function fitsLiterally(
  system: RuleSystem,
  clause: Clause,
  conclusion: Judgment,
  premises: readonly Judgment[],
): boolean {
  if (premises.length !== clause.premises.length) return false;
  const θ: Values = new Array<undefined>(clause.metas.length);
  const calls: Computation[] = [];
  for (const condition of clause.where) calls.push(condition);
  if (!fits(clause.conclusion, conclusion, θ, calls)) return false;
  for (let i = 0; i < premises.length; i++) {
    if (!fits(clause.premises[i], premises[i], θ, calls)) return false;
  }
  for (let i = 0; i < calls.length; i++) {
    const computed = instantiate<Term>(system, calls[i].call, θ);
    if (!computed.ground || !fits(calls[i].result, computed, θ, calls)) return false;
  }
  return true;
}

/** `term` is ground. What `pattern` computes is added to `calls`, for later. */
function fits(pattern: Term, term: Term, θ: Values, calls: Computation[]): boolean {
  if (pattern.kind === "meta") {
    const known = θ[pattern.index];
    if (known !== undefined) return known === term || equal(known, term);
    θ[pattern.index] = term;
    return inhabits(term, pattern.sort);
  }
  if (pattern.kind === "call") {
    calls.push({ call: pattern, result: term });
    return true;
  }
  if (pattern.kind !== "node" || pattern.ground) return equal(pattern, term);
  if (term.kind !== "node" || term.operator !== pattern.operator) return false;
  if (term.args.length !== pattern.args.length) return false;
  for (let i = 0; i < term.args.length; i++) {
    if (!fits(pattern.args[i], term.args[i], θ, calls)) return false;
  }
  return true;
}
