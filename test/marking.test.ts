import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { answer } from "../src/checking/index.js";
import { readAssignment } from "../src/course/grading/assignment.js";
import { mark } from "../src/course/grading/marking.js";
import { Source } from "../src/notation/index.js";
import { derive } from "../src/search/index.js";
import { derivationLines } from "../src/render/index.js";
import { left, right } from "./helpers.js";

const read = (text) => readAssignment(new Source("hw.drv", text));
const marked = (assignment, text, options?) =>
  mark(assignment, [new Source("s.drv", text)], options);
const verdicts = (assignment, text) => marked(assignment, text).marks.map((it) => it.verdict);
const scores = (assignment, text, options?) =>
  marked(assignment, text, options).marks.map((it) => it.score);

const homework = right(
  read(`language fun
def G = g : int -> int
exercise sum 2.5
1 + 2 ==> ? by ?
$G |- g 7 : int by ?
exercise identity
|- fun x -> x : ? -> ? ?
`),
);
const SUM = "1 + 2 ==> 3 by Ep {\n  1 ==> 1 by Ev {};\n  2 ==> 2 by Ev {}\n}";
const CALL = `def H = g : int -> int
$H |- g 7 : int by Ta {
  $H |- g : int -> int by Tv;
  $H |- 7 : int by Tk
}`;
const IDENTITY = "|- fun y -> y : int -> int by Tf {\n  y : int |- y : int by Tv\n}";

describe("an assignment", () => {
  it("names an exercise by its number, for one point, unless a line says otherwise", () => {
    expect(homework.exercises.map(({ name, points }) => [name, points])).toEqual([
      ["sum", 2.5],
      ["2", 1],
      ["identity", 1],
    ]);
  });

  it.each([
    ["exercise a two\n1 ==> ? by ?", "two", "expected points"],
    ["exercise a -1\n1 ==> ? by ?", "-1", "expected points"],
    ["exercise a 1 point\n1 ==> ? by ?", "point", "expected the end of the line"],
    ["exercise a\nexercise b\n1 ==> ? by ?", "exercise a", "expected an open goal after"],
    ["1 ==> ? by ?\nexercise last", "exercise last", "expected an open goal after"],
    ["1 ==> ? by ?\nexercise 1\n2 ==> ? by ?", "exercise 1", "two exercises are called `1`"],
    ["exercise Total\n1 ==> ? by ?", "exercise Total", "has such a column"],
    ["1 ==> 1 by Ev", "1 ==> 1 by Ev", "this derivation is valid"],
    ["1 ==> ? by ?\n1 ==> 1 by Ep", "1 ==> 1 by Ep", "could not be told from"],
    ["1 + 2 ==> 3 by Ep { 1 ==> 1 by ?; 2 ==> 2 by ? }", "1 + 2 ==> 3 by Ep", "unfinished"],
    ["", "", "has no exercise"],
  ])("refuses %j", (body, place, message) => {
    const text = `language fun\n${body}`;
    const [error] = left(read(text));
    expect(error.message).toContain(message);
    expect(text.slice(error.start, error.end)).toBe(place);
  });
});

