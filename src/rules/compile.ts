/** From declarations to a language. The result is the same data that a built-in language is. */
import * as E from "fp-ts/lib/Either.js";
import type { Language, Mutant } from "../languages/language.js";
import { Notation, parseJudgment, quote } from "../notation/index.js";
import { offerComparisons } from "./builtins/comparisons.js";
import { distinctness } from "./builtins/distinctness.js";
import { Kit } from "./builtins/kit.js";
import { Joins } from "./builtins/lists.js";
import { offerMaps } from "./builtins/maps.js";
import { offerNames, offerSeveral } from "./builtins/names.js";
import { offerQuantifiers } from "./builtins/quantifiers.js";
import { readRule } from "./clauses.js";
import { type DeclaredFunction, declareFunctions, inWords, readCases } from "./functions.js";
import { refuseAmbiguity, refuseEmptySorts, refuseLoops } from "./grammar/checks.js";
import { Grammar } from "./grammar/grammar.js";
import { Copy, hasFixedSyntax } from "./grammar/inheritance.js";
import { type DeclaredJudgment, declareJudgment } from "./grammar/judgments.js";
import { addRefinements } from "./grammar/refinements.js";
import { declareSorts } from "./grammar/sorts.js";
import { PatternReader } from "./patterns.js";
import { type Declaration, ofKind } from "./reading/declarations.js";
import { Marks, titled } from "./reading/marks.js";
import { type Text, forAll } from "./reading/text.js";
import { RuleBook } from "./rule-book.js";
import { readEvaluation } from "./running.js";
import { type Statement, readStatement } from "./statements.js";

export interface FileLanguage extends Language {
  readonly statements: readonly Statement[];
  /** A built-in language with the same syntax, whose theorems are claims about this one too. */
  readonly inherits?: { readonly from: Language; readonly except: readonly string[] };
}

export function isFromFile(language: Language): language is FileLanguage {
  return "statements" in language;
}

/** The id of one of a language's theorems or mutants. */
export function idOf(language: Language, name: string): string {
  return `${language.name.toLowerCase()}.${name}`;
}

export interface Sources {
  readonly name: string;
  readonly title: string;
  readonly address: string;
  readonly base: Language | undefined;
  /** The declarations of each file, those that are extended first. */
  readonly parts: readonly (readonly Declaration[])[];
  /** It is shipped, so the tests have tried out its grammar already. */
  readonly isTried: boolean;
}

/** Throws `Mistake` or `Mistakes`. */
export function compile(sources: Sources): FileLanguage {
  const language = compileOne(sources);
  const own = sources.parts[sources.parts.length - 1];
  const mutants = forAll(ofKind(own, "mutant"), ({ head, changes }): Mutant => {
    const marks = new Marks(head, ["against"]);
    const [name, mistake = name.value] = titled(marks.body);
    name.parts(
      /^[a-z0-9][a-z0-9-]*$/,
      'a name in lower-case letters, digits and `-`, then "what is wrong"',
    );
    if (changes.length === 0) name.fail("expected what this mutant changes, indented under it");
    const whole = compileOne({ ...sources, parts: [...sources.parts, changes] }, true);
    if (language.statements.some((it) => !whole.statements.some((each) => each.name === it.name))) {
      name.fail(
        "a mutant cannot drop a theorem",
        "`%against NAME` has it hunted with one theorem alone",
      );
    }
    const against = marks
      .words("against")
      .map((it) =>
        language.statements.some((each) => each.name === it.value)
          ? idOf(language, it.value)
          : it.fail(`this file states no theorem called ${quote(it.value)}`),
      );
    return {
      id: idOf(language, name.value),
      mistake,
      whole,
      against: against.length > 0 ? against : undefined,
    };
  });
  return { ...language, mutants };
}

