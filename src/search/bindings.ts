/** Logic variables, and their unification up to renaming, with an occurs check and undo. */
import {
  type Meta,
  type Name,
  type Node,
  type Sort,
  type Term,
  argsUnder,
  boundBy,
  boundNames,
  equal,
  freeNames,
  freshNames,
  inhabits,
  mapArgs,
  node,
  rename,
  subterms,
} from "../kernel/index.js";
import { anything, formsOf, within } from "./forms.js";
import type { Fuel } from "./fuel.js";

export class Variable implements Meta {
  readonly kind = "meta";
  readonly ground = false;
  readonly size = 1;
  readonly depth = 1;
  readonly hash = 0;
  readonly name = "?";
  value: Term | undefined;
  /** The size to aim for, if a term has to be made up for it. */
  budget = 0;
  /** For a name that must be new: the names that it has to avoid, as far as they are known. */
  avoids: (() => Name[]) | undefined;

  /** A later variable has a higher `index`. */
  constructor(
    readonly sort: Sort,
    readonly index: number,
  ) {}
}

/** `term`, or what it is bound to. Its arguments are left as they are. */
export function walk(term: Term): Term {
  let current = term;
  while (current instanceof Variable && current.value !== undefined) current = current.value;
  return current;
}

export class Bindings {
  /** Whether the last unification failed on the occurs check. */
  circular = false;
  private readonly trail: (Variable | (() => void))[] = [];
  /** For each entry of the trail, the value that its variable had. */
  private readonly earlier: (Term | undefined)[] = [];
  /** Binders are unified last, when the contexts that their names must avoid are known. */
  private readonly binders: [Node, Node][] = [];
  private made = 0;

  constructor(private readonly fuel: Fuel) {}

