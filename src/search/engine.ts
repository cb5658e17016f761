/** Proof search from the rules: try each clause on a goal, then solve its premises in order. */
import {
  type AnyDerivation,
  type Condition,
  type Judgment,
  type Meta,
  type Name,
  ProofError,
  type Term,
  equal,
  freeNames,
  isDerivation,
  mapArgs,
  node,
  relationOf,
  truth,
} from "../kernel/index.js";
import { Backtracker, FAIL, type Step } from "./backtracking.js";
import { Bindings, Variable, walk } from "./bindings.js";
import { type Candidate, candidatesFor, inputsOf, scheduled } from "./candidates.js";
import { type Constraint, Constraints, type Site } from "./constraints.js";
import { type Draft, certify, checkedAlone, unchecked } from "./drafts.js";
import { type Fuel, refuseIfHuge } from "./fuel.js";
import { NONE, appended, joined } from "./lists.js";
import type { Cause, Demand, Obstacle } from "./obstacle.js";
import type { Policy } from "./policy.js";
import { recursively } from "./recursive.js";
import type { Searchable, Strategy, Tactic } from "./strategy.js";
import { TermMap } from "./term-map.js";

/** Judgments to derive together, over shared metavariables. */
export interface Query {
  readonly goals: readonly Judgment[];
  readonly where?: readonly Condition[];
  /** Metavariables of the goals whose values are wanted. */
  readonly unknowns?: readonly Meta[];
  /** For a generator: the number of nodes to aim for in each goal. */
  readonly budget?: number;
}

export interface Solution {
  readonly derivations: readonly AnyDerivation[];
  /** Of the query's unknowns, in order. */
  readonly values: readonly Term[];
}

export interface EngineOptions {
  /** Keep track of where the search gets furthest. */
  readonly explain?: boolean;
  /** For `answerTo`: hears of each step that the kernel has passed. No derivation is then kept. */
  readonly onStep?: (rule: string, conclusion: Judgment) => void;
}

interface Goal {
  readonly judgment: Judgment;
  readonly budget: number;
  readonly demand: Demand | undefined;
}

type Next = Step<Solution>;

/** What to do with a derivation of a goal, and with the constraints that still wait. */
type Continuation = (draft: Draft, waiting: readonly Constraint[]) => Next;

/** A rule at work on a goal, or the query itself. */
interface Use extends Site {
  readonly premises: readonly Judgment[];
  readonly budgets: readonly number[];
  readonly isQuery: boolean;
  readonly then: (drafts: readonly Draft[], waiting: readonly Constraint[]) => Next;
}

interface TableEntry {
  /** It is being derived further up. */
  active: boolean;
  /** All its derivations, once the search has run through them. */
  answers?: readonly AnyDerivation[];
}

/** One search. It is used for one query. */
export class Engine {
  /** Where the search got furthest before it failed, if it was asked to `explain`. */
  obstacle: Obstacle | undefined;
  private readonly bindings: Bindings;
  private readonly search: Backtracker<Solution>;
  private readonly constraints: Constraints<Solution>;
  /** Nobody steers or watches it. */
  private readonly isPlain: boolean;
  private table: TermMap<TableEntry> | undefined;
  /** A generator has little fuel, so its terms cannot grow large unseen. */
  private isGenerating = false;
  /** Rule applications on the current path, and the most at any failure. */
  private progress = 0;
  private furthest = -1;

  constructor(
    private readonly system: Searchable,
    private readonly policy: Policy,
    private readonly fuel: Fuel,
    private readonly options: EngineOptions = {},
  ) {
    this.isPlain = (policy.isInOrder ?? false) && !options.explain && !options.onStep;
    this.bindings = new Bindings(fuel);
    this.search = new Backtracker(this.bindings);
    this.constraints = new Constraints(system, this.bindings, this.search, policy);
  }

  /** Whether to find nothing shows that there is nothing. */
  get exhaustive(): boolean {
    return !this.constraints.guessed;
  }

  /** The solutions, found as they are asked for. Throws `GaveUp`. */
  solutions({
    goals: judgments,
    where = [],
    unknowns = [],
    budget = 0,
  }: Query): Generator<Solution, void> {
    this.isGenerating = budget > 0;
    const { conditions, postponed } = scheduled({ premises: judgments, where });
    const use = this.useOf(judgments, where, postponed, budget, (drafts, rest) =>
      this.finish(drafts, values, rest),
    );
    const waiting: Constraint[] = [];
    for (const condition of conditions) this.constraints.post(condition, use, waiting);
    const values = unknowns.map((it) => this.constraints.instance(it, use, waiting));
    return this.search.run(() => this.solveAll(use, NONE, waiting));
  }