function compileOne(
  { name, title, address, base: original, parts, isTried }: Sources,
  isMutant = false,
): FileLanguage {
  const all = parts.flat();
  const copy = original && copyIfExtended(original, all);
  const base = copy?.language ?? original;
  const grammar = new Grammar(base, copy?.alternatives);
  const { reader, judgments, functions } = readSyntax(grammar, all, isTried);
  const { book, droppedTheorems } = readRules(reader, base, judgments, parts);

  const relations = grammar.relations.filter(({ tag }) => !book.dropped.has(tag));
  const wellFormed = [...(base?.wellFormed ?? []), ...distinctness(reader.kit)];
  const system = { name, address, relations, rules: book.rules, wellFormed };
  const run = ofKind(all, "run").at(-1);
  const evaluation = run ? readEvaluation(reader, system, run.head) : base?.evaluation;
  const stated = forAll(ofKind(all, "theorem"), (it) =>
    readStatement(reader, system.rules, it, !isMutant),
  );
  const statements = [...new Map(stated.map((it) => [it.name, it])).values()];

  const table = grammar.table(reader.kit.printings);
  const notes = [
    ...(table.notes ?? []),
    ...functions.map(inWords),
    ...ofKind(all, "note").map(({ head }) => quoted(head)),
  ];
  const notation = new Notation({ ...table, notes, aliases: book.aliases }, relations);
  if (!isTried && !isMutant) refuseAmbiguity(grammar, notation);
  const source = ofKind(all, "source").at(-1);
  const keepsSyntax = original !== undefined && copy === undefined && book.dropped.size === 0;
  return {
    ...base,
    ...system,
    title,
    source: source ? quoted(source.head) : `the file ${quote(address)}`,
    notation,
    strategies: book.strategiesFor(relations),
    isForeign: true,
    evaluation,
    examples: forAll(ofKind(parts[parts.length - 1], "example"), ({ head }) =>
      readExample(notation, head),
    ),
    mutants: [],
    statements: statements.filter((it) => !droppedTheorems.includes(it.name)),
    inherits: keepsSyntax
      ? { from: original, except: [...droppedTheorems, ...stated.map((it) => it.name)] }
      : undefined,
  };
}

function copyIfExtended(base: Language, declarations: readonly Declaration[]): Copy | undefined {
  const changed = ofKind(declarations, "sort").find(
    ({ letters, alternatives }) =>
      alternatives.length > 0 &&
      base.notation.table.sorts.some(({ symbol }) => symbol === letters[0].value),
  );
  if (changed !== undefined && hasFixedSyntax(base)) {
    changed.letters[0].fail(
      `the syntax of ${base.name} cannot be changed: its conditions on whole judgments know only its own forms`,
      "its rules can be changed, and new sorts and judgments can be added",
    );
  }
  return changed && new Copy(base);
}

function readSyntax(
  grammar: Grammar,
  all: readonly Declaration[],
  isTried: boolean,
): { reader: PatternReader; judgments: DeclaredJudgment[]; functions: DeclaredFunction[] } {
  const kit = new Kit(grammar);
  const joins = new Joins(kit);
  const refinements = declareSorts(grammar, all);
  const judgments = forAll(ofKind(all, "judgment"), ({ head }) =>
    declareJudgment(grammar, head),
  ).flat();
  if (!isTried) refuseLoops(grammar);
  addRefinements(kit, joins, refinements);
  if (!isTried) {
    refuseLoops(grammar);
    refuseEmptySorts(grammar);
  }

  const plain = new PatternReader(kit, joins, []);
  grammar.forms.push(
    ...forAll(grammar.abbreviations, ({ sort, meaning, define }) =>
      define(
        sort === grammar.judgments
          ? plain.scope().judgment(meaning)
          : plain.scope().term(sort, meaning),
      ),
    ),
  );
  const several = offerSeveral(kit);
  offerComparisons(kit);
  offerMaps(kit);
  offerNames(kit, several);
  offerQuantifiers(kit, several);
  const functions = declareFunctions(kit, ofKind(all, "function"));
  const reader = new PatternReader(kit, joins, kit.readings);
  forAll(functions, (it) => readCases(reader, it));
  return { reader, judgments, functions };
}

function readRules(
  reader: PatternReader,
  base: Language | undefined,
  judgments: readonly DeclaredJudgment[],
  parts: Sources["parts"],
): { book: RuleBook; droppedTheorems: string[] } {
  const book = new RuleBook(base);
  const droppedTheorems: string[] = [];
  forAll(judgments, (it) => book.declare(reader, it));
  const inOrder = parts.flatMap((part) => part.map((declaration) => ({ declaration, part })));
  forAll(inOrder, ({ declaration, part }) => {
    if (declaration.kind === "rule") book.add(readRule(reader, declaration), part);
    if (declaration.kind !== "drop") return;
    const [what, rest] = declaration.head.parts(/^(?:(judgment|theorem)\s+)?(.*)$/, "what to drop");
    if (what.value === "judgment") book.dropJudgment(reader.scope().judgment(rest));
    else if (what.value === "theorem") droppedTheorems.push(...rest.value.split(/[\s,]+/));
    else book.dropRules(rest);
  });
  return { book, droppedTheorems };
}

function quoted(text: Text): string {
  return text.parts(/^"(.*)"$/, "a text in double quotes")[0].value;
}

function readExample(notation: Notation, text: Text): string {
  const parsed = parseJudgment(notation, text.value);
  return E.isLeft(parsed) ? text.failWith(parsed.left) : text.value;
}
