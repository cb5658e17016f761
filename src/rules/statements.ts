/** Theorems as a file states them: for all derivations of these, there is one of this, or of that. */
import { type Condition, type Judgment, type Meta, type Rules, hasCall } from "../kernel/index.js";
import { quote } from "../notation/index.js";
import { clashes } from "../search/index.js";
import { type PatternReader, type Scope, isCondition } from "./patterns.js";
import type { Keyed } from "./reading/declarations.js";
import { Marks, titled, wordsIn } from "./reading/marks.js";
import { type Text, forAll } from "./reading/text.js";
import { metasOf, placesOf, readOff, withComputed } from "./modes.js";

export interface Claim {
  readonly judgment: Judgment;
  /** How many ways there are to derive it, for the metavariables that are new in it. */
  readonly count: "some" | "not" | "unique";
  /** It is a closure, and no step leads on from its right side. */
  readonly isNormal: boolean;
}

export type Formula = Claim | Condition;

export interface Statement {
  readonly name: string;
  readonly place: string;
  readonly words: string;
  readonly falseBecause: string | undefined;
  readonly size: number;
  /** The metavariables that no hypothesis gives a value to, each with the hypothesis that can generate it. */
  readonly chosen: ReadonlyMap<Meta, Claim | undefined>;
  readonly hypotheses: readonly Formula[];
  /** The conclusion: one of these conjunctions holds. */
  readonly cases: readonly (readonly Formula[])[];
}

export function isClaim(formula: Formula): formula is Claim {
  return "judgment" in formula;
}

export function isClosure(rules: Rules, { tag }: Judgment): boolean {
  return Object.keys(rules[tag]).sort().join() === "Refl,Step";
}

const USUAL_SIZE = 30;

/** A mutant may leave a hypothesis that cannot be met, but the language itself `mustBeMet`. */
export function readStatement(
  reader: PatternReader,
  rules: Rules,
  { head, body }: Keyed,
  mustBeMet: boolean,
): Statement {
  const marks = new Marks(head, ["false", "size"]);
  const [name, place = "stated in the file"] = titled(marks.body);
  name.parts(/^[a-z][a-z0-9-]*$/, "a name in lower-case letters, digits and `-`");
  const scope = reader.scope();
  const declared: Meta[] = [];
  const parts: [Text, Formula][][] = [[]];
  forAll(body, (line) => {
    const [{ value: keyword }, text] = line.parts(
      /^(forall|given|and|then|or)\s+(.*)$/,
      "`forall`, `given`, `and`, `then` or `or`",
    );
    if (keyword === "forall") {
      declared.push(
        ...wordsIn(text).flatMap((it) =>
          metasOf(scope.term(reader.kit.grammar.letters.require(it), it)),
        ),
      );
      return;
    }
    const isAfterThen = parts.length > 1;
    if (keyword !== "and" && isAfterThen !== (keyword === "or")) {
      line.fail("expected the hypotheses, then one `then`, and any `or` after that");
    }
    if (keyword === "then" || keyword === "or") parts.push([]);
    parts[parts.length - 1].push([text, readFormula(scope, rules, text)]);
  });
  const [given, ...cases] = parts;
  if (cases.length === 0) {
    name.fail(`the theorem ${quote(name.value)} has no conclusion: expected a line \`then …\``);
  }
  if (mustBeMet) forAll(given, ([text, formula]) => refuseUnderivable(rules, formula, text));

  const inWords = (formulas: readonly [Text, Formula][]): string =>
    formulas.map(([text]) => `\`${text.value}\``).join(" and ");
  const conclusion = cases.map(inWords).join(", or ");
  const hypotheses = given.map(([, formula]) => formula);
  const chosen = chosenFor(reader, rules, declared, hypotheses);
  if (chosen.size === 0) {
    name.fail(
      `the theorem ${quote(name.value)} ranges over nothing, so it has no inputs to test`,
      "give it a hypothesis with metavariables, or a line `forall …`",
    );
  }
  return {
    name: name.value,
    place,
    words: given.length > 0 ? `If ${inWords(given)}, then ${conclusion}.` : `${conclusion}.`,
    falseBecause: marks.quoted("false"),
    size: marks.number("size") ?? USUAL_SIZE,
    chosen,
    hypotheses,
    cases: cases.map((it) => it.map(([, formula]) => formula)),
  };
}