  variable(sort: Sort): Variable {
    return new Variable(sort, this.made++);
  }

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) {
      const entry = this.trail.pop();
      const value = this.earlier.pop();
      if (entry instanceof Variable) entry.value = value;
      else entry?.();
    }
  }

  /** Makes all bindings final. */
  forget(): void {
    this.trail.length = this.earlier.length = 0;
  }

  /** Has `action` run when the search backs out of this point. */
  onUndo(action: () => void): void {
    this.trail.push(action);
    this.earlier.push(undefined);
  }

  /** Whether no unbound variable is left in `term`. */
  isKnown(term: Term): boolean {
    const top = walk(term);
    if (top.ground || top.kind !== "node") return top.ground;
    this.fuel.visit();
    for (const arg of top.args) if (!arg.ground && !this.isKnown(arg)) return false;
    return true;
  }

  /** `term` with every bound variable replaced. */
  resolve(term: Node): Node;
  resolve(term: Term): Term;
  resolve(term: Term): Term {
    if (term.ground) return term;
    if (term instanceof Variable) {
      const top = walk(term);
      if (top.ground || top.kind !== "node") return top;
      // Kept, or each level of a derivation would rebuild all that the levels above it have built.
      const resolved = this.resolve(top);
      if (resolved !== top) this.assign(term, resolved);
      return resolved;
    }
    if (term.kind !== "node") return term;
    this.fuel.visit();
    const old = term.args;
    let args: Term[] | undefined;
    for (let i = 0; i < old.length; i++) {
      const arg = old[i].ground ? old[i] : this.resolve(old[i]);
      if (arg !== old[i]) (args ??= old.slice())[i] = arg;
    }
    return args === undefined ? term : node(term.operator, args);
  }

  resolveAll(terms: readonly Term[]): Term[] {
    const resolved = terms.slice();
    for (let i = 0; i < terms.length; i++) resolved[i] = this.resolve(terms[i]);
    return resolved;
  }

  /** On failure some variables may stay bound, until the caller backtracks. */
  unify(left: Term, right: Term): boolean {
    return this.settle(this.unifyNow(left, right));
  }

  /** Unifies the binders that have been put off, if all `isWell` so far. */
  settle(isWell: boolean): boolean {
    if (this.binders.length === 0) return isWell;
    const fits = ([a, b]: [Node, Node]): boolean =>
      this.unifyBinders(this.resolve(a), this.resolve(b));
    // Unifying two binders may add those under them to the list.
    for (const pair of this.binders) isWell &&= fits(pair);
    this.binders.length = 0;
    return isWell;
  }

  /** `unify`, but for binders, which wait for `settle`. */

  unifyNow(left: Term, right: Term): boolean {
    const a = walk(left);
    const b = walk(right);
    this.circular = false;
    if (a === b) return true;
    if (a instanceof Variable) return b instanceof Variable ? this.merge(a, b) : this.bind(a, b);
    if (b instanceof Variable) return this.bind(b, a);
    if (a.ground && b.ground) return equal(a, b);
    if (a.kind === "int" && b.kind === "node") return this.unifyNow(b, a);
    if (a.kind === "node" && b.kind === "int") {
      const predecessor = argsUnder(a.operator, b)?.[0];
      return predecessor !== undefined && this.unifyNow(a.args[0], predecessor);
    }
    if (a.kind !== "node" || b.kind !== "node") return false;
    if (a.operator !== b.operator || a.args.length !== b.args.length) return false;
    this.fuel.visit();
    if (a.operator.binders.length > 0) {
      this.binders.push([a, b]);
      return true;
    }
    return this.unifyArgs(a, a.operator.unordered ? alignedWith(a, b) : b);
  }

  private unifyArgs(a: Node, b: Node): boolean {
    for (let i = 0; i < a.args.length; i++) if (!this.unifyNow(a.args[i], b.args[i])) return false;
    return true;
  }

  /** A side that is wholly known is renamed to the names that the other side wants. */
  private unifyBinders(a: Node, b: Node): boolean {
    if (a.ground === b.ground) return a.ground ? equal(a, b) : this.unifyArgs(a, b);
    const [known, partial] = a.ground ? [a, b] : [b, a];
    const own = boundNames(known);
    const wanted = partial.operator.binders.map((binder, i): Name[] => {
      const pattern = partial.args[binder.at];
      if (pattern.ground) return boundBy(binder, pattern);
      const places = subterms(pattern).filter((part) => part.kind === "meta");
      const avoided = places.flatMap((it) =>
        it instanceof Variable && it.avoids ? [it.avoids()] : [],
      );
      if (avoided.length === 0) return own[i];
      const taken = freeNames(known).concat(...avoided);
      return own[i].some((x) => taken.includes(x)) ? freshNames([own[i]], taken)[0] : own[i];
    });
    const variant = rename(known, wanted);
    return variant !== undefined && this.unifyArgs(partial, variant);
  }

  private bind(variable: Variable, term: Term): boolean {
    this.circular = this.occurs(variable, term);
    if (this.circular || !this.constrain(term, variable.sort)) return false;
    this.assign(variable, term);
    return true;
  }

  /** Keeps the variable of the narrower sort, or else the older, so that chains stay short. */
  private merge(a: Variable, b: Variable): boolean {
    const [older, newer] = a.index < b.index ? [a, b] : [b, a];
    const [kept, lost] = within(older.sort, newer.sort) ? [older, newer] : [newer, older];
    if (!within(kept.sort, lost.sort) && !formsOf(kept.sort).overlap(formsOf(lost.sort))) {
      return false;
    }
    kept.budget = Math.max(kept.budget, lost.budget);
    this.assign(lost, kept);
    return true;
  }

  private assign(variable: Variable, term: Term): void {
    this.trail.push(variable);
    this.earlier.push(variable.value);
    variable.value = term;
  }

  private occurs(variable: Variable, term: Term): boolean {
    const top = walk(term);
    if (top.ground || top.kind !== "node") return top === variable;
    this.fuel.visit();
    for (const arg of top.args) if (!arg.ground && this.occurs(variable, arg)) return true;
    return false;
  }

  /** Narrows `term` to `sort`. Where several productions might fit, the kernel decides later. */
  constrain(term: Term, sort: Sort): boolean {
    const top = walk(term);
    if (sort === anything) return true;
    if (top.ground) return inhabits(top, sort);
    if (top instanceof Variable) {
      return within(top.sort, sort) || this.merge(top, this.variable(sort));
    }
    if (top.kind !== "node") return false;
    const fitting = formsOf(sort).builtBy(top.operator);
    if (fitting.length !== 1 || fitting[0].kind !== "production") return fitting.length > 0;
    this.fuel.visit();
    const { sorts } = fitting[0];
    for (let i = 0; i < top.args.length; i++) {
      if (!this.constrain(top.args[i], sorts[i])) return false;
    }
    return true;
  }
}

/** `b` with its items put in the order of those of `a` that have the same key. */
function alignedWith(a: Node, b: Node): Node {
  const keyOf = (item: Term): Term => (item.kind === "node" ? (item.args.at(0) ?? item) : item);
  const partners = a.args.map((x) => b.args.findIndex((y) => equal(keyOf(x), keyOf(y))));
  const isPermutation = !partners.includes(-1) && new Set(partners).size === partners.length;
  return isPermutation ? mapArgs(b, (_, i) => b.args[partners[i]]) : b;
}
