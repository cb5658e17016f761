/** Side conditions and calls during a search. Each waits until its inputs are known. */
import {
  type Condition,
  type Metafunction,
  type Name,
  type Node,
  type RuleSystem,
  type Supply,
  type Term,
  apply,
  boundBy,
  call,
  freeNames,
  governs,
  metasIn,
  name,
  node,
  relationOf,
} from "../kernel/index.js";
import { type Backtracker, FAIL, type Step } from "./backtracking.js";
import { type Bindings, Variable, walk } from "./bindings.js";
import { anything } from "./forms.js";
import { GaveUp, refuseIfHuge } from "./fuel.js";
import type { Cause } from "./obstacle.js";
import type { Policy } from "./policy.js";

export interface Constraint {
  /** As the rule has it. */
  readonly written: Condition;
  readonly args: readonly Term[];
  readonly result: Term;
  readonly site: Site;
}

/** The use of a rule that a constraint comes from. */
export interface Site {
  readonly rule: string;
  /** What the metavariables of the rule stand for, by index. Each is filled in when first met. */
  readonly values: (Term | undefined)[];
  readonly goal: Node;
  readonly fail: (cause: () => Cause) => typeof FAIL;
  /** Side conditions that are turned to just before the premise with a given index. */
  readonly postponed: readonly (readonly [before: number, Condition])[];
}

type Need = NonNullable<Metafunction["inspects"]>[number];

export class Constraints<T> {
  /** Whether an input was made up, after which a failure no longer shows that there is no answer. */
  guessed = false;
  private query: readonly Term[] = [];
  private where: readonly Condition[] = [];
  private namesMade = 0;

  constructor(
    private readonly system: RuleSystem,
    private readonly bindings: Bindings,
    private readonly search: Backtracker<T>,
    private readonly policy: Policy,
  ) {}

  /** Keeps the names that are made up apart from those of `query`. */
  avoid(query: readonly Term[], where: readonly Condition[]): void {
    this.query = query;
    this.where = where;
  }

  private readonly supply: Supply = {
    newName: (space) => {
      const made = name(space, `${space.samples[0]}${++this.namesMade}`);
      return this.supply.givenNames().includes(made) ? this.supply.newName(space) : made;
    },
    newUnknown: (sort) => this.bindings.variable(sort),
    givenNames: () =>
      [...this.query, ...this.where.flatMap(({ call, result }) => [...call.args, result])].flatMap(
        freeNames,
      ),
    givenOutputs: () =>
      this.query
        .filter((it) => it.kind === "node")
        .flatMap((it) => relationOf(this.system, it)?.outputs.map((i) => it.args[i]) ?? []),
  };

  /** `pattern` over the variables of `site`. Each call becomes a variable and a constraint. */
  instance(pattern: Node, site: Site, out: Constraint[]): Node;
  instance(pattern: Term, site: Site, out: Constraint[]): Term;
  instance(pattern: Term, site: Site, out: Constraint[]): Term {
    if (pattern.kind === "meta") {
      const value = (site.values[pattern.index] ??= this.bindings.variable(pattern.sort));
      const top = walk(value);
      // A variable keeps what `resolve` makes of its value, for all who share it.
      return top.ground ? top : value;
    }
    if (pattern.kind === "call") {
      const result = this.bindings.variable(anything);
      const args = pattern.args.map((arg) => this.instance(arg, site, out));
      out.push({
        written: { call: pattern, result: pattern, resultFirst: false },
        args,
        result,
        site,
      });
      return result;
    }
    if (pattern.ground || pattern.kind !== "node") return pattern;
    const args = new Array<Term>(pattern.args.length);
    for (let i = 0; i < args.length; i++) args[i] = this.instance(pattern.args[i], site, out);
    return node(pattern.operator, args);
  }

