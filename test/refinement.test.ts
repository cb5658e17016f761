import { describe, expect, test } from "vitest";
import { checkSketches } from "../src/checking/check-sketches.js";
import { answer, checkFile } from "../src/checking/index.js";
import { Refinement } from "../src/checking/refinement.js";
import { sketchesOf } from "../src/checking/sketch.js";
import { filesOnDisk } from "../src/cli/shelf.js";
import { builtInNames } from "../src/languages/catalogue.js";
import { Printer, Source, printedPreamble } from "../src/notation/index.js";
import { Shelf } from "../src/rules/shelf.js";
import { left, right } from "./helpers.js";

const shelf = new Shelf(filesOnDisk);
const choice = { find: shelf.find };
const sketcher = (text) => sketchesOf(text, choice);
const stepsOf = (text) => sketcher(text)[0].steps;
const stepAt = (text, i) => Refinement.at(text, sketcher, stepsOf(text)[i].start);
const check = (text) => checkSketches(new Source("t.drv", text), choice);
const fun = (text) => `language fun\n${text}`;

/** Chooses each rule in turn, for the first goal that is open. */
function choose(text, ...rules) {
  return rules.reduce((current, rule) => {
    const goal = stepAt(
      current,
      stepsOf(current).findIndex((it) => it.rule === "?"),
    );
    const ways = goal.ways(rule);
    expect(ways).toHaveLength(1);
    return goal.apply(rule, ways[0]).text;
  }, text);
}

describe("choosing a rule", () => {
  test("makes its premises the open goals, spelt as the root is", () => {
    expect(choose(fun("x : int |- x + 1 : int by ? // mine"), "Tp")).toBe(
      fun(
        "x : int |- x + 1 : int by Tp {\n  x : int |- x : int by ?;\n  x : int |- 1 : int by ?\n} // mine",
      ),
    );
  });

  test("leaves a `?` for what is open, and fills it in everywhere once it is known", () => {
    const begun = choose(fun("(fun x → x + 1) 2 ⇓ ? by ?"), "Ea");
    expect(begun).toContain("2 ⇓ ? by ?;\n  ? ⇓ ? by ?");
    expect(choose(begun, "Ev", "Ev")).toContain("2 + 1 ⇓ ? by ?");
    const done = choose(begun, "Ev", "Ev", "Ep", "Ev", "Ev");
    expect(done).toContain("(fun x → x + 1) 2 ⇓ 3 by Ea");
    expect(checkFile(new Source("t.drv", done)).verdict).toBe("valid");
  });

  test("keeps abbreviations and comments in a judgment that it fills in", () => {
    const text = fun("def G = x : int\n$G ⊢ (* this *) x : ? ?");
    expect(choose(text, "Tv")).toBe(fun("def G = x : int\n$G ⊢ (* this *) x : int by Tv {}"));
  });

  test("keeps premises that are written already", () => {
    const premises = "{ 1 ⇓ 1 by Ev; 2 ⇓ 2 by Ev }";
    expect(choose(fun(`1 + 2 ⇓ ? by ? ${premises}`), "Ep")).toBe(
      fun(`1 + 2 ⇓ 3 by Ep ${premises}`),
    );
  });

  test("renames a bound variable that the context has", () => {
    const done = choose(fun("x : int ⊢ fun x → x + 1 : ? by ?"), "Tf", "Tp", "Tv", "Tk");
    expect(check(done).verdict).toBe("valid");
  });

  test("makes up a new name, unless the root has one that may be meant", () => {
    const goal = (store) => `language copl/EvalRefML3\n|- !(ref 1) evalto 1 / ${store} by ?`;
    const rules = ["E-Deref", "E-Ref", "E-Int"];
    expect(check(choose(goal("?"), ...rules)).verdict).toBe("valid");
    expect(check(choose(goal("@mine = 1"), ...rules)).verdict).toBe("valid");
  });

  test("goes on from a goal with a `;` after a `?`", () => {
    const goal = "language lambda-mu\n⊢ λf. catch a f (λx. throw a x) : ? by ?";
    const text = choose(goal, "T-Abs", "T-Catch");
    expect(text).toContain("f : ?; ∅ ⊢");
    expect(check(text).diagnostics.map(({ kind }) => kind)).toEqual(["open", "open", "open"]);
  });

  test("offers each way where the rule leaves a choice", () => {
    expect(stepAt(fun("({X = a, Y = b}, ∅) → ? by ?"), 0).ways("U3")).toHaveLength(2);
  });

  test.each([
    ["⊢ 1 : int by ?", "Tf"],
    ["⊢ x : int by ?", "Tv"],
    ["1 + 2 → 4 by ?", "Rpk"],
    ["1 + 2 ⇓ ? by ?", "Ev"],
    ["1 ⇓ 1 by ?", "constructor"],
  ])("offers no way to %s by %s", (goal, rule) => {
    expect(stepAt(fun(goal), 0).ways(rule)).toEqual([]);
  });

  test("offers no way that would need an infinite type", () => {
    const text = choose(fun("⊢ fun x → x x : ? by ?"), "Tf", "Ta", "Tv");
    expect(stepAt(text, 3).ways("Tv")).toEqual([]);
  });
});