  /** `judgment` with its outputs filled in, by rules that leave nothing open. Throws `GaveUp`. */
  answerTo(judgment: Judgment): Judgment | undefined {
    let answer: Judgment | undefined;
    const use = this.useOf([judgment], NONE, NONE, 0, ([{ conclusion }]) => {
      answer = this.bindings.resolve(conclusion);
      return { found: { derivations: [], values: [] } };
    });
    this.search.run(this.solveAll(use, NONE, NONE)).next();
    return answer;
  }

  /** The query, as if it were the premises of a rule. */
  private useOf(
    premises: readonly Judgment[],
    where: readonly Condition[],
    postponed: Site["postponed"],
    budget: number,
    then: Use["then"],
  ): Use {
    this.constraints.avoid(premises, where);
    return {
      rule: "the query",
      values: [],
      goal: premises.at(0) ?? truth,
      fail: () => FAIL,
      postponed,
      premises,
      budgets: premises.map(() => budget),
      isQuery: true,
      then,
    };
  }

  /** Solves the premises of `use` that have no draft yet. */
  private solveAll(use: Use, drafts: readonly Draft[], earlier: readonly Constraint[]): Next {
    const done = drafts.length;
    let waiting = earlier;
    for (const [before, condition] of use.postponed) {
      const due: Constraint[] = [];
      if (before === done) this.constraints.post(condition, use, due);
      waiting = joined(waiting, due);
    }
    if (done === use.premises.length) {
      if (waiting.length === 0) return use.then(drafts, waiting);
      return this.constraints.discharge(
        waiting,
        () => false,
        (rest) => use.then(drafts, rest),
      );
    }
    const calls: Constraint[] = [];
    const judgment = this.constraints.instance(use.premises[done], use, calls);
    waiting = joined(waiting, calls);
    if (waiting.length === 0) return () => this.solvePremise(use, judgment, drafts, NONE);
    const inputs = calls.length > 0 ? inputsOf(this.system, judgment) : NONE;
    return this.constraints.discharge(
      waiting,
      ({ result }) =>
        calls.some((it) => it.result === result) && inputs.some((it) => holds(it, result)),
      (rest) => () => this.solvePremise(use, judgment, drafts, rest),
    );
  }

  private solvePremise(
    use: Use,
    judgment: Judgment,
    drafts: readonly Draft[],
    waiting: readonly Constraint[],
  ): Next {
    const strategy = this.system.strategies?.[judgment.tag];
    const goal = {
      judgment: this.isGenerating && !strategy ? judgment : this.bindings.resolve(judgment),
      budget: use.budgets.at(drafts.length) ?? 0,
      demand: use.isQuery ? undefined : use,
    };
    return this.solve(
      goal,
      strategy,
      (draft, more) => () => this.solveAll(use, appended(drafts, draft), joined(more, waiting)),
    );
  }

  private solve(goal: Goal, strategy: Strategy | undefined, then: Continuation): Next {
    for (const arg of goal.judgment.args) refuseIfHuge(arg);
    if (strategy === undefined) {
      const answers = this.isPlain ? recursively(this.system, goal.judgment, this.fuel) : undefined;
      if (answers) return this.search.choose(answers, (it) => this.accept(goal, it, NONE, then));
      const candidates = candidatesFor(this.system, goal.judgment, this.bindings);
      return this.byCandidates(candidates, goal, then);
    }
    const inputs = inputsOf(this.system, goal.judgment);
    if (!inputs.every((input) => input.ground)) return this.byRules(goal, then);
    if (strategy.tactic && (strategy.when?.(goal.judgment) ?? true)) {
      return this.byTactic(strategy.tactic, goal, then);
    }
    if (strategy.anyAnswer && outputsAreOpen(this.system, goal.judgment)) {
      return this.once(goal, then);
    }
    if (!strategy.remember && !strategy.loopCheck) return this.byRules(goal, then);

    const key = node(goal.judgment.operator, inputs);
    this.table ??= new TermMap();
    const entry = this.table.get(key) ?? this.table.add(key, { active: false });
    if (entry.active && strategy.loopCheck) {
      // That evaluation never ends says more than any rule that was tried on the way.
      if (this.obstacle?.cause.kind !== "loop") this.furthest = -1;
      return this.fail(goal, () => ({ kind: "loop" }));
    }
    if (entry.answers === undefined) return this.tabulate(entry, goal, then);
    return this.search.choose(entry.answers, (answer) => {
      this.fuel.burn(answer.size);
      return this.accept(goal, answer, [], then);
    });
  }