describe("an answer", () => {
  it("counts in any order, under any label and any header", () => {
    const text = `language ea\nexercise sum 99\n${IDENTITY}\nlanguage ./x.rules\nExercise 7\n${CALL}\n${SUM}`;
    expect(scores(homework, text)).toEqual([2.5, 1, 1]);
  });

  it("counts in JSON", () => {
    const { language } = homework;
    const derivation = right(answer(language, "1 + 2 ==> ?"));
    const json = [...derivationLines(language.notation, derivation, "json", {})].join("\n");
    expect(scores(homework, json.replace('"fun"', '"ea"'))).toEqual([2.5, 0, 0]);
  });

  it("does not count for another judgment, or as a premise of one", () => {
    const larger = `1 + 2 + 0 ==> 3 by Ep {\n${SUM};\n0 ==> 0 by Ev }`;
    for (const text of [larger, `${larger}\nnonsense`]) {
      expect(scores(homework, text)).toEqual([0, 0, 0]);
      expect(marked(homework, text).unasked).toHaveLength(1);
    }
  });

  it("does not count if it is wrong, open, or the handout itself", () => {
    const text = `${SUM.replace("3", "4")}\n${CALL.replace("Tk", "?")}`;
    expect(verdicts(homework, text)).toEqual(["wrong", "incomplete", "missing"]);
    expect(scores(homework, text)).toEqual([0, 0, 0]);
    expect(verdicts(homework, homework.source.text)).toEqual(["missing", "missing", "missing"]);
  });

  it("must take a run to its end, if that is left to find", () => {
    const run = right(read("language fun\n1 + 2 ->* ? by ?"));
    expect(verdicts(run, "1 + 2 ->* 1 + 2 by Refl")).toEqual(["incomplete"]);
    const whole = "1 + 2 ->* 3 by Step { 1 + 2 -> 3 by Rpk; 3 ->* 3 by Refl }";
    expect(verdicts(run, whole)).toEqual(["right"]);
  });

  it("counts beside a draft of it", () => {
    const draft = SUM.replace("3", "4");
    expect(scores(homework, `${draft}\n${SUM}\n${draft}`)).toEqual([2.5, 0, 0]);
  });

  it("must have the outputs that the exercise gives, in a store of any order", () => {
    const stores = right(
      read("language imp\nskip, {X |-> 1, Y |-> 2} ==> {X |-> ?, Y |-> 2} by ?"),
    );
    const tree = right(answer(stores.language, "skip, {Y |-> 2, X |-> 1} ==> ?"));
    const text = [...derivationLines(stores.language.notation, tree, "drv", {})].join("\n");
    expect(verdicts(stores, text)).toEqual(["right"]);
    const typed = right(read("language fun\n|- fun x -> x : T -> ? by ?"));
    expect(verdicts(typed, IDENTITY)).toEqual(["wrong"]);
  });
});

