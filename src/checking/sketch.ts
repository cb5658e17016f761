/** A sketch: a written tree in which any part of a judgment may still be a `?`. */
import * as E from "fp-ts/lib/Either.js";
import { type Judgment, type Meta, type Relation, metasIn } from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import {
  Source,
  type Span,
  type WrittenNode,
  assuming,
  blankComments,
  definitionsIn,
  findRule,
  readWithBlanks,
} from "../notation/index.js";
import { type LanguageChoice, openFile } from "./open-file.js";

/** Its span is that of `JUDGMENT by RULE`. */
export interface Step extends Span {
  /** Missing where it cannot be read, even with blanks. */
  readonly judgment: Judgment | undefined;
  readonly judgmentEnd: number;
  /** As the language spells it, if it has such a rule. */
  readonly rule: string | undefined;
  readonly premises: readonly Step[];
}

export interface Sketch {
  readonly language: Language;
  /** In the order of the text, so the root is first. */
  readonly steps: readonly Step[];
  /** Reads `text` as it would be read at offset `at`, as one of `likely` if it can be. */
  readonly read: (text: string, at: number, likely: readonly Relation[]) => Judgment | undefined;
}

interface Growing extends Step {
  readonly premises: Step[];
}

const JUSTIFICATION = /(?:\bby\b\s*\S*|\?)$/;

/** The trees of a `.drv` text, or none if its language is not known. */
export function sketchesOf(text: string, choice: LanguageChoice): Sketch[] {
  const opened = openFile(new Source("", text), choice);
  if (E.isLeft(opened)) return [];
  const { language, roots } = opened.right;
  const reader = new SketchReader(language, blankComments(text).code);
  return reader.rejoined(roots).map((root) => ({
    language: assuming(language, root.declared),
    steps: reader.steps(root),
    read: reader.read,
  }));
}

/** Reads again, with blanks allowed, the judgments that have a `?`. */
class SketchReader {
  constructor(
    private readonly language: Language,
    private readonly code: string,
  ) {}

  readonly read: Sketch["read"] = (text, at, likely) => {
    const { notation } = this.language;
    const definitions = definitionsIn(notation, text.includes("$") ? this.code.slice(0, at) : "");
    const readings = readWithBlanks(notation, text, definitions);
    return readings.find(({ tag }) => likely.some((it) => it.tag === tag)) ?? readings.at(0);
  };

  steps(root: WrittenNode): Step[] {
    const steps: Step[] = [];
    const stack: [WrittenNode, Growing | undefined][] = [[root, undefined]];
    for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
      const [node, below] = next;
      const step = this.step(node, below);
      steps.push(step);
      below?.premises.push(step);
      for (const premise of this.rejoined(node.premises).reverse()) stack.push([premise, step]);
    }
    return steps;
  }

  /** The reader of files takes `f : ?; r : unit ⊢ …` for a broken node and then a whole one. */
  rejoined(nodes: readonly WrittenNode[]): WrittenNode[] {
    const joined: WrittenNode[] = [];
    for (const node of nodes) {
      const last = joined.at(-1);
      const isStump = last?.rule === undefined && last?.premises.length === 0;
      const whole = isStump ? { ...node, start: last.start, judgment: undefined } : undefined;
      if (whole && this.step(whole, undefined).judgment) joined[joined.length - 1] = whole;
      else joined.push(node);
    }
    return joined;
  }

  private step(node: WrittenNode, below: Step | undefined): Growing {
    const { language, code } = this;
    const { start, end } = node;
    const text = code.slice(start, end).replace(JUSTIFICATION, "").trimEnd();
    const hasBlanks = !node.judgment?.ground && node.rule !== undefined && text.includes("?");
    const judgment = hasBlanks
      ? (this.read(text, start, below ? wantedNext(language, below) : []) ?? node.judgment)
      : node.judgment;
    const names = judgment ? Object.keys(language.rules[judgment.tag]) : [];
    const rule = node.rule && (findRule(names, node.rule) ?? node.rule);
    return { start, end, judgment, judgmentEnd: start + text.length, rule, premises: [] };
  }
}

/** What the next premise of `step` may be about: `? → ?` alone does not say which `→` it is. */
function wantedNext({ rules, relations }: Language, step: Step): Relation[] {
  const { judgment, rule, premises } = step;
  if (!judgment || !rule || !Object.hasOwn(rules[judgment.tag], rule)) return [];
  const clauses = rules[judgment.tag][rule].clausesFor(judgment);
  return relations.filter((relation) =>
    clauses.some((clause) => clause.premises.at(premises.length)?.operator === relation),
  );
}

/** The `?`s of a judgment as it was read, from left to right. */
export function blanksOf(judgment: Judgment): Meta[] {
  const byOffset = new Map(metasIn(judgment).map((it) => [it.index, it]));
  return [...byOffset.values()].sort((a, b) => a.index - b.index);
}

/** The offset after the `}` of `step`, or after its rule if it has no braces. */
export function endOfBlock(code: string, step: Step): number {
  const spine = [step];
  for (const { premises } of spine) spine.push(...premises.slice(-1));
  const after = (pattern: RegExp, at: number): number =>
    at + (pattern.exec(code.slice(at))?.[0].length ?? 0);
  const leafEnd = after(/^\s*\{\s*\}/, spine[spine.length - 1].end);
  return spine.slice(1).reduce((at) => after(/^[\s;]*\}/, at), leafEnd);
}
