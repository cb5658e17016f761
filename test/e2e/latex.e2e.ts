import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { answer } from "../../src/checking/index.js";
import { filesOnDisk } from "../../src/cli/shelf.js";
import { workedSection } from "../../src/course/reporting/worked.js";
import { ruleSheet } from "../../src/course/rule-sheet.js";
import { builtInNames } from "../../src/languages/catalogue.js";
import { derivationLines, heading, latexLines, paragraph } from "../../src/render/index.js";
import { Shelf } from "../../src/rules/shelf.js";
import { right, root, scratch, vdash } from "../helpers.js";

const shelf = new Shelf(filesOnDisk);
const AWKWARD = join(root, "test/fixtures/handouts/awkward.rules");
const times = (n, item, between) => Array.from({ length: n }, (_, i) => item(i)).join(between);

/** A figure that TeX shrinks to less than this share of its width is badly laid out. */
const SMALLEST = 0.85;
const WATCH_SHRINKING = String.raw`\AtBeginDocument{\def\resizebox#1#2#3{%
  \ifdim${SMALLEST}\wd0>#1\typeout{Too small at line \the\inputlineno}\fi\hbox to#1{\hss#3\hss}}}`;

/** Runs pdflatex, and gives all that it complains of. */
function complaints(document, passes = 1) {
  const cwd = scratch();
  writeFileSync(join(cwd, "page.tex"), document);
  const flags = ["-interaction=batchmode", "-no-shell-escape", "-draftmode", "page.tex"];
  const statuses = Array.from({ length: passes }, () => {
    const { error, status } = spawnSync("pdflatex", flags, { cwd });
    if (error) throw error;
    return status;
  });
  const log = readFileSync(join(cwd, "page.log"), "latin1");
  return [
    ...(log.match(/^(!|Overfull|Missing character|Too small|LaTeX Warning: Command).*\n.*/gm) ??
      []),
    ...statuses.filter((status) => status !== 0).map((status) => `exit status ${status}`),
  ];
}

const watched = (lines) => `${WATCH_SHRINKING}\n${[...lines].join("\n")}`;

it("notices an error, a line that is too long and a figure that is too small", () => {
  const page = (body) =>
    watched([String.raw`\documentclass{article}\begin{document}${body}\end{document}`]);
  const body = String.raw`\nonsense\rule{30cm}{1pt}\par\sbox0{\rule{30cm}{1pt}}\resizebox{9cm}{!}{}`;
  expect(complaints(page(body)).join()).toMatch(/Undefined[^]*Overfull[^]*Too small[^]*status 1/);
});

describe("rule sheets and worked examples", () => {
  const examples = join(root, "examples/languages");
  it.each([
    ["the built-in languages", builtInNames],
    ["the languages that are shipped as files", shelf.shippedNames],
    ["the example files", readdirSync(examples).map((file) => join(examples, file))],
  ])("fit the page for %s", (_, names) => {
    expect(names.length).toBeGreaterThan(1);
    const blocks = names
      .map((name) => right(shelf.find(name)))
      .flatMap((language) => [...ruleSheet(language), ...workedSection(language)]);
    expect(complaints(watched(latexLines(blocks, true)))).toEqual([]);
  });
});

describe("derivations", () => {
  const FACTORIAL = "let rec f = fun n -> if n < 2 then 1 else n * f (n - 1) in f 5";
  const tree = (name, query, standalone) => {
    const language = right(shelf.find(name));
    const found = right(answer(language, query));
    return [...derivationLines(language.notation, found, "latex", { standalone })];
  };

  it.each([
    ["a wide tree", "copl/EvalML3", `|- ${FACTORIAL} evalto ?`],
    ["a tall tree", "imp", "⟨while x > 0 do x := x − 1, {x ↦ 12}⟩ →* ?"],
    ["long judgments", "fun", `${times(120, String, " + ")} ⇓ ?`],
    ["many premises", "imps", `⊢ [${times(150, (i) => `l${i} = ς(x) []`, ", ")}] : ?`],
    ["deep terms", "copl/Nat", `S(Z) plus ${"S(".repeat(900)}Z${")".repeat(900)} is ?`],
    ["a huge number", "fun", `${"9".repeat(6000)} + 1 ⇓ ?`],
    ["a huge name", "fun", `⊢ fun ${"wm".repeat(500)} → 1 : int → int`],
  ])("fit the page with %s", (_, name, query) => {
    expect(complaints(watched(tree(name, query, true)))).toEqual([]);
  });

  it("fit a narrower page as fragments, with the packages that their first lines name", () => {
    const fragments = [
      tree("copl/EvalML3", `|- ${FACTORIAL} evalto ?`, false),
      [...latexLines(ruleSheet(right(shelf.find("imps"))), false)],
    ];
    const document = [
      "\\documentclass{article}",
      ...fragments.map(([first]) => first.replace("% Needs ", "")),
      ...["\\begin{document}", ...fragments.flat(), "\\end{document}"],
    ];
    expect(complaints(document.join("\n"))).toEqual([]);
  });
});

describe("commands", () => {
  const WHOLE = ["--format", "latex", "--standalone"];

  it.each([
    [
      [
        "explain",
        "imps.subject-reduction",
        "⊢ [l = ς(x) x.l ← ς(y) x, m = ς(z) clone(z)].l.m : []",
      ],
    ],
    [["explain", "loop.simulation", "(var y := 1; for i := 0 until 2 {inc(x)}, {x ↦ 0})"]],
    [["rules"]],
  ])("%j fits the page", (args) => {
    const { status, stdout } = vdash([...args, ...WHOLE]);
    expect(status).toBe(0);
    expect(complaints(watched([stdout]))).toEqual([]);
  });

  it("write a report that fits the page, whatever a .rules file says", () => {
    const options = ["--runs", "10", "--jobs", "1", "--format", "latex", "--out", "-"];
    const { status, stdout } = vdash(["report", "lea", AWKWARD, ...options]);
    expect(status).toBe(0);
    // The second pass sets the table of contents.
    expect(complaints(watched([stdout]), 2)).toEqual([]);
  });
});

it("sets any character, in text and in code", () => {
  const ranges = [
    [0x01, 0x3ff],
    [0x2000, 0x22ff],
    [0x27e6, 0x27ff],
    [0x1d400, 0x1d56b],
  ];
  const characters = ranges.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)),
  );
  const text = characters.join("");
  const blocks = [heading(1, text.slice(0, 300)), paragraph(text), { kind: "code", lines: [text] }];
  expect(complaints([...latexLines(blocks, true)].join("\n"))).toEqual([]);
});