describe("a syntax error", () => {
  it.each([
    ["a missing }", SUM.slice(0, -1)],
    ["a tree that breaks off", "1 + 2 ==> 3 by Ep {\n  1 ==> 1 by Ev;"],
    ["a missing {", SUM.replace("Ep {", "Ep")],
    ["a missing ;", SUM.replace(";", "")],
    ["a missing by", SUM.replace("2 by Ev", "2 Ev")],
    ["a judgment alone", "1 + 2 ==> 3"],
    ["a missing rule", "1 + 2 ==> 3 by"],
    ["an open comment", SUM.replace("1 ==>", "(* 1 ==>")],
    ["an open bracket", SUM.replace("1 ==>", "((1 ==>")],
    ["prose", "I could not do this one by myself }}} {"],
    ["a broken def", "def K = ((("],
  ])("costs only its own answer: %s", (_, broken) => {
    const indented = IDENTITY.replace(/^/gm, "    ");
    for (const parts of [
      [broken, CALL, IDENTITY],
      [CALL, broken, IDENTITY],
      [IDENTITY, CALL, broken],
      [CALL, broken, "", indented],
      [broken, CALL, IDENTITY].map((it) => it.replace(/^ +/gm, "")),
    ]) {
      const { marks, remarks } = marked(homework, parts.join("\n"));
      expect(marks.map((it) => it.score)).toEqual([0, 1, 1]);
      const kinds = [...marks[0].remarks, ...remarks].map((it) => it.diagnostic.kind);
      expect(kinds).toContain("unreadable");
    }
  });

  it("costs no other answer, whatever is typed into one", () => {
    const place = fc.nat(SUM.length);
    const typed = fc.string({
      unit: fc.constantFrom(..."{};()*?/ \n1x", " by ", "==>"),
      maxLength: 6,
    });
    fc.assert(
      fc.property(place, fc.nat(8), typed, (at, dropped, text) => {
        const broken = SUM.slice(0, at) + text + SUM.slice(at + dropped);
        expect(scores(homework, `${CALL}\n${broken}\n\n${IDENTITY}`).slice(1)).toEqual([1, 1]);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe("find the wrong step", () => {
  const FLAWED = "1 + 2 ==> 4 by Ep {\n  1 ==> 2 by Ev;\n  2 ==> 2 by Ev\n}";
  const puzzle = right(read(`language fun\n${FLAWED}`));
  const found = FLAWED.replace("1 ==> 2 by Ev", "1 ==> 2 by ?");
  const missed = FLAWED.replace("Ep", "?");

  it("is answered by a ? for that step's rule, and for no other", () => {
    expect(verdicts(puzzle, found)).toEqual(["right"]);
    expect(verdicts(puzzle, `${FLAWED}\n${found}`)).toEqual(["right"]);
    expect(verdicts(puzzle, FLAWED)).toEqual(["missing"]);
    expect(verdicts(puzzle, missed)).toEqual(["wrong"]);
    expect(verdicts(puzzle, found.replace("Ep", "?"))).toEqual(["wrong"]);
    expect(verdicts(puzzle, `${found}\n${missed}`)).toEqual(["wrong"]);
  });
});

describe("partial credit", () => {
  function scorer(text) {
    const assignment = right(read(text));
    const [exercise] = assignment.exercises;
    const models = new Map([[exercise, derive(exercise.language, exercise.goal).derivation]]);
    return (tree) => scores(assignment, tree, { models })[0];
  }
  const score = scorer("language fun\nexercise a 5\n1 + 2 + 3 ==> ? by ?");
  const tree = (first, second, more = "") =>
    `1 + 2 + 3 ==> 6 by Ep { ${first}; ${second} ${more} }`;

  it("is the share of the model's steps that are made", () => {
    expect(score(tree(SUM, "3 ==> 3 by Ev"))).toBe(5);
    expect(score(tree(SUM, "3 ==> 3 by ?"))).toBe(4);
    expect(score(tree("1 + 2 ==> 3 by ?", "3 ==> 3 by ?"))).toBe(1);
    expect(score("1 + 2 + 3 ==> 6 by ?")).toBe(0);
  });

  it("charges a slip once, though its result is carried on", () => {
    expect(score(tree(SUM.replace("3", "4"), "3 ==> 3 by Ev").replace("6", "7"))).toBe(4);
  });

  it("is never full for an answer that does not count", () => {
    expect(score(tree(SUM, "3 ==> 3 by Ev").slice(0, -1))).toBeLessThan(5);
    expect(score(tree(SUM.replace(";", ""), "3 ==> 3 by Ev"))).toBe(4);
  });

  it("is not raised by more premises or more copies", () => {
    const plain = tree("1 + 2 ==> 3 by ?", "3 ==> 3 by Ev");
    const junk = "; 9 ==> 9 by Ev; 3 ==> 3 by Ev; 1 ==> 1 by Ev".repeat(20);
    expect(score(plain)).toBe(2);
    expect(score(`${plain}\n`.repeat(5))).toBe(2);
    expect(score(tree("1 + 2 ==> 3 by ?", "3 ==> 3 by Ev", junk))).toBeLessThanOrEqual(2);
  });

  it("is not raised by a detour of right steps", () => {
    const goal = "|- [a = sigma(x) x].a : []";
    const typing = scorer(`language imps\nexercise a 100\n${goal} by ?`);
    const subsumed = (tree) => `${goal} by Val-Sub { ${tree}; |- [] <: [] by Sub-Refl }`;
    const begun = `${goal} by Val-Sel { |- [a = sigma(x) x] : [a : []] by ? }`;
    expect(typing(begun)).toBeGreaterThan(0);
    expect(typing(subsumed(subsumed(begun)))).toBe(typing(begun));
    expect(typing(subsumed(`${goal} by ?`))).toBe(0);
  });
});
