/** Past a limit of docs/limits.md, input is refused with its place and the limit. */
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { checkFile, fileLines, summarise } from "../src/checking/index.js";
import { save } from "../src/cli/io.js";
import { termLimits } from "../src/kernel/index.js";
import { Source, readingLimits } from "../src/notation/index.js";
import { rulesLimits } from "../src/rules/reading/limits.js";
import { Shelf, noFiles } from "../src/rules/shelf.js";
import { left, root, scratch, vdash } from "./helpers.js";

const checked = (text) => checkFile(new Source("t", text), { language: "fun" });
const check = (text) => summarise(checked(text));
const times = (n, line) => Array.from({ length: n }, (_, i) => line(i)).join("\n");
const doubled = (n) => `def A0 = 1\n${times(n, (i) => `def A${i + 1} = $A${i} + $A${i}`)}\n`;

it("states every limit in the manual", () => {
  const page = readFileSync(join(root, "docs/limits.md"), "utf8");
  for (const limit of [readingLimits, termLimits, rulesLimits].flatMap((it) => Object.values(it))) {
    expect(page).toContain(` ${limit.toLocaleString("en")} `);
  }
});

it.each([
  ["1000 levels deep", () => `⊢ ${"(".repeat(5000)}1${")".repeat(5000)} : int by Tk`],
  ["1000 levels deep", () => `⊢ ${"1 + ".repeat(5000)}1 : int by Tk`],
  ["1000000 nodes", () => `${doubled(40)}⊢ $A40 : int by Tk`],
  ["128 MB", () => `def A = ${"9".repeat(100_000)}\n${"⊢ $A : int by Tk\n".repeat(2000)}`],
  ["10,000 `def`s", () => "def A = 1\n".repeat(10_001)],
  ["1,000,000 digits", () => `⊢ ${"9".repeat(1_000_001)} : int by Tk`],
  ["1,000 characters", () => `⊢ ${"x".repeat(1001)} : int by Tv`],
  ["1,000 characters", () => `⊢ 1 : int by ${"T".repeat(1001)}`],
  ["300,000 symbols", () => `⊢ e${"\u0301\u0323".repeat(200_000)} : int by Tv`],
  ["10,000 items", () => `${times(10_001, (i) => `x${i} : int,`)} ⊢ 1 : int by Tk`],
  ["10,000 open goals", () => "⊢ 1 : int by ?\n".repeat(10_001)],
  ["1,000 errors", () => "}".repeat(5000)],
  ["nested too deeply", () => `{"nodes": ${"[".repeat(100_000)}`],
  ["8,000,000 characters", () => `{"nodes": "${"\\n".repeat(4_000_001)}"}`],
])("refuses a derivation past %s", (limit, text) => {
  const { verdict, errors } = check(text());
  expect(verdict).toBe("unreadable");
  expect(errors.some(({ message }) => message.includes(limit))).toBe(true);
});

it("reads any number of blocks of equations, up to the limit on their items", () => {
  const inFd = (text) => summarise(checkFile(new Source("t", text), { language: "fd" }));
  expect(inFd("equations {}\n".repeat(50_000)).verdict).toBe("incomplete");
  const { errors } = inFd(times(1001, (i) => `equations { f${i}(x) = x }`));
  expect(errors).toMatchObject([
    { line: 1001, message: expect.stringContaining("1,000 equations") },
  ]);
});

it("reads brackets to nearly the limit on depth, before any code is optimised", () => {
  const sum = `${"1 + (".repeat(900)}1${")".repeat(900)}`;
  expect(vdash(["check", "-"], `language fun\n⊢ ${sum} : int by ?`).stdout).toContain("incomplete");
});

it("reads what is just within the limits", () => {
  const nine = "9".repeat(10_000);
  expect(check(`${nine} + 1 → 1${"0".repeat(10_000)} by Rpk`).verdict).toBe("valid");
  expect(check(`⊢ ${"fun x → ".repeat(990)}1 : ? by ?`).verdict).toBe("incomplete");
});

it("stops at the limit on wrong steps, and says so", () => {
  const { verdict, errors } = check("⊢ 1 : T by Tk\n".repeat(readingLimits.errors + 5));
  expect([verdict, errors.length]).toEqual(["wrong", readingLimits.errors]);
  expect(errors.at(-1).message).toContain("too many wrong steps");
});

const RULES = "language t\nintegers n\ne ::= n | e + e %left 1\njudgment e ok\n";
const word = (i) => `kw${[...String(i)].map((digit) => "abcdefghij"[digit]).join("")}`;

it.each([
  ["3,000 lines", times(3000, () => 'note "a"')],
  ["2,000 characters", `note "${"a".repeat(2000)}"`],
  ["500 forms", `t ::= zero\n${times(500, (i) => `  | ${word(i)}`)}`],
  ["100 premises", `${times(101, () => "e ok")}\n--- R\ne ok`],
  ["100 mutants", times(101, (i) => `mutant m${i}\n  note "a"`)],
  [
    "200 nodes",
    `${times(40, (i) => `${word(i)} ::= (${word(i + 1)}, ${word(i + 1)})`)}\nkwea ::= zero`,
  ],
])("refuses a file of rules past %s", (limit, more) => {
  const message = left(new Shelf(noFiles).load(new Source("t.rules", RULES + more)));
  expect(message).toMatch(new RegExp(`^t.rules:\\d+:\\d+: .* more than ${limit}`));
});

it("refuses a file past 128 MB", () => {
  const path = join(scratch(), "large.drv");
  writeFileSync(path, "");
  truncateSync(path, readingLimits.megabytes * 2 ** 20 + 1);
  const { status, stdout } = vdash(["check", path]);
  expect([status, stdout]).toEqual([2, expect.stringContaining("larger than 128 MB")]);
});

it("is quiet when the reader of its output leaves", () => {
  const command = `"${process.execPath}" dist/cli/vdash.js check - | head -n 1`;
  const input = `language fun\n${"⊢ 1 : T by Tk\n".repeat(1000)}`;
  const { stdout, stderr } = spawnSync("sh", ["-c", command], {
    cwd: root,
    input,
    encoding: "utf8",
  });
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^-:2:1: wrong step.*\n$/), ""]);
});

it("leaves a file as it was if its replacement cannot be finished", async () => {
  const folder = scratch();
  writeFileSync(join(folder, "out"), "old");
  function* failing() {
    yield "new".repeat(100_000);
    throw new Error("interrupted");
  }
  await expect(save(join(folder, "out"), failing())).rejects.toThrow("interrupted");
  expect([readdirSync(folder), readFileSync(join(folder, "out"), "utf8")]).toEqual([
    ["out"],
    "old",
  ]);
});

it("prints no control code that a file holds", () => {
  const shown = [...fileLines(checked("⊢ \x1b]0;title\x07 \u202e1 : int by Tk"))].join("");
  expect(shown).toContain("title");
  expect(shown).not.toMatch(/[\p{Cc}\u202e]/u);
});
