/** The checker accepts no wrong derivation, in any language that vdash comes with. */
import { beforeAll, describe, expect, test } from "vitest";
import { mapArgs, node } from "../../src/kernel/index.js";
import {
  Printer,
  ascii,
  drvLines,
  jsonLines,
  parseJudgment,
  unicode,
} from "../../src/notation/index.js";
import { asQuestion, inputsOf, pick, randomTerm } from "../../src/search/index.js";
import { Corpus } from "./corpus.js";
import { canBeWritten, implied } from "./exceptions.js";
import { demandsOf } from "./near-misses.js";
import { isInstance, isWellSorted, nameless, spelling } from "./reference.js";
import { effort, forAllDice, languages, newDice } from "./setting.js";
import { confusion, slipIn, swapped } from "./slips.js";
import { ask, checkText, checkTree, preamble, preorder } from "./written.js";

const outline = (tree) =>
  preorder(tree).map((it) => [it.rule, spelling(it.conclusion), it.premises.length]);

/** `tree` as plain data, with `change` applied to each node. */
const mapTree = (tree, change) =>
  change({ ...tree, premises: tree.premises.map((it) => mapTree(it, change)) });

/** A node with one mistake: in its judgment, its rule's name or its list of premises. */
function corrupted(dice, step, parent) {
  const { system, conclusion, premises } = step;
  const nearby = [step, parent ?? step, ...premises].map((it) => it.conclusion);
  const anyPremise = () => dice.nextInt(0, premises.length - 1);
  const slipped = () => ({ conclusion: slipIn(dice, system, conclusion, nearby) ?? conclusion });
  const ways = [
    ...Array(6).fill(slipped),
    () => ({ rule: pick(dice, Object.keys(system.rules[conclusion.tag])) }),
    () => ({ premises: [...premises, mapTree(pick(dice, [step, ...premises]), (it) => it)] }),
  ];
  if (premises.length > 0) ways.push(() => ({ premises: premises.toSpliced(anyPremise(), 1) }));
  if (premises.length > 1) ways.push(() => ({ premises: swapped(premises, 0, anyPremise()) }));
  return pick(dice, ways)();
}