describe("the other changes", () => {
  const identity = choose(fun("⊢ fun x → x : ? by ?"), "Tf", "Tv");

  test("a value for one blank is one phrase, and settles the others", () => {
    const { text } = right(stepAt(identity, 0).fill(["int → int", ""]));
    expect(text).toContain("⊢ fun x → x : (int → int) → int → int by Tf");
    expect(check(text).verdict).toBe("valid");
  });

  test.each(["1 +", "int by Tk; ⊢ 1 : int", "int // hidden"])(
    "the value %s is refused",
    (value) => {
      expect(left(stepAt(identity, 0).fill([value, ""]))).toContain("cannot be read");
    },
  );

  test("a step is taken back with all above it, and nothing beside it", () => {
    const text = fun(
      "(1 + 2) + 3 ⇓ 6 by Ep { 1 + 2 ⇓ 3 by Ep { 1 ⇓ 1 by Ev; 2 ⇓ 2 by Ev {}; }; 3 ⇓ 3 by Ev }",
    );
    expect(stepAt(text, 1).reopen().text).toBe(
      fun("(1 + 2) + 3 ⇓ 6 by Ep { 1 + 2 ⇓ 3 by ?; 3 ⇓ 3 by Ev }"),
    );
  });

  test("the search derives one goal, or says why not", () => {
    const text = choose(fun("(1 + 2) + 3 ⇓ ? by ?"), "Ep");
    const first = right(stepAt(text, 1).derive()).text;
    expect(check(first).verdict).toBe("incomplete");
    expect(check(right(stepAt(first, 4).derive()).text).verdict).toBe("valid");
    expect(left(stepAt(fun("⊢ 1 1 : ? by ?"), 0).derive())).toContain("not derivable");
    expect(left(stepAt(fun("? ⇓ ? by ?"), 0).derive())).toContain("fill that in first");
  });

  test("a tree with blanks is incomplete, and wrong if nothing could fill them", () => {
    expect(check(identity).verdict).toBe("incomplete");
    expect(check(fun("⊢ fun x → x : ? by Tk")).diagnostics).toMatchObject([{ kind: "wrong" }]);
    expect(check(fun("⊢ fun x → : ? by Tf")).verdict).toBe("unreadable");
  });
});

describe("the rules alone rebuild the examples", () => {
  const MOST_STEPS = 16;
  const preorder = (node) => [node, ...node.premises.flatMap(preorder)];

  /** Chooses the rules of `model` from step `i` on. Where a rule has several ways, it tries each. */
  function* replays(text, model, i) {
    if (i === model.length) return yield text;
    const { rule, premises } = model[i];
    const goal = stepAt(text, i);
    for (const way of goal.ways(rule).filter((it) => it.length === premises.length + 1)) {
      yield* replays(goal.apply(rule, way).text, model, i + 1);
    }
  }

  test.each([...builtInNames, ...shelf.shippedNames])("of %s", (name) => {
    const language = right(shelf.find(name));
    const printer = new Printer(language.notation);
    const models = language.examples
      .flatMap((example) => answer(language, example).right ?? [])
      .sort((a, b) => a.size - b.size)
      .filter(({ size }, i) => i === 0 || size <= MOST_STEPS);
    expect(models).not.toEqual([]);
    for (const root of models) {
      const preamble = printedPreamble(printer, root.system) ?? "";
      const goal = `language ${name}\n${preamble}\n${printer.print(root.conclusion)} by ?`;
      const [text = goal] = replays(goal, preorder(root), 0);
      const { verdict, diagnostics } = check(text);
      // A part that no rule determines, such as the type of an unused variable, is the student's.
      const rest = diagnostics.filter(({ message }) => !message.endsWith("to fill in"));
      expect(rest, text).toEqual([]);
      expect(verdict, text).toBe(text.includes("?") ? "incomplete" : "valid");
    }
  });
});