  private byRules(goal: Goal, then: Continuation): Next {
    const { isRedundant, tryFirst, undirected } = this.system.strategies?.[goal.judgment.tag] ?? {};
    const barred = undirected && this.isNoFurther(goal, undirected) ? undirected : undefined;
    if (barred !== undefined) this.constraints.guessed = true;
    const candidates = candidatesFor(this.system, goal.judgment).filter(
      ({ rule }) =>
        !barred?.includes(rule) && !isRedundant?.(rule, goal.judgment, goal.demand?.rule),
    );
    if (tryFirst !== undefined) {
      const rank = ({ rule }: Candidate): number =>
        tryFirst.includes(rule) ? tryFirst.indexOf(rule) : tryFirst.length;
      candidates.sort((a, b) => rank(a) - rank(b));
    }
    return this.byCandidates(candidates, goal, then);
  }

  private byCandidates(candidates: readonly Candidate[], goal: Goal, then: Continuation): Next {
    if (candidates.length === 0) return this.fail(goal, noRule);
    const ordered = this.policy.order(candidates, goal.budget);
    if (ordered.length === 1) return this.byClause(ordered[0], goal, then);
    return this.search.choose(ordered, (candidate) => this.byClause(candidate, goal, then));
  }

  /** Whether `goal` is a premise of one of `rules`, with inputs that its conclusion had or left open. */
  private isNoFurther({ judgment, demand }: Goal, rules: readonly string[]): boolean {
    if (!demand || !rules.includes(demand.rule) || demand.goal.tag !== judgment.tag) return false;
    const before = inputsOf(this.system, this.bindings.resolve(demand.goal));
    return inputsOf(this.system, judgment).every(
      (input, i) => !input.ground || equal(input, before[i]),
    );
  }

  private certified(draft: Draft): AnyDerivation | undefined {
    try {
      return certify(this.system, this.bindings, draft);
    } catch (error) {
      if (!this.system.isForeign || !(error instanceof ProofError)) throw error;
      this.constraints.guessed = true;
      return undefined;
    }
  }

  private once(goal: Goal, then: Continuation): Next {
    const commit = this.search.committer();
    return this.byRules(goal, (draft, waiting) => {
      commit();
      return then(draft, waiting);
    });
  }

  private byClause(candidate: Candidate, goal: Goal, then: Continuation): Next {
    const { rule, clause, loose, conditions, postponed } = candidate;
    const use: Use = {
      rule,
      values: new Array<undefined>(clause.metas.length),
      goal: goal.judgment,
      fail: (cause) => this.fail(goal, cause),
      postponed,
      premises: clause.premises,
      budgets: this.policy.split(goal.budget, clause.premises.length + loose.length),
      isQuery: false,
      then: (premises, rest) =>
        this.conclude({ rule, conclusion: goal.judgment, premises }, rest, then),
    };
    const waiting: Constraint[] = [];
    const mark = this.bindings.mark();
    if (!this.meetConclusion(candidate, use, waiting)) {
      this.bindings.undo(mark);
      return this.fail(goal, noRule);
    }
    this.advance();
    for (let i = 0; i < loose.length && use.budgets.length > 0; i++) {
      const part = walk(this.constraints.instance(loose[i], use, waiting));
      if (part instanceof Variable) {
        part.budget = Math.max(part.budget, use.budgets.at(-1 - i) ?? 0);
      }
    }
    for (const condition of conditions) this.constraints.post(condition, use, waiting);
    return this.solveAll(use, NONE, waiting);
  }

  private meetConclusion(
    { clause, fresh, mayRename }: Candidate,
    use: Use,
    out: Constraint[],
  ): boolean {
    const { bindings, constraints } = this;
    for (const [name, ...others] of fresh) {
      const variable = (use.values[name.index] ??= bindings.variable(name.sort));
      if (!(variable instanceof Variable)) continue;
      const earlier = variable.avoids;
      const namesIn = (other: Meta): readonly Name[] =>
        freeNames(bindings.resolve(use.values[other.index] ?? other));
      variable.avoids = () =>
        others.reduce((all, it) => all.concat(namesIn(it)), earlier?.() ?? []);
    }
    return bindings.settle(constraints.meet(clause.conclusion, use.goal, use, out, mayRename));
  }

  /** Has the kernel check a step as soon as all of it is known. */
  private conclude(draft: Draft, waiting: readonly Constraint[], then: Continuation): Next {
    const { onStep } = this.options;
    if (onStep !== undefined) {
      const step = checkedAlone(this.system, {
        ...draft,
        conclusion: this.bindings.resolve(draft.conclusion),
      });
      onStep(draft.rule, step.conclusion);
      return () => then(step, waiting);
    }
    const isKnown =
      waiting.length === 0 &&
      draft.premises.every(isDerivation) &&
      this.bindings.isKnown(draft.conclusion);
    const result = isKnown ? this.certified(draft) : draft;
    return result === undefined ? FAIL : then(result, waiting);
  }

