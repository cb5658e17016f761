/** Functions by cases. The first case whose pattern and conditions fit is the one that counts. */
import {
  type Clause,
  type Metafunction,
  type RuleSystem,
  type Sort,
  type Supply,
  type Term,
  subterms,
  instantiate,
  match,
  node,
  operator,
} from "../kernel/index.js";
import { GaveUp } from "../search/index.js";
import { type Kit, POSTFIX } from "./builtins/kit.js";
import { NO_RULES } from "./grammar/abbreviations.js";
import { PRECEDENCE_MARKS, keyOf, precedenceOf, templateOf } from "./grammar/shapes.js";
import { failAt, metasOf, readOff, withComputed } from "./modes.js";
import { type PatternReader, isCondition } from "./patterns.js";
import { type Keyed, isEllipsis } from "./reading/declarations.js";
import { Marks } from "./reading/marks.js";
import { type Text, forAll } from "./reading/text.js";

interface Case {
  readonly clause: Clause;
  readonly value: Term;
}

export interface DeclaredFunction {
  readonly fn: Metafunction;
  /** The pseudo-sort of its cases, which the parser reads as `arguments = value`. */
  readonly equations: Sort;
  readonly cases: Case[];
  texts: readonly Text[];
}

const applied = operator("arguments");

/** A function that is declared again is replaced. A case `…` stands for the earlier cases. */
export function declareFunctions(kit: Kit, declarations: readonly Keyed[]): DeclaredFunction[] {
  const functions = new Map<string, DeclaredFunction>();
  forAll(declarations, ({ head, body }) => {
    const marks = new Marks(head, [...PRECEDENCE_MARKS, "latex"]);
    const [left, letter] = marks.body.parts(
      /^(.+)\s=\s+(\S+)$/,
      "`function FORM = LETTER`, as in `function size(e) = k`",
    );
    const [shape, result] = [kit.grammar.shapeOf(left), kit.grammar.letters.require(letter)];
    const earlier = functions.get(keyOf(shape));
    const texts = body.flatMap((text) => (isEllipsis(text) ? (earlier?.texts ?? []) : [text]));
    if (texts.length === 0) head.fail("expected the cases of this function, indented under it");
    if (earlier !== undefined) {
      earlier.texts = texts;
      return;
    }

    const cases: Case[] = [];
    const fn: Metafunction = {
      tag: keyOf(shape),
      apply: (args, system) => guarded(left, () => byCases(cases, args, system)),
      meet: (_, supply) => asTable(cases, supply),
    };
    const [template, sorts] = [templateOf(shape.parts), shape.holes.map((it) => it.sort)];
    const precedence = precedenceOf(shape, marks) ?? (shape.parts[0].is === 0 ? POSTFIX : {});
    kit.offer(
      kit.printed(fn, template, { ...precedence, latex: marks.quoted("latex") }),
      result,
      template,
      sorts,
      precedence,
    );
    const equations: Sort = {
      kind: "terms",
      symbol: "",
      noun: "a case of the function",
      alternatives: [],
    };
    // The parser must not take the left side for a call, so the first argument stops before the rest.
    const levels: Record<number, number> =
      shape.parts[0].is === 0 ? { 0: (precedence.level ?? 0) + 1 } : {};
    kit.read(
      equations,
      `${template} = #${sorts.length + 1}`,
      [...sorts, result],
      (...args) => node(applied, args),
      { levels },
    );
    functions.set(fn.tag, { fn, equations, cases, texts });
  });
  return [...functions.values()];
}

export function readCases(
  reader: PatternReader,
  { equations, cases, texts }: DeclaredFunction,
): void {
  forAll(texts, (text) => {
    const scope = reader.scope();
    const [equation, ...conditions] = text
      .split(/\swhere\s/)
      .flatMap((it, i) => (i === 0 ? [it] : it.split(/\sand\s/)));
    const read = scope.term(equations, equation);
    const parts = read.kind === "node" ? read.args : [];
    const [conclusion, value] = [node(applied, parts.slice(0, -1)), parts[parts.length - 1]];
    const where = conditions.map((it) => {
      const formula = scope.formula(it);
      return isCondition(formula)
        ? formula
        : it.fail("a case can have side conditions, but no premises");
    });
    const known = withComputed(reader.kit, readOff(reader.kit, conclusion), where, "kernel");
    const unknown = [conclusion, ...where, value].flatMap(metasOf).find((it) => !known.has(it));
    if (unknown !== undefined) {
      failAt(unknown, [text], "gets no value from the arguments or the side conditions");
    }
    cases.push({ clause: { metas: scope.metas, premises: [], where, conclusion }, value });
  });
}

/** For the rule sheet. */
export function inWords({ texts }: DeclaredFunction): string {
  return `By the first case that fits: ${texts.map(({ value }) => `\`${value}\``).join("; ")}.`;
}

function byCases(
  cases: readonly Case[],
  args: readonly Term[],
  system: RuleSystem,
): Term | undefined {
  for (const { clause, value } of cases) {
    const found = match(system, clause, node(applied, args), []);
    if (!found.fits) continue;
    const result = instantiate(system, value, found.θ);
    return result.ground ? result : undefined;
  }
  return undefined;
}

/** A function whose cases compute nothing is a table, in which a search can look either way. */
function asTable(cases: readonly Case[], { newUnknown }: Supply): Term[][] | undefined {
  const computes = ({ clause, value }: Case): boolean =>
    clause.where.length > 0 ||
    [clause.conclusion, value].flatMap(subterms).some((it) => it.kind === "call");
  if (cases.some(computes)) return undefined;
  return cases.map(({ clause, value }) => {
    const unknowns = clause.metas.map(({ sort }) => newUnknown(sort));
    return [...clause.conclusion.args, value].map((it) => instantiate(NO_RULES, it, unknowns));
  });
}

const MOST_CALLS = 1_000_000;
const running = { depth: 0, calls: 0 };

/** A function need not end, and one that is cut short must not be taken for one with no result. */
function guarded<T>(name: Text, compute: () => T): T {
  const endless = (): GaveUp =>
    new GaveUp(`\`${name.value}\` calls itself too deeply or too often`);
  if (running.depth++ === 0) running.calls = 0;
  try {
    if (++running.calls > MOST_CALLS) throw endless();
    return compute();
  } catch (error) {
    throw error instanceof RangeError ? endless() : error;
  } finally {
    running.depth--;
  }
}
