/** A quick look at whether a term might match a pattern, which spares most unifications. */
import { type Operator, type Sort, type Term, argsUnder } from "../kernel/index.js";
import { walk } from "./bindings.js";
import { type Forms, anything, formsOf } from "./forms.js";

/** What a pattern asks of the argument `at`: an operator, one of some forms, or a kind of atom. */
export interface Guard {
  readonly at: number;
  readonly operator: Operator | undefined;
  readonly arity: number;
  readonly inner: readonly Guard[];
  readonly forms: Forms | undefined;
  readonly kind: Term["kind"];
}

/** For arguments of the given `sorts`, as far as those are known. */
export function guardsFor(patterns: readonly Term[], sorts: readonly Sort[] = []): Guard[] {
  return patterns.flatMap((pattern, at): Guard[] => {
    const sort = sorts.at(at);
    const guard = {
      at,
      operator: undefined,
      arity: 0,
      inner: [],
      forms: undefined,
      kind: pattern.kind,
    };
    if (pattern.kind === "call") return [];
    if (pattern.kind === "meta") {
      const saysNothing = pattern.sort === anything || pattern.sort === sort;
      return saysNothing ? [] : [{ ...guard, forms: formsOf(pattern.sort) }];
    }
    if (pattern.kind !== "node") return [guard];
    const { operator, args } = pattern;
    const forms = sort ? formsOf(sort).builtBy(operator) : [];
    const within = forms.length === 1 && forms[0].kind === "production" ? forms[0].sorts : [];
    const inner = operator.unordered ? [] : guardsFor(args, within);
    return [{ ...guard, operator, arity: args.length, inner }];
  });
}

export function passes(guards: readonly Guard[], args: readonly Term[]): boolean {
  for (const guard of guards) {
    const term = walk(args[guard.at]);
    if (term.kind === "meta") continue;
    if (guard.operator !== undefined) {
      const parts = argsUnder(guard.operator, term);
      if (parts?.length !== guard.arity || !passes(guard.inner, parts)) return false;
    } else if (guard.forms !== undefined) {
      if (!guard.forms.admit(term)) return false;
    } else if (term.kind === "node" ? !term.operator.successor : term.kind !== guard.kind) {
      return false;
    }
  }
  return true;
}

const guarding = new WeakMap<Term, readonly Guard[]>();

/** Whether `term` can be seen not to match `pattern` without unifying them. */
export function clashes(pattern: Term, term: Term): boolean {
  let guards = guarding.get(pattern);
  if (guards === undefined) guarding.set(pattern, (guards = guardsFor([pattern])));
  return !passes(guards, [term]);
}
