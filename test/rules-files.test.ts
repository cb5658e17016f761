import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { describe, expect, test } from "vitest";
import { check, derive, render, testTheorems } from "../bin/library.js";
import { filesOnDisk } from "../src/cli/shelf.js";
import { Source } from "../src/notation/index.js";
import { Shelf } from "../src/rules/shelf.js";
import { left, right, root, scratch, vdash } from "./helpers.js";
import { follow } from "./manual.js";

const BASE = `language t
integers n
names x
e "an expression" ::= n | x | e + e %left 1 | λx. e %bind x in e
v of e ::= n | λx. e
τ "a type" ::= int | τ → τ %right 1
judgment e → e' %output e'
judgment ⊢ e : τ %output τ

`;

function fileWith(text) {
  const path = join(scratch(), "t.rules");
  writeFileSync(path, text);
  return path;
}

const verdicts = (path, options = {}) =>
  Object.fromEntries(
    right(testTheorems([path], { seed: 1, runs: 40, ...options })).results.map((it) => [
      it.id,
      it.verdict,
    ]),
  );

describe("a mistake has its place", () => {
  test.each([
    ["--- A\nn + q → n", "11:5", "`q` is no metavariable"],
    ["--- A\nn + τ → n", "11:5", "expected an expression, found `τ`, which stands for a type"],
    ["--- A\nn → e", "11:5", "`e` is an output of A that nothing determines"],
    ["e1 → e2\n--- A\nn → n", "10:1", "`e1` is an input of a premise, but is nowhere else"],
    ["--- A if n < n1\nn → n", "10:14", "`n1` gets no value"],
    ["--- A %frees e\nn → e", "10:8", "there is no mark `%frees`"],
    ["e1 → e2\n--- A", "11:1", "expected the conclusion of A"],
    ["u ::= u u", "10:7", "`u u` is ambiguous"],
    ["u ::= w | n\nw ::= u + n", "10:1", "this grammar loops: u, which can start with w"],
    ["u ::= [u]", "10:1", "every form of u needs a smaller one"],
    ["u ::= n | n", "10:11", "`n` is a form of u already"],
    ["e ::= … | e - e %right 1", "10:11", "group to different sides"],
    ["e ::= … | if e then e | if e then e else e", "10:25", "this grammar is ambiguous"],
    ["judgment e ⇓ v %output w", "10:24", "`w` is not in this form"],
    ["function f(e) = e\n  f(n) = e1", "11:10", "`e1` gets no value"],
    ["theorem p\n  given e → e1\n  then e1 → e2", "11:9", "this hypothesis cannot be generated"],
    [
      "e → e'\n--- A\ne → e'\n\ntheorem p\n  given e → e1\n  then e1 = v",
      "15:9",
      "no finite derivation",
    ],
    ["theorem p\n  forall e", "10:9", "has no conclusion"],
    ['mutant m "m" %against p\n  --- A\n  n → n', "10:23", "no theorem called `p`"],
    ["drop Foo", "10:6", "there is no rule called `Foo`"],
    ["extends fnu", "10:9", "there is no language called `fnu`"],
    ["extends loop\ns ::= … | skip", "11:1", "the syntax of loop cannot be changed"],
    ["hello world", "10:1", "expected a declaration"],
  ])("%j", (text, place, message) => {
    const whole = text.startsWith("extends loop")
      ? `language t${"\n".repeat(9)}${text}`
      : BASE + text;
    const [first] = left(new Shelf(filesOnDisk).load(new Source("t.rules", whole))).split("\n");
    expect(first).toContain(`t.rules:${place}: `);
    expect(first).toContain(message);
  });

  test("a file that extends itself", () => {
    const { status, stderr } = vdash(["rules", fileWith(`${BASE}extends "t.rules"`)]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^\S*t\.rules:10:9: .* extends this file in turn/);
  });
});

