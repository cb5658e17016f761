/** Builds a derivation from its root up, as changes to the text of a `.drv` file. */
import * as E from "fp-ts/lib/Either.js";
import {
  type Judgment,
  type Term,
  argsUnder,
  equal,
  hole,
  mapArgs,
  relationOf,
} from "../kernel/index.js";
import {
  OPEN,
  Printer,
  ascii,
  blankComments,
  drvLines,
  looksLikeJson,
  quote,
  unicode,
} from "../notation/index.js";
import { inputsOf } from "../search/index.js";
import { Completion } from "./completion.js";
import { type Edit, type Revision, edited } from "./edits.js";
import type { Instance } from "./instances.js";
import { answer } from "./query.js";
import { type Sketch, type Step, blanksOf, endOfBlock } from "./sketch.js";

/** The trees of a text. */
export type Sketcher = (text: string) => readonly Sketch[];

/** More than anyone would read, and than an editor draws at ease. */
const MOST_DERIVED_STEPS = 2000;

/** One step of a text, and what can be done there. Each change fills in the blanks that it settles. */
export class Refinement {
  private readonly completion: Completion;
  private readonly code: string;
  /** It spells symbols as the root does. */
  private readonly printer: Printer;

  private constructor(
    private readonly text: string,
    private readonly sketchesOf: Sketcher,
    readonly sketch: Sketch,
    readonly step: Step,
  ) {
    this.completion = new Completion(sketch);
    this.code = blankComments(text).code;
    const isAscii = /^\p{ASCII}*$/u.test(this.written(sketch.steps[0]));
    this.printer = new Printer(sketch.language.notation, isAscii ? ascii : unicode);
  }

  /** For the step that starts at offset `at`, if one does and the text is not JSON. */
  static at(text: string, sketchesOf: Sketcher, at: number): Refinement | undefined {
    for (const sketch of looksLikeJson(text) ? [] : sketchesOf(text)) {
      const step = sketch.steps.find(({ start }) => start === at);
      if (step !== undefined) return new Refinement(text, sketchesOf, sketch, step);
    }
    return undefined;
  }

  /** The different ways in which `rule` applies here: several where it leaves a choice of redex. */
  ways(rule: string): Instance[] {
    const printed = (instance: Instance): string =>
      instance.map((it) => this.printer.print(it)).join("\n");
    const instances = this.completion.instances(this.step, rule);
    return [...new Map(instances.map((it) => [printed(it), it])).values()];
  }

  /** Concludes the step by one of the `ways` of `rule`. Its premises are new goals, unless it has some. */
  apply(rule: string, [conclusion, ...premises]: Instance): Revision {
    if (this.step.premises.length > 0) {
      const { judgmentEnd: start, end } = this.step;
      return this.settled([{ start, end, text: ` by ${rule}` }]);
    }
    const goals = premises.map((it) => `  ${this.legible(it)} by ${OPEN}`);
    const block = goals.length > 0 ? `{\n${goals.join(";\n")}\n}` : "{}";
    return this.justified(conclusion, `${rule} ${block}`);
  }

  /** Has the search derive the step, or says why it does not. */
  derive(): E.Either<string, Revision> {
    const { language } = this.sketch;
    const goal = this.completion.judgmentOf(this.step);
    if (!goal || !inputsOf(language, goal).every((it) => it.ground)) {
      return E.left("this goal has a `?` for an input: fill that in first");
    }
    // The text may hold hints for the search, which the judgment has lost.
    const written = this.written(this.step);
    const isAsWritten = !written.includes("$") && this.filledIn(this.step) === undefined;
    const found = answer(language, isAsWritten ? written : this.legible(goal));
    if (E.isLeft(found)) {
      const why = found.left;
      return E.left(why.kind === "unreadable" ? why.error.message : why.lines.join("\n"));
    }
    const { conclusion, size } = found.right;
    if (size > MOST_DERIVED_STEPS) {
      const judgment = quote(this.printer.print(conclusion));
      return E.left(`${judgment} is derivable, but its ${size} steps are too many to write out`);
    }
    const lines = [...drvLines(this.printer, found.right)].join("\n");
    const head = `${this.printer.print(conclusion)} by `;
    return E.right(this.justified(conclusion, lines.slice(head.length)));
  }

  /** Makes the step an open goal again, and drops all that stands above it. */
  reopen(): Revision {
    const { start, judgmentEnd } = this.step;
    const end = endOfBlock(this.code, this.step);
    return edited(this.text, start, [{ start: judgmentEnd, end, text: ` by ${OPEN}` }]);
  }