  /** Unifies `term` with the instance of `pattern`, and builds no more of that than `term` lacks. */
  meet(pattern: Term, term: Term, site: Site, out: Constraint[], mayRename: boolean): boolean {
    if (pattern.kind === "meta" && site.values[pattern.index] === undefined) {
      site.values[pattern.index] = term;
      return this.bindings.constrain(term, pattern.sort);
    }
    const top = walk(term);
    if (
      pattern.kind !== "node" ||
      top.kind !== "node" ||
      pattern.ground ||
      pattern.operator.unordered ||
      (mayRename && pattern.operator.binders.length > 0)
    ) {
      return this.bindings.unifyNow(this.instance(pattern, site, out), top);
    }
    if (pattern.operator !== top.operator || pattern.args.length !== top.args.length) return false;
    for (let i = 0; i < top.args.length; i++) {
      if (!this.meet(pattern.args[i], top.args[i], site, out, mayRename)) return false;
    }
    return true;
  }

  post(written: Condition, site: Site, out: Constraint[]): void {
    const args = written.call.args.map((arg) => this.instance(arg, site, out));
    out.push({ written, args, result: this.instance(written.result, site, out), site });
  }

  /**
   * Discharges what can be, and hands on the rest. Where an `urgent` constraint cannot be, its
   * missing inputs are made up.
   */
  discharge(
    pending: readonly Constraint[],
    urgent: (constraint: Constraint) => boolean,
    then: (rest: readonly Constraint[]) => Step<T>,
  ): Step<T> {
    let waiting = pending;
    for (let i = 0; i < waiting.length; i++) {
      if (!this.isReady(waiting[i])) continue;
      if (!this.fire(waiting[i])) return FAIL;
      waiting = waiting.length === 1 ? [] : waiting.toSpliced(i, 1);
      i = -1;
    }
    if (waiting.length === 0) return then(waiting);
    const again = (): Step<T> => this.discharge(waiting, urgent, then);

    for (const constraint of waiting) {
      const { written, args, result } = constraint;
      const { fn } = written.call;
      if (!fn.solve && !fn.suggest && !fn.meet) continue;
      const known = this.bindings.resolveAll(args);
      const ways = fn.meet?.(known, this.supply, this.system);
      if (ways !== undefined) {
        const rest = waiting.filter((it) => it !== constraint);
        return this.search.choose(this.policy.arrange(ways, fn), (way) => {
          const parts = [...args, result];
          const fits = way.every((it, i) => known[i] === it || this.bindings.unify(parts[i], it));
          return fits
            ? () => this.discharge(rest, urgent, then)
            : this.refuse(constraint, undefined);
        });
      }
      const suggestion = fn.suggest?.(known, this.supply);
      const proposals = suggestion
        ? [suggestion]
        : fn.solve?.(known, this.bindings.resolve(result));
      if (proposals === undefined) continue;
      if (proposals.length === 0) return constraint.site.fail(() => ({ kind: "no-rule" }));
      return this.search.choose(this.policy.arrange(proposals, fn), (proposal) => {
        const fits = args.every((arg, i) => this.bindings.unify(arg, proposal[i]));
        return fits && this.isReady(constraint) ? again : FAIL;
      });
    }

    const blocked = waiting.find(urgent);
    if (blocked === undefined) return then(waiting);
    this.guessed = true;
    const inputs = this.inputsBehind(blocked, waiting);
    // The goal shows which binders stand above an input. To a mere name that is no matter.
    const areNames = inputs.every((it) => it.kind === "meta" && it.sort.kind === "names");
    const places = areNames ? inputs : [blocked.site.goal, ...inputs];
    return this.search.choose(new Array<undefined>(this.policy.attempts), () =>
      this.invent(places, (it) => inputs.includes(it)) ? again : FAIL,
    );
  }

