/**
 * Decides whether one inference is an instance of a clause: whether some assignment, right in its
 * sorts, makes the clause equal to the inference and meets the side conditions.
 *
 * The conclusion is read first, then the premises from left to right. A call waits until its
 * arguments are known. A binder waits too, since a premise may choose what to call it.
 */
import { boundBy, boundNames, freeNames, freshNames, governs } from "./binders.js";
import { equal, rename } from "./equality.js";
import type { Clause, Judgment } from "./rule.js";
import { inhabits } from "./sort.js";
import { type Assignment, type RuleSystem, instantiate } from "./system.js";
import { type Call, type Name, type Node, type Term, argsUnder } from "./term.js";

export type Place =
  | { readonly part: "conclusion" | "premise-count" }
  | { readonly part: "premise" | "condition"; readonly index: number };

export interface Instance {
  readonly fits: true;
  readonly θ: Assignment;
}

export interface Mismatch {
  readonly fits: false;
  readonly clause: Clause;
  readonly place: Place;
  /** "capture": a binder cannot take the name given to it. "undetermined": a call lacks inputs. */
  readonly cause: "differs" | "capture" | "undetermined";
  /** What was known when the match failed. */
  readonly θ: Assignment;
  /** How far the match got, to pick the most telling of several failures. */
  readonly progress: number;
}

/** `call` must give something that matches `result`. */
interface Computation {
  readonly kind: "call";
  readonly place: Place;
  readonly call: Call;
  readonly result: Term;
}

/** What stands under the binders of `term` must match what does in `pattern`. */
interface Opening {
  readonly kind: "binder";
  readonly place: Place;
  readonly pattern: Node;
  readonly term: Node;
}

/** The assignment that makes `clause` the inference, or the first way in which none does. */
export function match(
  system: RuleSystem,
  clause: Clause,
  conclusion: Judgment,
  premises: readonly Judgment[],
): Instance | Mismatch {
  // Most steps rename no binder, and then there is nothing to search for.
  const literal = new Match(system, clause, premises, true);
  const result = literal.start(conclusion);
  if (result.fits || !literal.choices.tookOwnNames) return result;
  const renaming = new Match(system, clause, premises, false).start(conclusion);
  // If both stop at the conclusion, the first has seen more of it.
  const isNoFurther =
    !renaming.fits && [result, renaming].every((it) => it.place.part === "conclusion");
  return isNoFurther ? result : renaming;
}

export function furthest(a: Mismatch | undefined, b: Mismatch): Mismatch {
  return a !== undefined && a.progress >= b.progress ? a : b;
}

class Match {
  private θ: (Term | undefined)[] = [];
  private waiting: (Computation | Opening)[] = [];
  /** The next thing to read is argument `argument` of premise `premise`. */
  private premise = 0;
  private argument = 0;
  private progress = 0;

  constructor(
    private readonly system: RuleSystem,
    private readonly clause: Clause,
    private readonly premises: readonly Judgment[],
    /** A binder that nothing has named yet keeps its own names. */
    private readonly isLiteral: boolean,
    readonly choices = { tookOwnNames: false },
  ) {}

  start(conclusion: Judgment): Instance | Mismatch {
    const place: Place = { part: "conclusion" };
    if (!this.match(this.clause.conclusion, conclusion, place)) return this.failure(place);
    this.progress++;
    if (this.premises.length !== this.clause.premises.length) {
      return this.failure({ part: "premise-count" });
    }
    this.clause.where.forEach(({ call, result }, index) => {
      this.waiting.push({ kind: "call", place: { part: "condition", index }, call, result });
    });
    return this.finish();
  }

  private finish(): Instance | Mismatch {
    for (;;) {
      const failure = this.settle();
      if (failure !== undefined) return failure;
      for (const task of this.waiting) {
        if (task.kind !== "call" || task.call.fn.solve === undefined) continue;
        const args = task.call.args.map((arg) => this.value(arg));
        const proposals = task.call.fn.solve(args, this.value(task.result));
        if (proposals !== undefined) return this.tryEach(task.call, proposals, task.place);
      }
      if (this.premise === this.premises.length) break;
      const place: Place = { part: "premise", index: this.premise };
      if (!this.readPremise(place)) return this.failure(place);
    }
    if (this.waiting.length === 0) return { fits: true, θ: this.θ };
    const binder = this.waiting.find((task) => task.kind === "binder");
    if (binder !== undefined) return this.chooseNames(binder);
    return this.failure(this.waiting[0].place, "undetermined");
  }

  /** Reads one argument, so that a context can name a binder before the body is compared. */
  private readPremise(place: Place): boolean {
    const pattern = this.clause.premises[this.premise];
    const premise = this.premises[this.premise];
    if (pattern.operator !== premise.operator) return false;
    const i = this.argument++;
    if (this.argument >= pattern.args.length) {
      this.premise++;
      this.argument = 0;
    }
    this.progress++;
    return i >= pattern.args.length || this.match(pattern.args[i], premise.args[i], place);
  }