  /** Puts `values` for the step's blanks, from left to right. An empty value leaves its `?`. */
  fill(values: readonly string[]): E.Either<string, Revision> {
    const { start, judgmentEnd, judgment } = this.step;
    if (judgment === undefined) return E.left("this step cannot be read");
    const textWith = (edits: readonly Edit[]): string =>
      edited(this.text.slice(start, judgmentEnd), 0, edits).text;
    const readWith = (...edits: Edit[]): Judgment | undefined =>
      this.readLike(judgment, blankComments(textWith(edits)).code, start);

    const edits = blanksOf(judgment).flatMap(({ index }, i): Edit[] => {
      const bare = { start: index, end: index + 1, text: values.at(i)?.trim() ?? "" };
      if (bare.text === "") return [];
      // A value is one phrase: `int → int` for the first `?` of `? → ?` needs parentheses.
      const bracketed = { ...bare, text: `(${bare.text})` };
      const meant = readWith(bracketed);
      return [meant === undefined || isSame(readWith(bare), meant) ? bare : bracketed];
    });
    const [text, read] = [textWith(edits), readWith(...edits)];
    const hasComment = edits.some((it) => it.text.includes("//"));
    if (hasComment || !read || !isInstance(read, judgment)) {
      return E.left(`${quote(text)} cannot be read`);
    }
    return E.right(this.settled([{ start, end: judgmentEnd, text }]));
  }

  private justified(conclusion: Judgment, justification: string): Revision {
    const { start, judgmentEnd, judgment } = this.step;
    const line = this.text.slice(this.text.lastIndexOf("\n", start) + 1, start);
    const indent = /^\s*/.exec(line)?.[0] ?? "";
    const text = ` by ${justification.replaceAll("\n", `\n${indent}`)}`;
    const head = judgment && this.rewritten(this.step, judgment, conclusion);
    const end = endOfBlock(this.code, this.step);
    return this.settled([...(head ? [head] : []), { start: judgmentEnd, end, text }]);
  }

  /** The text after `edits` to the step, and then after all that follows from them. */
  private settled(edits: readonly Edit[]): Revision {
    const { text, at } = edited(this.text, this.step.start, edits);
    const next = Refinement.at(text, this.sketchesOf, at);
    return edited(text, at, next?.sketch.steps.flatMap((it) => next.filledIn(it) ?? []) ?? []);
  }

  private filledIn(step: Step): Edit | undefined {
    const known = this.completion.judgmentOf(step);
    return step.judgment && known && this.rewritten(step, step.judgment, known);
  }

  /** Turns `before` into its instance `after`: in place where it can, to keep the writer's `$NAME`s. */
  private rewritten(step: Step, before: Judgment, after: Judgment): Edit | undefined {
    if (before.ground || this.printer.print(before) === this.printer.print(after)) return undefined;
    const { start, judgmentEnd: end } = step;
    const edits = blanksOf(before).map((blank) => ({
      start: blank.index,
      end: blank.index + 1,
      text: this.printer.print(partAt(blank, before, after) ?? blank),
    }));
    const isFaithful = this.readsAs(after, edited(this.written(step), 0, edits).text, start);
    if (isFaithful) return { start, end, text: edited(this.text.slice(start, end), 0, edits).text };
    return { start, end, text: this.legible(after) };
  }

  /** The text of `judgment`. A place that cannot be written with its blanks is one blank. */
  private legible(judgment: Judgment): string {
    const text = this.printer.print(judgment);
    if (judgment.ground || this.readsAs(judgment, text, 0)) return text;
    const sorts = relationOf(this.sketch.language, judgment)?.sorts ?? [];
    return this.printer.print(mapArgs(judgment, (arg, i) => (arg.ground ? arg : hole(sorts[i]))));
  }

  private readsAs(judgment: Judgment, text: string, at: number): boolean {
    return isSame(this.readLike(judgment, text, at), judgment);
  }

  private readLike(judgment: Judgment, text: string, at: number): Judgment | undefined {
    const relation = relationOf(this.sketch.language, judgment);
    return this.sketch.read(text, at, relation ? [relation] : []);
  }

  private written({ start, judgmentEnd }: Step): string {
    return this.code.slice(start, judgmentEnd);
  }
}

/** What `term` has where `pattern` has `blank`. */
function partAt(blank: Term, pattern: Term, term: Term): Term | undefined {
  if (pattern === blank) return term;
  if (pattern.kind !== "node" || pattern.ground) return undefined;
  const args = argsUnder(pattern.operator, term) ?? [];
  return args.flatMap((arg, i) => partAt(blank, pattern.args[i], arg) ?? []).at(0);
}

function isSame(a: Term | undefined, b: Term): boolean {
  return a !== undefined && isInstance(a, b) && isInstance(b, a);
}

/** Whether `term` is `pattern` with something for each blank. */
function isInstance(term: Term, pattern: Term): boolean {
  if (pattern.kind === "meta") return true;
  if (pattern.kind !== "node" || pattern.ground) return term.ground && equal(term, pattern);
  const args = argsUnder(pattern.operator, term);
  return (
    args?.length === pattern.args.length && args.every((it, i) => isInstance(it, pattern.args[i]))
  );
}