  /** Makes up the `wanted` variables of `terms`, each within the binders that stand above it. */
  invent(terms: readonly Term[], wanted: (variable: Variable) => boolean): boolean {
    const visit = (term: Term, scope: readonly Name[], binding: boolean): boolean => {
      const top = walk(term);
      if (top instanceof Variable) {
        const skip = top.sort === anything || !(binding || wanted(top));
        return skip || this.bindings.unify(top, this.policy.invent(top, scope, this.supply));
      }
      if (top.ground || top.kind !== "node") return true;
      const { binders } = top.operator;
      for (const { at } of binders) if (!visit(top.args[at], scope, true)) return false;
      for (let i = 0; i < top.args.length; i++) {
        if (top.args[i].ground) continue;
        let inner = scope;
        for (const binder of binders) {
          if (!governs(binder, i)) continue;
          inner = inner.concat(boundBy(binder, this.bindings.resolve(top.args[binder.at])));
        }
        if (!visit(top.args[i], inner, binding)) return false;
      }
      return true;
    };
    // To resolve a term as soon as it is known spares a second visit to the parts that others share.
    return terms.every((term) => {
      const isMade = visit(term, [], false);
      this.bindings.resolve(term);
      return isMade;
    });
  }

  private isReady({ written, args }: Constraint): boolean {
    const { inspects } = written.call.fn;
    for (let i = 0; i < args.length; i++) {
      if (!args[i].ground && !this.shows(args[i], inspects?.[i] ?? "all")) return false;
    }
    return true;
  }

  private shows(term: Term, need: Need): boolean {
    if (need === "all") return this.bindings.isKnown(term);
    const top = walk(term);
    if (need === "nothing" || top.ground) return true;
    if (top.kind !== "node") return false;
    if (need === "key") return this.bindings.isKnown(top.args[0]);
    if (need === "keys") for (const entry of top.args) if (!this.shows(entry, "key")) return false;
    return true;
  }

  /** The variables that keep `constraint` from being computed. */
  private missing({ written, args }: Constraint): Term[] {
    const missing: Term[] = [];
    args.forEach((arg, i) => {
      const need = written.call.fn.inspects?.[i] ?? "all";
      if (this.shows(arg, need)) return;
      const isKeyed = need === "key" || need === "keys";
      missing.push(
        ...(isKeyed ? this.unknownKeys(arg, need) : metasIn(this.bindings.resolve(arg))),
      );
    });
    return missing;
  }

  private unknownKeys(arg: Term, need: "key" | "keys"): Term[] {
    const top = walk(arg);
    if (top.ground) return [];
    if (top.kind !== "node") return [top];
    if (need === "keys") return top.args.flatMap((entry) => this.unknownKeys(entry, "key"));
    return metasIn(this.bindings.resolve(top.args[0]));
  }

  /** `missing`, but for the result of another constraint, what keeps that one from being computed. */
  private inputsBehind(constraint: Constraint, waiting: readonly Constraint[]): Term[] {
    const others = waiting.filter((other) => other !== constraint);
    const inputs: Term[] = [];
    for (const variable of this.missing(constraint)) {
      const producer = others.find((other) => walk(other.result) === variable);
      inputs.push(...(producer ? this.inputsBehind(producer, others) : [variable]));
    }
    if (inputs.every((it) => it.kind === "meta" && it.sort === anything)) {
      throw new GaveUp(`nothing determines what ${constraint.site.rule} computes with`);
    }
    return inputs;
  }

  private fire(constraint: Constraint): boolean {
    const { written, args, result } = constraint;
    const known = this.bindings.resolveAll(args);
    const computed = apply(this.system, written.call.fn, known);
    if (computed !== undefined) refuseIfHuge(computed);
    const mark = this.bindings.mark();
    if (computed !== undefined && this.bindings.unify(result, computed)) return true;

    const circular = computed !== undefined && this.bindings.circular;
    this.bindings.undo(mark);
    this.refuse(constraint, computed, circular);
    return false;
  }

  private refuse(
    { written, args, result, site }: Constraint,
    computed: Term | undefined,
    circular = false,
  ): typeof FAIL {
    return site.fail(() => {
      const known = this.bindings.resolveAll(args);
      const instance = {
        ...written,
        call: call(written.call.fn, known),
        result: this.bindings.resolve(result),
      };
      return { kind: "condition", rule: site.rule, written, instance, computed, circular };
    });
  }
}
