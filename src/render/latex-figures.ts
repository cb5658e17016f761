/** Derivations in ebproof and rules in mathpartir, laid out for the text of an A4 page. */
import type { AnyDerivation } from "../kernel/index.js";
import { type Lines, type Notation, Printer, latex } from "../notation/index.js";
import { Abbreviations } from "./abbreviations.js";
import { type Page, type Size, cutToFit } from "./cutting.js";
import type { NamedClause, OutlineLine } from "./document.js";
import { type Figure, ruleFigure } from "./figure.js";
import { breakableFormula, formula, widthOfMath, widthOfText } from "./latex-math.js";
import { environment, escape, inline } from "./latex-text.js";

/** In points. */
export const TEXT_WIDTH = 480;
/** A judgment that is wider is set in several lines. */
const WIDEST_LINE = 430;

/**
 * Widths here are estimates, and a fragment may go on a narrower page, so TeX has the last word:
 * it shrinks a figure that is too wide, if `graphicx` is loaded.
 */
export const FIT_MACRO = String.raw`\providecommand{\vdashfit}[1]{{\sbox0{$\displaystyle#1$}%
  \providecommand{\resizebox}[2]{}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}}`;

const part = (n: number): string => `\\mathcal{D}_{${n}}`;

function sizeOf(math: string): Size {
  const width = widthOfMath(math);
  return { width: Math.min(width, WIDEST_LINE), height: Math.ceil(width / WIDEST_LINE) };
}

const PAGE: Page = {
  // Trees are set a size smaller than the text, and a part's name stands to its left.
  width: TEXT_WIDTH / 0.92 - 40,
  height: 16,
  gap: 15,
  sizeOf,
  widthOfLabel: (rule) => 0.9 * widthOfText(rule) + 5,
  reference: (first, last) => (first === last ? part(first) : `${part(first)}\\cdots${part(last)}`),
};

function judgment(math: string): string {
  if (sizeOf(math).height <= 1) return formula(math);
  return `\\parbox[b]{${0.9 * WIDEST_LINE}pt}{\\centering$${breakableFormula(math)}$}`;
}

/** Long derivations repeat their judgments. */
function remembered<T>(compute: (math: string) => T): (math: string) => T {
  const known = new Map<string, T>();
  return (math) => {
    const result = known.get(math) ?? compute(math);
    known.set(math, result);
    return result;
  };
}

export function* derivationAsLatex(notation: Notation, root: AnyDerivation): Lines {
  const printer = new Printer(notation, latex);
  const abbreviations = Abbreviations.of(notation, root);
  const page = { ...PAGE, sizeOf: remembered(sizeOf) };
  const set = remembered(judgment);
  const steps = ({ conclusion, rule, premises }: Figure): string[] =>
    rule === undefined
      ? [`\\hypo{${conclusion}}`]
      : [
          ...premises.flatMap(steps),
          `\\infer${premises.length}[${label(rule)}]{${set(conclusion)}}`,
        ];

  const parts = cutToFit(root, (it) => printer.print(abbreviations.apply(it)), page);
  for (const [i, figure] of parts.entries()) {
    yield `\\begin{center}\\small\\vdashfit{${i === 0 ? "" : `${part(i)} = \\quad`}`;
    yield* environment("prooftree", steps(figure));
    yield "}\\end{center}";
  }
  yield* where(abbreviations);
}

/** Deeper lines are not indented further, or they would leave the page. */
const DEEPEST_INDENT = 12;

export function outlineAsLatex(lines: readonly OutlineLine[]): string[] {
  const abbreviations = Abbreviations.ofOutline(lines);
  const paragraphs = lines.map(({ depth, words, notation, judgment }) => {
    const math = new Printer(notation, latex).print(abbreviations.apply(judgment));
    const indent = 1.5 * Math.min(depth, DEEPEST_INDENT) + (words.startsWith(" ") ? 1.5 : 0);
    const text = `${inline(words.trim())} $${breakableFormula(math)}$`;
    return `\\hangindent=${indent + 4}em\\hspace*{${indent}em}${text}\\par`;
  });
  return [
    ...environment("flushleft", paragraphs, "\\small\\parskip=0.3ex"),
    ...where(abbreviations),
  ];
}

function where(abbreviations: Abbreviations): string[] {
  const lines = abbreviations
    .definitions(latex)
    .map((math) => `\\hangindent=4em\\quad$${breakableFormula(math)}$\\par`);
  if (lines.length === 0) return [];
  return ["{\\raggedright\\small\\parskip=0pt where\\par\\nopagebreak", ...lines, "}\\medskip"];
}

/** Braces keep a `]` in the name from ending the option. */
function label(rule: string): string {
  return `{\\footnotesize ${escape(rule)}}`;
}

export function rulesAsLatex(notation: Notation, clauses: readonly NamedClause[]): string[] {
  const printer = new Printer(notation, latex);
  const rules = clauses.map(({ rule, clause }) => inferrule(ruleFigure(printer, rule, clause)));
  if (rules.length === 0) return [];
  return environment("mathparpagebreakable", [rules.join("\n\\and\n")]);
}

/** Side conditions follow the rule's name if there is room, and otherwise go under the rule. */
function inferrule({ conclusion, rule = "", conditions = [], premises }: Figure): string {
  const above = premises.map((it) => `{${judgment(it.conclusion)}}`).join(" \\\\ ") || " ";
  const bare = (right: string): string =>
    `\\inferrule*[right={\\textnormal{${right}}}]{${above}}{{${judgment(conclusion)}}}`;
  if (conditions.length === 0) return `\\vdashfit{${bare(escape(rule))}}`;

  const row = premises.reduce((sum, it) => sum + widthOfMath(it.conclusion) + 20, -20);
  const width = Math.max(row, widthOfMath(conclusion)) + PAGE.widthOfLabel(rule);
  const side = conditions.reduce((sum, it) => sum + 0.9 * widthOfMath(it) + 22, 0);
  const words = (set: (math: string) => string): string =>
    `if ${conditions.map((it) => `$${set(it)}$`).join(" and ")}`;
  if (width + side <= TEXT_WIDTH - 20) {
    return `\\vdashfit{${bare(`${escape(rule)}\\quad ${words(formula)}`)}}`;
  }
  const below =
    side <= TEXT_WIDTH - 40
      ? `\\mbox{\\small ${words(formula)}}`
      : `\\parbox{0.9\\linewidth}{\\small\\centering ${words(breakableFormula)}}`;
  const rows = [`${bare(escape(rule))} \\\\[0.6ex]`, below];
  return `\\vdashfit{${environment("array", rows, "{@{}c@{}}").join("\n")}}`;
}