function readFormula(scope: Scope, rules: Rules, text: Text): Formula {
  const [count, normal, rest] = text.parts(
    /^(?:(not|unique)\s+)?(?:(normal)\s+)?(.*)$/,
    "a formula",
  );
  // The language may have these words for itself.
  const isBare = (count.isBlank && normal.isBlank) || scope.isJudgment(text);
  const formula = isBare ? scope.formula(text) : scope.judgment(rest);
  if (isCondition(formula)) return formula;
  if (!Object.hasOwn(rules, formula.tag)) text.fail("this judgment has been dropped");
  const isNormal = !isBare && !normal.isBlank;
  if (isNormal && !isClosure(rules, formula)) {
    normal.fail("`normal` goes before the closure of a relation, such as `e →* e'`");
  }
  const counted = (["not", "unique"] as const).find((it) => !isBare && it === count.value);
  return { judgment: formula, count: counted ?? "some", isNormal };
}

function refuseUnderivable(rules: Rules, formula: Formula, at: Text): void {
  if (!isClaim(formula) || formula.count === "not") return;
  const clausesOf = (goal: Judgment): Rules[string][string]["shown"] =>
    Object.values(rules[goal.tag]).flatMap((rule) => rule.shown);
  const ends = (goal: Judgment, above: readonly string[]): boolean =>
    !above.includes(goal.tag) &&
    clausesOf(goal).some(({ premises }) => premises.every((it) => ends(it, [...above, goal.tag])));
  const { judgment } = formula;
  const fits = ({ args }: Judgment): boolean =>
    args.every((pattern, i) => hasCall(judgment.args[i]) || !clashes(pattern, judgment.args[i]));
  if (!clausesOf(judgment).some(({ conclusion }) => fits(conclusion))) {
    at.fail("this hypothesis cannot be generated: no rule has a conclusion of this form");
  }
  if (!ends(judgment, [])) {
    at.fail(
      "this hypothesis cannot be generated: each of its rules needs a premise that has no finite derivation",
    );
  }
}

/** A program is generated by the rules of the first hypothesis about it, and all else from the grammar. */
function chosenFor(
  { kit }: PatternReader,
  rules: Rules,
  declared: readonly Meta[],
  hypotheses: readonly Formula[],
): Statement["chosen"] {
  const chosen = new Map<Meta, Claim | undefined>(declared.map((it) => [it, undefined]));
  let known = new Set(declared);
  for (const formula of hypotheses) {
    const isNew = (it: Meta): boolean => !known.has(it);
    if (!isClaim(formula)) {
      known = withComputed(kit, [...known], [formula], "search");
      for (const it of formula.call.args.flatMap(metasOf).filter(isNew)) chosen.set(it, undefined);
    } else {
      const inputs = placesOf(formula.judgment, "inputs");
      const fresh = [...new Set(inputs.flatMap(metasOf))].filter(isNew);
      const inPlace = inputs.filter((it) => it.kind !== "call").flatMap((it) => readOff(kit, it));
      const programs = fresh.filter((it) => it.sort.kind === "terms" && inPlace.includes(it));
      const byRules = formula.count === "some" && !isClosure(rules, formula.judgment);
      const subjects =
        programs.length > 0 ? programs : fresh.slice(-1).filter((it) => inPlace.includes(it));
      for (const it of fresh) {
        chosen.set(it, byRules && subjects.includes(it) ? formula : undefined);
      }
    }
    const isLocal = isClaim(formula) && formula.count === "not";
    const met = isLocal ? [] : metasOf(isClaim(formula) ? formula.judgment : formula);
    known = new Set([...known, ...chosen.keys(), ...met]);
  }
  return chosen;
}
