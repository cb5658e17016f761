/**
 * Works out what the rules of a sketch say of its blanks, by unifying each step with its rule.
 * It takes no step of its own, and is not trusted: what it finds is written out and then checked.
 */
import { type Judgment, type Term, equal, freeNames, mapArgs, metasIn } from "../kernel/index.js";
import { OPEN } from "../notation/index.js";
import { Bindings } from "../search/bindings.js";
import { anything } from "../search/forms.js";
import { Fuel, inputsOf, unlessOutOfFuel } from "../search/index.js";
import { type Instance, MOST_INSTANCES, type Pattern, instancesOf } from "./instances.js";
import type { Sketch, Step } from "./sketch.js";

const FUEL = 20_000;

export class Completion {
  /** The steps with blanks, their own or their premises', that no instance of their rule fits. */
  readonly misfits = new Set<Step>();
  private suggests = false;
  private readonly bindings = new Bindings(new Fuel(FUEL));
  private readonly judgments = new Map<Step, Judgment>();

  constructor(private readonly sketch: Sketch) {
    for (const step of sketch.steps) {
      if (step.judgment) this.judgments.set(step, this.withVariables(step.judgment));
    }
    unlessOutOfFuel(() => {
      this.propagate();
      if (this.misfits.size === 0 && !this.namesWhatIsNew()) this.trySuggestions();
    });
  }

  /** The judgment of `step`, with all that is known of its blanks. */
  judgmentOf(step: Step): Judgment | undefined {
    const judgment = this.judgments.get(step);
    return judgment && this.bindings.resolve(judgment);
  }

  /** The ways in which `rule` can conclude the judgment of `step`. Throws `GaveUp`. */
  instances(step: Step, rule: string): Instance[] {
    const conclusion = this.judgmentOf(step);
    if (conclusion === undefined) return [];
    const found = this.unifiers({ rule, conclusion, suggests: this.suggests });
    return found.length > 0 ? found : this.unifiers({ rule, conclusion, suggests: false });
  }

  /** Whether the root has a name that no input has yet. Then the writer has to say who makes it. */
  private namesWhatIsNew(): boolean {
    const all = this.known();
    const inputs = all.flatMap((it) => inputsOf(this.sketch.language, it));
    const given = new Set(inputs.flatMap(freeNames));
    return all
      .slice(0, 1)
      .flatMap(freeNames)
      .some((name) => !given.has(name));
  }

  /** Suggestions that do not suit the rest of the tree are no fault of the writer's. */
  private trySuggestions(): void {
    const mark = this.bindings.mark();
    this.suggests = true;
    this.propagate();
    if (this.misfits.size === 0) return;
    this.bindings.undo(mark);
    this.misfits.clear();
    this.suggests = false;
  }

  private withVariables(judgment: Judgment): Judgment {
    const variables = new Map(
      metasIn(judgment).map(({ index, sort }) => [index, this.bindings.variable(sort)]),
    );
    const replaced = (term: Term): Term => {
      if (term.kind === "meta") return variables.get(term.index) ?? term;
      return term.kind === "node" && !term.ground ? mapArgs(term, replaced) : term;
    };
    return mapArgs(judgment, replaced);
  }

  /** Sweeps up and down the tree until a sweep finds out nothing more. */
  private propagate(): void {
    const { steps } = this.sketch;
    for (let before = ""; before !== this.progress();) {
      before = this.progress();
      for (const step of [...steps, ...steps.toReversed()]) this.narrow(step);
    }
  }

  private progress(): string {
    const all = this.known();
    const size = all.reduce((sum, it) => sum + it.size, 0);
    return `${size} nodes, ${new Set(all.flatMap(metasIn)).size} unknowns`;
  }

  private known(): Judgment[] {
    return [...this.judgments.values()].map((it) => this.bindings.resolve(it));
  }

  /** Keeps what all the instances of the step's rule agree on. */
  private narrow(step: Step): void {
    const { rule = OPEN } = step;
    const written = [step, ...step.premises].flatMap((it) => this.judgmentOf(it) ?? []);
    const isReadable = written.length > step.premises.length;
    if (rule === OPEN || !isReadable || written.every((it) => it.ground)) return;
    const [conclusion, ...premises] = written;
    const instances = this.unifiers({ rule, conclusion, premises, suggests: this.suggests });
    if (instances.length === 0) this.misfits.add(step);
    if (instances.length === 0 || instances.length >= MOST_INSTANCES) return;
    const mark = this.bindings.mark();
    const fits = written.every((judgment, i) => {
      const shared = instances.map((it): Term => it[i]).reduce((a, b) => this.common(a, b));
      return this.bindings.unify(judgment, shared);
    });
    if (!fits) this.bindings.undo(mark);
  }

  private common(a: Term, b: Term): Term {
    if (a === b || (a.ground && b.ground && equal(a, b))) return a;
    const isAlike =
      a.kind === "node" &&
      b.kind === "node" &&
      a.operator === b.operator &&
      a.args.length === b.args.length &&
      !a.operator.unordered;
    if (!isAlike) return this.bindings.variable(anything);
    return mapArgs(a, (arg, i) => this.common(arg, b.args[i]));
  }

  private unifiers(pattern: Omit<Pattern, "context">): Instance[] {
    return instancesOf(this.sketch.language, this.bindings, { ...pattern, context: this.known() });
  }
}
