/** Logic variables, and their unification up to renaming, with an occurs check and undo. */
import {
  type Alternative,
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
  leaves,
  mapArgs,
  rename,
  subterms,
} from "../kernel/index.js";
import type { Fuel } from "./fuel.js";

/** The sort of a call's result, which only the kernel will check. */
export const anything: Sort = { kind: "terms", symbol: "?", noun: "anything", alternatives: [] };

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

export class Bindings {
  /** Whether the last unification failed on the occurs check. */
  circular = false;
  private readonly trail: (Variable | (() => void))[] = [];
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
      if (entry instanceof Variable) entry.value = undefined;
      else entry?.();
    }
  }

  /** Makes all bindings final. */
  forget(): void {
    this.trail.length = 0;
  }

  /** Has `action` run when the search backs out of this point. */
  onUndo(action: () => void): void {
    this.trail.push(action);
  }

  /** `term`, or what it is bound to. Its arguments are left as they are. */
  walk(term: Term): Term {
    let current = term;
    while (current instanceof Variable && current.value !== undefined) current = current.value;
    return current;
  }

  /** Whether no unbound variable is left in `term`. */
  isKnown(term: Term): boolean {
    const top = this.walk(term);
    if (top.ground || top.kind !== "node") return top.ground;
    this.fuel.visit();
    return top.args.every((arg) => this.isKnown(arg));
  }

  /** `term` with every bound variable replaced. */
  resolve(term: Node): Node;
  resolve(term: Term): Term;
  resolve(term: Term): Term {
    const top = this.walk(term);
    if (top.ground || top.kind !== "node") return top;
    this.fuel.visit();
    const resolved = mapArgs(top, (arg) => this.resolve(arg));
    // Kept, or each level of a derivation would rebuild all that the levels above it have built.
    if (resolved.ground && term instanceof Variable) {
      const { value } = term;
      term.value = resolved;
      this.onUndo(() => (term.value = value));
    }
    return resolved;
  }

  /** On failure some variables may stay bound, until the caller backtracks. */
  unify(left: Term, right: Term): boolean {
    this.binders.length = 0;
    if (!this.unifyNow(left, right)) return false;
    for (const [a, b] of this.binders) {
      if (!this.unifyBinders(this.resolve(a), this.resolve(b))) return false;
    }
    return true;
  }

  private unifyNow(left: Term, right: Term): boolean {
    const a = this.walk(left);
    const b = this.walk(right);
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
    return a.args.every((arg, i) => this.unifyNow(arg, b.args[i]));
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
    kept.budget = Math.max(kept.budget, lost.budget);
    this.assign(lost, kept);
    return true;
  }

  private assign(variable: Variable, term: Term): void {
    variable.value = term;
    this.trail.push(variable);
  }

  private occurs(variable: Variable, term: Term): boolean {
    const top = this.walk(term);
    if (top.ground || top.kind !== "node") return top === variable;
    this.fuel.visit();
    return top.args.some((arg) => this.occurs(variable, arg));
  }

  /** Narrows `term` to `sort`. Where several productions might fit, the kernel decides later. */
  private constrain(term: Term, sort: Sort): boolean {
    const top = this.walk(term);
    if (sort === anything) return true;
    if (top.ground) return inhabits(top, sort);
    if (top instanceof Variable) {
      return within(top.sort, sort) || this.merge(top, this.variable(sort));
    }
    if (top.kind !== "node") return false;
    const fitting = alternativesOf(sort).filter(
      (it) => "operator" in it && it.operator === top.operator,
    );
    const [only] = fitting;
    if (fitting.length !== 1 || only.kind !== "production") return fitting.length > 0;
    this.fuel.visit();
    return top.args.every((arg, i) => this.constrain(arg, only.sorts[i]));
  }
}

/** `b` with its items put in the order of those of `a` that have the same key. */
function alignedWith(a: Node, b: Node): Node {
  const keyOf = (item: Term): Term => (item.kind === "node" ? (item.args.at(0) ?? item) : item);
  const partners = a.args.map((x) => b.args.findIndex((y) => equal(keyOf(x), keyOf(y))));
  const isPermutation = !partners.includes(-1) && new Set(partners).size === partners.length;
  return isPermutation ? mapArgs(b, (_, i) => b.args[partners[i]]) : b;
}

const flattened = new WeakMap<Sort, ReturnType<typeof leaves>>();

/** `leaves`, remembered. */
export function alternativesOf(sort: Sort): ReturnType<typeof leaves> {
  let known = flattened.get(sort);
  if (known === undefined) flattened.set(sort, (known = leaves(sort)));
  return known;
}

/** Whether every member of `narrow` is one of `wide`, as far as their outermost forms show. */
function within(narrow: Sort, wide: Sort): boolean {
  if (narrow === wide || wide === anything) return true;
  if (narrow === anything) return false;
  const head = (it: Alternative): object => (it.kind === "production" ? it.operator : it);
  const heads = alternativesOf(wide).map(head);
  return alternativesOf(narrow).every((it) => heads.includes(head(it)));
}
