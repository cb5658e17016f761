import * as E from "fp-ts/lib/Either.js";
import { describe, expect, test } from "vitest";
import { check, derive, render } from "../bin/library.js";
import { filesOnDisk } from "../src/cli/shelf.js";
import { Shelf } from "../src/rules/shelf.js";
import { left, right } from "./helpers.js";
import { follow } from "./manual.js";

const verdict = (game, text) => {
  const result = check(text, { language: `copl/${game}` });
  return E.isRight(result) ? "valid" : result.left.verdict;
};
const derived = (game, judgment) => render(right(derive(`copl/${game}`, judgment)));

test("there are 20 games", () => {
  expect(filesOnDisk.shipped().size).toBe(20);
});

// Loaded by its path, a game has its grammar tried for ambiguity, as a user's file has.
test.each([...filesOnDisk.shipped()])("%s reads back what it derives", (name, path) => {
  const language = right(new Shelf(filesOnDisk).find(path));
  expect(language.name).toBe(name);
  expect(language.examples).not.toEqual([]);
  for (const example of language.examples) {
    const derivation = right(derive(name, example));
    for (const format of ["drv", "json"] as const) {
      expect(right(check(render(derivation, format)))[0].size).toBe(derivation.size);
    }
  }
});

describe("the CoPL checker's defects are not ours", () => {
  test("E-Times keeps the store of its right operand", () => {
    const text = derived("EvalRefML3", "@l = 1 / x = @l |- 2 * (x := 3) evalto 6 / @l = 3");
    expect(verdict("EvalRefML3", text.replace("6 / @l = 3", "6 / @l = 1"))).toBe("wrong");
  });

  const REF = (l) =>
    `@l = 1 / |- ref 2 evalto ${l} / @l = 1, ${l} = 2 by E-Ref { @l = 1 / |- 2 evalto 2 / @l = 1 by E-Int {} }`;
  const LET = (type, scheme, fn) =>
    `|- let f = ${fn} in 1 : int by T-Let { |- ${fn} : ${type} ?; f : ${scheme} |- 1 : int by T-Int {} }`;
  test.each([
    ["EvalRefML3", REF("@m"), "valid"],
    ["EvalRefML3", REF("@l"), "wrong"],
    ["PolyTypingML4", LET("'a -> 'a", "'c. 'c -> 'c", "g"), "incomplete"],
    ["PolyTypingML4", LET("'a -> 'b", "'c 'd. 'a -> 'c", "g"), "incomplete"],
    ["PolyTypingML4", LET("'a -> 'a", "'c. 'c -> 'a", "g"), "wrong"],
    ["PolyTypingML4", LET("'a -> 'b", "'c. 'c -> 'c", "g"), "wrong"],
    ["PolyTypingML4", LET("int -> int", "'c. 'c -> 'c", "g"), "wrong"],
    [
      "PolyTypingML4",
      "x : 'a |- let f = x in 1 : int by T-Let { x : 'a |- x : 'a ?; x : 'a, f : 'b. 'b |- 1 : int ? }",
      "wrong",
    ],
    ["EvalML1", "4611686018427387903 times 2 is -2 by B-Times {}", "wrong"],
    ["EvalML1", "4611686018427387903 times 2 is 9223372036854775806 by B-Mult {}", "valid"],
    [
      "While",
      "y := 1 changes x = 0 to x = 0, y = 1 by C-Assign { x = 0 |- 1 evalto 1 by A-Const {} }",
      "wrong",
    ],
  ])("%s: %s is %s", (game, text, expected) => {
    expect(verdict(game, text)).toBe(expected);
  });
});

test.each([
  ["EvalML3", "|- fun x -> x evalto ()[fun y -> y] by E-Fun {}", "wrong"],
  ["EvalML3", "x = 1, x = 2 |- x evalto 1 by E-Var2 { x = 1 |- x evalto 1 by E-Var1 {} }", "wrong"],
  ["EvalML4", "x = 1, x = 2 |- x evalto 2 by E-Var {};", "valid"],
  [
    "EvalML4",
    "|- fun l -> match l with [] -> 0 | x :: x -> 1 evalto ()[fun l -> match l with [] -> 0 | x :: x -> 1] by E-Fun {}",
    "wrong",
  ],
  ["EvalML5", "|- match 1 with x :: x -> 0 evalto 0 ?", "wrong"],
  ["EvalML1", "-2 is less than - 1 by B-Lt {}", "valid"],
  ["EvalML1", "1 is not less than 2 by B-Lt {}", "wrong"],
  ["EvalNamelessML3", "1, 2 |- #2 evalto 1 by E-Var {}", "valid"],
  ["EvalNamelessML3", "1, 2 |- #0 evalto 2 by E-Var {}", "wrong"],
  ["PolyTypingML4", "f : 'a 'b. 'a -> 'b |- f : int -> 'a by T-Var {}", "valid"],
  ["PolyTypingML4", "f : 'a. 'a -> 'a |- f : int -> bool by T-Var {}", "wrong"],
  ["EvalContML1", "1 => {_ + 2 + 3} evalto 6 ?", "unreadable"],
  ["TypingML4", "|- X : int ?", "unreadable"],
])("%s: %s is %s", (game, text, expected) => {
  expect(verdict(game, text)).toBe(expected);
});

test("a negative number is never an argument", () => {
  expect(right(derive("copl/EvalML3", "f = 3 |- f -1 evalto ?")).judgment).toBe(
    "f = 3 |- f - 1 evalto 2",
  );
  expect(derived("EvalML3", "|- (fun x -> x) (-1) evalto ?")).toContain(
    "(fun x -> x) (-1) evalto -1",
  );
});

test("a program that comes back to itself has no value", () => {
  expect(left(derive("copl/While", "while (true) do skip changes x = 0 to ?")).kind).toBe(
    "not-derivable",
  );
});

test("the manual's page works as shown", () => {
  expect(follow("docs/copl.md")).toBe(3);
});