  /** Derives `goal` for any outputs, and keeps the answers for when another rule asks again. */
  private tabulate(entry: TableEntry, goal: Goal, then: Continuation): Next {
    const answers: Draft[] = [];
    this.search.orElse(() => {
      if (answers.every(isDerivation)) entry.answers = answers;
      return FAIL;
    });
    const setActive = (active: boolean): void => {
      entry.active = active;
      this.bindings.onUndo(() => (entry.active = !active));
    };
    const { sorts = [], outputs = [] } = relationOf(this.system, goal.judgment) ?? {};
    const judgment = mapArgs(goal.judgment, (arg, i) =>
      outputs.includes(i) ? this.bindings.variable(sorts[i]) : arg,
    );
    setActive(true);
    return this.byRules({ ...goal, judgment }, (draft, waiting) => {
      setActive(false);
      answers.push(draft);
      return this.accept(goal, draft, waiting, then);
    });
  }

  private byTactic(tactic: Tactic, goal: Goal, then: Continuation): Next {
    const answers = tactic(goal.judgment, {
      system: this.system,
      fuel: this.fuel,
      solutions: (judgment) => this.subsearch(judgment, this.policy, false),
      answer: (judgment, policy = this.policy) => {
        for (const derivation of this.subsearch(judgment, policy, this.options.explain)) {
          return derivation;
        }
        return undefined;
      },
      stuck: (cause) => this.fail(goal, () => cause),
    })[Symbol.iterator]();
    const next = (): Next => {
      const answer = answers.next();
      if (answer.done) return FAIL;
      this.search.orElse(next);
      return this.accept(goal, answer.value, [], then);
    };
    return next;
  }

  private *subsearch(goal: Judgment, policy: Policy, explain?: boolean): Iterable<AnyDerivation> {
    const engine = new Engine(this.system, policy, this.fuel, { explain });
    for (const found of engine.solutions({ goals: [goal] })) yield found.derivations[0];
    if (!engine.exhaustive) this.constraints.guessed = true;
    if (engine.obstacle === undefined || this.progress <= this.furthest) return;
    this.furthest = this.progress;
    this.obstacle = engine.obstacle;
  }

  /** Goes on with an answer that was found without regard to the outputs that `goal` wants. */
  private accept(
    goal: Goal,
    answer: Draft,
    waiting: readonly Constraint[],
    then: Continuation,
  ): Next {
    const mark = this.bindings.mark();
    if (this.bindings.unify(answer.conclusion, goal.judgment)) return () => then(answer, waiting);
    this.bindings.undo(mark);
    return this.fail(goal, () => ({
      kind: "other-output",
      derived: this.bindings.resolve(answer.conclusion),
    }));
  }

  /** Makes up whatever is still unknown, and has the kernel check the result. */
  private finish(
    drafts: readonly Draft[],
    values: readonly Term[],
    waiting: readonly Constraint[],
  ): Next {
    if (waiting.length === 0 && values.length === 0 && drafts.every(isDerivation)) {
      return { found: { derivations: drafts, values } };
    }
    const roots = drafts.map((draft) => draft.conclusion);
    return this.constraints.discharge(
      waiting,
      () => true,
      () => {
        const inner = drafts.flatMap(unchecked).map((draft) => draft.conclusion);
        this.fuel.burn(this.isGenerating ? inner.length : 0);
        if (!this.constraints.invent([...roots, ...inner, ...values], () => true)) return FAIL;
        const derivations = drafts.map((draft) => this.certified(draft));
        if (!derivations.every(isDerivation)) return FAIL;
        return { found: { derivations, values: values.map((it) => this.bindings.resolve(it)) } };
      },
    );
  }

  private advance(): void {
    this.fuel.burn(1);
    if (this.options.onStep && this.search.isDecided) this.bindings.forget();
    this.fuel.hold(this.bindings.mark());
    if (!this.options.explain) return;
    this.progress++;
    this.bindings.onUndo(() => this.progress--);
  }

  private fail({ judgment, demand }: Goal, cause: () => Cause): typeof FAIL {
    if (this.options.explain && this.progress > this.furthest) {
      this.furthest = this.progress;
      this.obstacle = {
        goal: this.bindings.resolve(judgment),
        demand: demand && { rule: demand.rule, goal: this.bindings.resolve(demand.goal) },
        cause: cause(),
      };
    }
    return FAIL;
  }
}

function outputsAreOpen(system: Searchable, judgment: Judgment): boolean {
  const outputs = relationOf(system, judgment)?.outputs ?? [];
  return outputs.every((i) => judgment.args[i].kind === "meta");
}

function noRule(): Cause {
  return { kind: "no-rule" };
}

function holds(term: Term, part: Term): boolean {
  return (
    term === part ||
    (!term.ground && term.kind === "node" && term.args.some((it) => holds(it, part)))
  );
}