  /** Matches as far as it can now, and leaves calls and binders waiting. `term` is ground. */
  private match(pattern: Term, term: Term, place: Place): boolean {
    if (pattern.kind === "meta") {
      const known = this.θ[pattern.index];
      if (known !== undefined) return equal(known, term);
      if (!inhabits(term, pattern.sort)) return false;
      this.θ[pattern.index] = term;
      return true;
    }
    if (pattern.kind === "call") {
      this.waiting.push({ kind: "call", place, call: pattern, result: term });
      return true;
    }
    if (pattern.kind !== "node" || pattern.ground) return equal(pattern, term);
    const args = argsUnder(pattern.operator, term);
    if (args?.length !== pattern.args.length) return false;
    const { unordered, binders } = pattern.operator;
    if (unordered && this.isKnown(pattern)) return equal(this.value(pattern), term);
    let isOpen = binders.length === 0;
    if (!isOpen && this.isLiteral && !this.hasNames(pattern)) {
      isOpen = this.choices.tookOwnNames = true;
    }
    if (!isOpen && term.kind === "node") {
      this.waiting.push({ kind: "binder", place, pattern, term });
    }
    return pattern.args.every(
      (arg, i) => (!isOpen && isScoped(pattern, i)) || this.match(arg, args[i], place),
    );
  }

  /** Discharges every waiting task whose inputs are known. */
  private settle(): Mismatch | undefined {
    for (let isBusy = true; isBusy;) {
      isBusy = false;
      for (let i = 0; i < this.waiting.length; i++) {
        const task = this.waiting[i];
        if (!this.isReady(task)) continue;
        this.waiting.splice(i--, 1);
        const failure =
          task.kind === "call" ? this.compute(task) : this.open(task, this.namesIn(task.pattern));
        if (failure !== undefined) return failure;
        this.progress++;
        isBusy = true;
      }
    }
    return undefined;
  }

  private isReady(task: Computation | Opening): boolean {
    return task.kind === "call" ? this.isKnown(task.call) : this.hasNames(task.pattern);
  }

  private hasNames(pattern: Node): boolean {
    for (const { at } of pattern.operator.binders) {
      if (!this.isKnown(pattern.args[at])) return false;
    }
    return true;
  }

  private compute({ call, result, place }: Computation): Mismatch | undefined {
    const computed = this.value(call);
    return computed.ground && this.match(result, computed, place) ? undefined : this.failure(place);
  }

  /** Matches what stands under the binders of a term, once they are renamed to `names`. */
  private open(task: Opening, names: Name[][]): Mismatch | undefined {
    const { pattern, term, place } = task;
    const variant = rename(term, names);
    if (variant === undefined) return this.failure(place, "capture");
    const fits = pattern.args.every(
      (arg, i) => !isScoped(pattern, i) || this.match(arg, variant.args[i], place),
    );
    return fits ? undefined : this.failure(place);
  }

  private tryEach(
    call: Call,
    proposals: readonly (readonly Term[])[],
    place: Place,
  ): Instance | Mismatch {
    let best: Mismatch | undefined;
    for (const args of proposals) {
      const fork = this.fork();
      const fits = call.args.every(
        (arg, i) => this.isKnown(arg) || (args[i].ground && fork.match(arg, args[i], place)),
      );
      const failure = fits ? fork.settle() : fork.failure(place);
      // A proposal that leaves the call unknown would be asked for again, for ever.
      const result = failure ?? (fork.isKnown(call) ? fork.finish() : fork.failure(place));
      if (result.fits) return result;
      best = furthest(best, result);
    }
    return best ?? this.failure(place);
  }

  /** Opens a binder that nothing has named, under the first names that lead to no clash. */
  private chooseNames(task: Opening): Instance | Mismatch {
    this.waiting.splice(this.waiting.indexOf(task), 1);
    let first: Mismatch | undefined;
    for (const names of this.namings(task.term)) {
      const fork = this.fork();
      const failure = fork.open(task, names) ?? fork.settle();
      if (failure === undefined) return fork.finish();
      first ??= failure;
    }
    return first ?? this.failure(task.place);
  }

  /** Its own names; for a single name, those that the premises use; and new ones. */
  private *namings(term: Node): Iterable<Name[][]> {
    const own = boundNames(term);
    yield own;
    const used = this.premises.flatMap(freeNames);
    if (own.length === 1 && own[0].length === 1) {
      for (const x of new Set(used)) if (x.space === own[0][0].space) yield [[x]];
    }
    const taken = [...used, ...[term, ...this.θ].flatMap((it) => (it ? freeNames(it) : []))];
    yield freshNames(own, taken);
  }

  private namesIn(pattern: Node): Name[][] {
    return pattern.operator.binders.map((it) => boundBy(it, this.value(pattern.args[it.at])));
  }

  private isKnown(pattern: Term): boolean {
    if (pattern.kind === "meta") return this.θ[pattern.index] !== undefined;
    if (pattern.kind !== "node" && pattern.kind !== "call") return true;
    if (pattern.ground) return true;
    for (const arg of pattern.args) if (!this.isKnown(arg)) return false;
    return true;
  }

  private value(pattern: Term): Term {
    return instantiate(this.system, pattern, this.θ);
  }

  private fork(): Match {
    const fork = new Match(this.system, this.clause, this.premises, this.isLiteral, this.choices);
    fork.θ = this.θ.slice();
    fork.waiting = this.waiting.slice();
    fork.premise = this.premise;
    fork.argument = this.argument;
    fork.progress = this.progress;
    return fork;
  }

  private failure(place: Place, cause: Mismatch["cause"] = "differs"): Mismatch {
    return { fits: false, clause: this.clause, place, cause, θ: this.θ, progress: this.progress };
  }
}

function isScoped(pattern: Node, index: number): boolean {
  return pattern.operator.binders.some((binder) => governs(binder, index));
}