describe.each(languages)("$name", (language) => {
  const { notation } = language;
  let corpus;
  beforeAll(() => void (corpus = new Corpus(language)), 300_000);

  /** What the checker accepts is right by two other accounts: the reference's and the search's. */
  function expectRight(system, tree, steps, text) {
    for (const step of steps) expect(isInstance(system, step), text).toBe(true);
    expect(ask(language, system, tree.conclusion).kind, text).not.toBe("not-derivable");
  }

  test("every clause of every rule has a valid instance", () => {
    const unreached = corpus.clauses.filter(({ found }) => found.length === 0);
    expect(unreached.map((it) => `${it.relation.tag} ${it.rule} ${it.index + 1}`).join(", ")).toBe(
      "",
    );
    for (const { found } of corpus.clauses) {
      for (const step of found) expect(isInstance(step.system, step)).toBe(true);
    }
  });

  test("every premise and side condition has a near miss that is refused", () => {
    const dice = newDice();
    const excused = Object.keys(implied[language.name] ?? {});
    const unmissed = demandsOf(corpus).filter(({ name, attempt }) => {
      for (let tries = excused.includes(name) ? 50 * effort : 5000; tries > 0; tries--) {
        const miss = attempt(dice);
        if (!miss) continue;
        const { text, verdict, blamed } = checkTree(language, miss.system, miss);
        expect([verdict, blamed[0] === miss], text).toEqual(["wrong", true]);
        return false;
      }
      return true;
    });
    const names = unmissed.map(({ name }) => name).sort();
    expect(names, names.join("\n")).toEqual(excused.sort());
  });

  test("a judgment is read as it was printed", () => {
    forAllDice(40 * language.relations.length, (dice) => {
      const relation = pick(dice, language.relations);
      const anyOf = (sort) => randomTerm(sort, dice.nextInt(1, 12), [], { dice, closed: [] });
      const judgment = node(relation, relation.sorts.map(anyOf));
      if (!canBeWritten(judgment)) return;
      const text = new Printer(notation, pick(dice, [unicode, ascii])).print(judgment);
      const read = parseJudgment(notation, text);
      expect(read.right ? spelling(read.right) : read.left, text).toBe(spelling(judgment));
    });
  });

  test("a derivation is read as it was printed, in both spellings and in JSON", () => {
    forAllDice(15, (dice) => {
      const derivation = corpus.any(dice);
      for (const printer of [unicode, ascii].map((style) => new Printer(notation, style))) {
        const drv = [
          `language ${language.name}`,
          preamble(derivation.system, printer),
          ...drvLines(printer, derivation),
        ];
        for (const text of [drv, [...jsonLines(printer, derivation)]].map((it) => it.join("\n"))) {
          const { verdict, derivations } = checkText(language, text);
          expect([verdict, derivations.map(outline)], text).toEqual([
            "valid",
            [outline(derivation)],
          ]);
          if (printer.style === ascii) expect(text).toMatch(/^[\n -~]*$/);
        }
      }
    });
  });

  test("a corrupted node is refused, there or at its parent, unless it is still right", () => {
    const verdicts = [];
    forAllDice(80, (dice) => {
      const tree = mapTree(corpus.any(dice), (it) => it);
      const nodes = preorder(tree);
      const step = dice.nextInt(0, 2) === 0 ? tree : pick(dice, nodes);
      const parent = nodes.find((it) => it.premises.includes(step));
      Object.assign(step, corrupted(dice, step, parent));
      const suspects = parent ? [step, parent] : [step];

      const { text, verdict, blamed } = checkTree(language, tree.system, tree);
      verdicts.push(verdict);
      if (verdict === "valid") return expectRight(tree.system, tree, suspects, text);
      expect(blamed.length > 0 && blamed.every((it) => suspects.includes(it)), text).toBe(true);
    });
    expect(verdicts.filter((it) => it === "wrong").length).toBeGreaterThan(verdicts.length / 3);
  });

  test("a tree with one slip throughout is refused, unless it is still right", () => {
    forAllDice(40, (dice) => {
      const valid = corpus.any(dice);
      const confuse = confusion(
        dice,
        preorder(valid).flatMap((it) => it.conclusion.args),
      );
      const tree = mapTree(valid, (it) => ({ ...it, conclusion: mapArgs(it.conclusion, confuse) }));
      if (!preorder(tree).every((it) => isWellSorted(language, it.conclusion))) return;

      const { text, verdict, blamed } = checkTree(language, tree.system, tree);
      if (verdict === "valid") expectRight(tree.system, tree, preorder(tree), text);
      else expect(blamed.length, text).toBeGreaterThan(0);
    });
  });

  test("derive denies nothing that check accepts, and check accepts all that it derives", () => {
    const kinds = [];
    forAllDice(50, (dice) => {
      const { system, conclusion } = corpus.any(dice);
      const close = dice.nextInt(0, 1) === 0 && slipIn(dice, system, conclusion, [conclusion]);
      const claim = close || conclusion;
      const goal = dice.nextInt(0, 1) === 0 ? claim : asQuestion(language, claim);
      const { text, kind, derivation } = ask(language, system, goal);
      kinds.push(kind);
      if (goal === conclusion) expect(["derived", "gave-up"], text).toContain(kind);
      if (derivation === undefined) return;

      const asked = (it) =>
        (goal.ground ? it.args : inputsOf(language, it)).map((it) => nameless(it));
      expect(asked(derivation.conclusion), text).toEqual(asked(goal));
      if (derivation.size > 100) return;
      expect(checkTree(language, derivation.system, derivation).verdict, text).toBe("valid");
      if (!goal.ground) expectRight(system, derivation, preorder(derivation), text);
    });
    expect(kinds.filter((it) => it === "derived").length).toBeGreaterThan(kinds.length / 4);
  });
});