describe("theorems", () => {
  const STEPS = `${BASE}--- Add if n = n1 + n2
n1 + n2 → n

e1 → e1'
--- Left
e1 + e2 → e1' + e2

e2 → e2'
--- Right
e1 + e2 → e1 + e2'

judgment e →* e' %closure e → e'
`;
  test.each([
    ["given e → e1\n  then unique e → e2", "refuted"],
    ["given e → e1\n  then not e → e", "holds"],
    ["given e → e1\n  then not e1 → e2", "refuted"],
    ["given e → e1\n  then unique normal e →* e2", "holds"],
    ["given e → e1\n  and e → e2\n  then e1 = e2", "refuted"],
    ["forall e\n  given not e → e1\n  then e = v", "refuted"],
    ["forall v\n  then not v → e", "holds"],
    ["given e → e1\n  and e1 = e\n  then e = v", "gave-up"],
  ])("%j: %s", (statement, verdict) => {
    expect(verdicts(fileWith(`${STEPS}\ntheorem p %size 12\n  ${statement}\n`))).toEqual({
      "t.p": verdict,
    });
  });

  test("a function that never ends decides nothing", () => {
    const text = `${BASE}function f(e) = e\n  f(e) = f(e)\n\n--- A\ne → f(e)\n\ntheorem p\n  forall e\n  then not e → e1`;
    expect(verdicts(fileWith(text), { runs: 5 })).toEqual({ "t.p": "gave-up" });
  });

  test("a variant of a built-in language is tested against that language's theorems", () => {
    const path = fileWith("language lax\nextends fun\n\nΓ ⊢ e1 : int\n--- Tp\nΓ ⊢ e1 + e2 : int\n");
    const { results } = right(
      testTheorems([path, "lax.progress", "lax.weakening"], { seed: 1, runs: 40 }),
    );
    expect(results.map((it) => it.verdict)).toEqual(["refuted", "holds"]);
  });
});

test("a derivation names its rules by a path beside it, but a bare text cannot", () => {
  const path = fileWith(`${BASE}--- Num\n⊢ n : int\n`);
  const text = "language t.rules\n|- 1 : int by Num";
  expect(right(check(text, { file: path.replace(/t\.rules$/, "a.drv") }))).toHaveLength(1);
  expect(left(check(text.replace("t.rules", path))).message).toContain("only if its own `file`");
});

describe("the examples", () => {
  test("the tutorial works as shown, and builds fun-pairs.rules", () => {
    expect(follow("docs/tutorial.md")).toBe(4);
    const tutorial = readFileSync(join(root, "docs/tutorial.md"), "utf8");
    const example = readFileSync(join(root, "examples/languages/fun-pairs.rules"), "utf8");
    const missing = example
      .split("\n")
      .filter((line) => !line.startsWith("example") && !tutorial.includes(line));
    expect(missing).toEqual([]);
  });

  const ML = join(root, "examples/languages/ml-refs.rules");
  const CLASSIC = "let r = ref (λx. x) in let u = r := (λy. y + 1) in !r ()";

  test("ML with references is sound", () => {
    expect(Object.values(verdicts(ML))).toEqual(["holds", "holds", "holds"]);
  });

  test("without the value restriction, the classic program is typed and gets stuck", () => {
    const mutant = "ml-refs.no-value-restriction";
    expect(left(derive(ML, `⊢ ${CLASSIC} : ?`)).kind).toBe("not-derivable");
    const typing = render(right(derive(ML, `⊢ ${CLASSIC} : ?`, { mutant })));
    expect(E.isRight(check(typing, { language: ML, mutant }))).toBe(true);
    expect(left(check(typing, { language: ML })).verdict).toBe("wrong");
    const { status, stdout } = vdash(["run", ML, "-", "--mutant", mutant], CLASSIC);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^stuck .*⟨\(\) \+ 1 /)]);
  });

  test.each(["stlc", "stlc-sub"])("Redex's %s holds, and its nine bugs are caught", (name) => {
    const path = `bench/redex/${name}.rules`;
    expect(new Set(Object.values(verdicts(join(root, path))))).toEqual(new Set(["holds"]));
    const { stderr } = vdash(["report", path, "--runs", "1", "--jobs", "1", "--out", "-"]);
    expect(stderr).toContain("Mutants caught: 9 of 9.");
  });

  test("stlc-sub does not capture, as Redex's own model does", () => {
    const judgment = "contract((λp:int. λq:list. p) q') = ?";
    const path = fileWith(
      `language t\nextends "${join(root, "bench/redex/stlc-sub.rules")}"\njudgment contract(e) = e' %output e'\n\n--- C if e' = contract(e)\ncontract(e) = e'`,
    );
    expect(right(derive(path, judgment)).judgment).toMatch(/= λq'':list\. q'$/);
  });
});
