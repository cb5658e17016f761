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
  excess,
  freeNames,
  isDerivation,
  mapArgs,
  metasIn,
  node,
  relationOf,
  truth,
} from "../kernel/index.js";
import { Backtracker, FAIL, type Step } from "./backtracking.js";
import { Bindings, type Variable } from "./bindings.js";
import { type Candidate, candidatesFor, inputsOf, scheduled } from "./candidates.js";
import { type Constraint, Constraints, type Site } from "./constraints.js";
import { type Draft, certify, checkedAlone, unchecked } from "./drafts.js";
import { type Fuel, GaveUp } from "./fuel.js";
import type { Cause, Demand, Obstacle } from "./obstacle.js";
import type { Policy } from "./policy.js";
import type { Searchable, Tactic } from "./strategy.js";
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
  private readonly table = new TermMap<TableEntry>();
  /** Rule applications on the current path, and the most at any failure. */
  private progress = 0;
  private furthest = -1;

  constructor(
    private readonly system: Searchable,
    private readonly policy: Policy,
    private readonly fuel: Fuel,
    private readonly options: EngineOptions = {},
  ) {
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
    const { conditions, postponed } = scheduled({ premises: judgments, where });
    const site = { ...this.siteOf(judgments, where), postponed };
    const waiting: Constraint[] = [];
    for (const condition of conditions) this.constraints.post(condition, site, waiting);
    const goals = judgments.map((judgment) => ({ judgment, budget, demand: undefined }));
    const values = unknowns.map(({ index }) => site.variables[index]);
    return this.search.run(() =>
      this.solveAll(goals, site, [], waiting, (drafts, rest) => this.finish(drafts, values, rest)),
    );
  }

  /** `judgment` with its outputs filled in, by rules that leave nothing open. Throws `GaveUp`. */
  answerTo(judgment: Judgment): Judgment | undefined {
    let answer: Judgment | undefined;
    const goal = { judgment, budget: 0, demand: undefined };
    const start = this.solveAll([goal], this.siteOf([judgment]), [], [], ([{ conclusion }]) => {
      answer = conclusion;
      return { found: { derivations: [], values: [] } };
    });
    this.search.run(start).next();
    return answer;
  }

  private siteOf(judgments: readonly Judgment[], where: readonly Condition[] = []): Site {
    const parts = [...judgments, ...where.flatMap(({ call, result }) => [...call.args, result])];
    this.constraints.avoid(parts);
    const variables: Variable[] = [];
    for (const { index, sort } of parts.flatMap(metasIn)) {
      variables[index] ??= this.bindings.variable(sort);
    }
    return { rule: "the query", variables, goal: judgments.at(0) ?? truth, fail: () => FAIL };
  }

  /** Solves the goals that have no draft yet. Their judgments are patterns of `site`. */
  private solveAll(
    goals: readonly Goal[],
    site: Site,
    drafts: readonly Draft[],
    earlier: readonly Constraint[],
    then: (drafts: readonly Draft[], waiting: readonly Constraint[]) => Next,
  ): Next {
    let waiting = earlier;
    for (const [before, condition] of site.postponed ?? []) {
      const due: Constraint[] = [];
      if (before === drafts.length) this.constraints.post(condition, site, due);
      waiting = [...waiting, ...due];
    }
    if (drafts.length === goals.length) {
      return this.constraints.discharge(
        waiting,
        () => false,
        (rest) => then(drafts, rest),
      );
    }
    const goal = goals[drafts.length];
    const calls: Constraint[] = [];
    const judgment = this.constraints.instance(goal.judgment, site, calls);
    const inputs = calls.length > 0 ? inputsOf(this.system, judgment).flatMap(metasIn) : [];
    const isInput = ({ result }: Constraint): boolean => inputs.some((it) => it === result);
    return this.constraints.discharge(
      [...waiting, ...calls],
      isInput,
      (rest) => () =>
        this.solve(
          { ...goal, judgment: this.bindings.resolve(judgment) },
          (draft, more) => () =>
            this.solveAll(goals, site, [...drafts, draft], [...more, ...rest], then),
        ),
    );
  }

  private solve(goal: Goal, then: Continuation): Next {
    const tooBig = goal.judgment.args.map(excess).find((it) => it !== undefined);
    if (tooBig !== undefined) throw new GaveUp(`a term on the way ${tooBig}`);
    const strategy = this.system.strategies?.[goal.judgment.tag];
    if (strategy === undefined) return this.byRules(goal, then);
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
    if (candidates.length === 0) return this.fail(goal, () => ({ kind: "no-rule" }));
    return this.search.choose(this.policy.order(candidates, goal.budget), (candidate) =>
      this.byClause(candidate, goal, then),
    );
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

  private byClause(
    { rule, clause, fresh, loose, conditions, postponed }: Candidate,
    goal: Goal,
    then: Continuation,
  ): Next {
    const { judgment } = goal;
    const variables = clause.metas.map((meta) => this.bindings.variable(meta.sort));
    const budgets = this.policy.split(goal.budget, clause.premises.length + loose.length);
    loose.forEach(({ index }, i) => (variables[index].budget = budgets.at(-1 - i) ?? 0));
    for (const [name, ...others] of fresh) {
      const namesIn = ({ index }: Meta): readonly Name[] =>
        freeNames(this.bindings.resolve(variables[index]));
      const earlier = variables[name.index].avoids;
      variables[name.index].avoids = () =>
        others.reduce((all, it) => all.concat(namesIn(it)), earlier?.() ?? []);
    }

    const fail: Site["fail"] = (cause) => this.fail(goal, cause);
    const site: Site = { rule, variables, goal: judgment, fail, postponed };
    const waiting: Constraint[] = [];
    const mark = this.bindings.mark();
    if (
      !this.bindings.unify(this.constraints.instance(clause.conclusion, site, waiting), judgment)
    ) {
      this.bindings.undo(mark);
      return this.fail(goal, () => ({ kind: "no-rule" }));
    }
    this.advance();
    for (const condition of conditions) this.constraints.post(condition, site, waiting);

    const demand = { rule, goal: judgment };
    const goals = clause.premises.map((it, i) => ({
      judgment: it,
      budget: budgets.at(i) ?? 0,
      demand,
    }));
    return this.solveAll(goals, site, [], waiting, (premises, rest) => {
      const draft = { rule, conclusion: this.bindings.resolve(judgment), premises };
      const { onStep } = this.options;
      if (onStep !== undefined) {
        const step = checkedAlone(this.system, draft);
        onStep(rule, step.conclusion);
        return () => then(step, rest);
      }
      const known = rest.length === 0 && draft.conclusion.ground && premises.every(isDerivation);
      const result = known ? this.certified(draft) : draft;
      return result === undefined ? FAIL : () => then(result, rest);
    });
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
    const roots = drafts.map((draft) => draft.conclusion);
    return this.constraints.discharge(
      waiting,
      () => true,
      () => {
        const inner = drafts.flatMap(unchecked).map((draft) => draft.conclusion);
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
        demand: demand && { ...demand, goal: this.bindings.resolve(demand.goal) },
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
