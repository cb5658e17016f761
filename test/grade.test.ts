import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "csv-parse/sync";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readWorksheet } from "../src/course/grading/worksheet.js";
import { Source } from "../src/notation/index.js";
import { left, right, root, scratch, vdash } from "./helpers.js";
import { follow } from "./manual.js";

const HOMEWORK = "language fun\nexercise sum 2\n1 + 2 ⇓ ? by ?\n⊢ 7 : ? by ?\n";
const RIGHT = "1 + 2 ⇓ 3 by Ep { 1 ⇓ 1 by Ev; 2 ⇓ 2 by Ev }\n⊢ 7 : int by Tk\n";
const WRONG = RIGHT.replace("3", "4");
const LINK = { os: 3, attrs: 0o120777 << 16 };

function folderOf(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries({ "hw.drv": HOMEWORK, ...files })) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
  return folder;
}

function zip(files) {
  const bytes = (it) => (typeof it === "string" ? strToU8(it) : it);
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, it]) => [name, bytes(it)])));
}

/** Each student's total, followed by the note if there is one. */
function totals(folder, ...args) {
  const { status, stdout, stderr } = vdash(["grade", "hw.drv", ...args], "", folder);
  expect(status, stderr).toBe(0);
  const rows = parse(stdout, { columns: true });
  return Object.fromEntries(rows.map((it) => [it.student, `${it.total} ${it.note ?? ""}`.trim()]));
}

const read = (...path) => fs.readFileSync(join(...path), "utf8");
const noting = (text) => expect.stringMatching(new RegExp(`^0 .*${text}`));

it("does what the guide for instructors says", () => {
  expect(follow("docs/instructors.md")).toBe(12);
});

describe("a class", () => {
  it("is marked around what cannot be, with the reason", () => {
    const folder = folderOf({
      "key.drv": RIGHT,
      "class/.DS_Store": "\0",
      "class/binary.drv": Buffer.from([0, 0, 1, 2, 3, 255, 0, 0]),
      "class/broken.zip": zip({ "a.drv": RIGHT }).subarray(0, 40),
      "class/empty.drv": "",
      "class/huge.drv": "",
      "class/linked/notes.txt": "I ran out of time.",
      "class/mixed/a.drv": RIGHT,
      "class/mixed/scan.pdf": "%PDF-1.4",
      "class/prose.txt": "I ran out of time.",
      "class/zipped.zip": zip({ "hw/a.drv": RIGHT }),
    });
    fs.truncateSync(join(folder, "class/huge.drv"), 2 ** 28);
    fs.mkdirSync(join(folder, "class/nothing"));
    fs.symlinkSync("../key.drv", join(folder, "class/link.drv"));
    fs.symlinkSync("../..", join(folder, "class/linked/up"));
    execFileSync("mkfifo", [join(folder, "class/pipe.drv")]);
    expect(totals(folder, "class")).toEqual({
      binary: noting("binary"),
      broken: noting("not a whole zip"),
      empty: noting("empty"),
      huge: noting("too large"),
      link: noting("symbolic link"),
      linked: noting("symbolic link"),
      mixed: expect.stringMatching(/^3 scan.pdf: .*PDF/),
      nothing: noting("no file"),
      pipe: noting("not an ordinary file"),
      prose: noting("no answer"),
      zipped: "3",
    });
  });

  it("is marked on after a submission is cut off", () => {
    const endless = "1 + ( ⇓ 2 by Ev {}\n".repeat(700_000);
    const folder = folderOf({ "class/a.drv": endless, "class/b.drv": RIGHT });
    expect(totals(folder, "class", "--time", "3", "--jobs", "1")).toEqual({
      a: noting("cut off"),
      b: "3",
    });
  });

  it("is marked by the assignment's rules, whichever file a header names", () => {
    const folder = folderOf({
      "secret.rules": "the secret",
      "class/a.drv": `language ../secret.rules\n${WRONG}`,
      "class/b.drv": `language: "../secret.rules"\n${RIGHT}`,
      "class/c/a.drv": "language lax.rules\n1 + 2 ⇓ 3 by Any\n",
      "class/c/lax.rules": "language lax\nextends fun\nrules\n--- Any\ne ⇓ v\n",
    });
    expect(totals(folder, "class", "--feedback", "out")).toEqual({ a: "1", b: "3", c: "0" });
    expect(read(folder, "out/a.txt") + read(folder, "out/b.txt")).not.toContain("secret");
  });

  it("is marked alike however its files were saved", () => {
    const typed = `language fun\n${RIGHT}`;
    const folder = folderOf({
      "class/bom.drv": `\uFEFF${typed}`.replaceAll("\n", "\r\n"),
      "class/fenced.md": `\`\`\`\n${typed}\`\`\`\n`,
      "class/spaced.drv": typed.replaceAll(" ", "\u00a0"),
      "class/titled.drv": `Homework 1\nby student one\n${typed}`,
      "class/wide.drv": Buffer.from(`\uFEFF${typed}`, "utf16le"),
    });
    expect(Object.values(totals(folder, "class", "--feedback", "out"))).toEqual([..."33333"]);
    expect(read(folder, "out/titled.txt")).toMatch(/titled.drv:1:1: .*above the header/);
  });

  it("has its names and words kept as text", () => {
    const names = ["=1+1", "@SUM(1)", "-2", "a;=1", 'b,"c"', "red\u001b[31m"];
    const files = names.map((name) => [`class/${name}.drv`, `\u001b[2J${WRONG}`]);
    const folder = folderOf(Object.fromEntries(files));
    const { stdout } = vdash(["grade", "hw.drv", "class", "--feedback", "out"], "", folder);
    expect(parse(stdout, { from: 2 }).map(([name]) => name)).toEqual(
      expect.arrayContaining(["'=1+1", "'@SUM(1)", "'-2", "a;=1", 'b,"c"']),
    );
    expect(stdout).toContain('"a;=1"');
    const feedback = fs.readdirSync(join(folder, "out")).map((it) => it + read(folder, "out", it));
    expect(feedback).toHaveLength(names.length);
    expect(stdout + feedback.join()).not.toContain("\u001b");
  });

  it("is not overwritten by its feedback", () => {
    const folder = folderOf({ "class/a.txt": RIGHT });
    expect(vdash(["grade", "hw.drv", "class", "--feedback", "class"], "", folder).status).toBe(2);
    expect(read(folder, "class/a.txt")).toBe(RIGHT);
  });

  it("gets a warning of an exercise that nobody can solve", () => {
    const folder = folderOf({ "hw.drv": "language fun\n1 ⇓ 2 by ?", "class/a.drv": RIGHT });
    const { stderr } = vdash(["grade", "hw.drv", "class"], "", folder);
    expect(stderr).toBe("hw.drv:2:1: warning: exercise 1 is not derivable\n");
  });
});

describe("an archive", () => {
  it("writes nothing, follows no link and unpacks nothing huge", () => {
    const folder = folderOf({
      "key.drv": RIGHT,
      "class.zip": zip({
        "../up.drv": RIGHT,
        "/top/a.drv": WRONG,
        "..\\..\\back.drv": RIGHT,
        "link.drv": [strToU8("key.drv"), LINK],
        "zeros.drv": new Uint8Array(17 * 2 ** 20),
        "__MACOSX/._up.drv": "\0",
      }),
    });
    expect(totals(folder, "class.zip", "--feedback", "in/out")).toEqual({
      back: "3",
      link: noting("symbolic link"),
      top: "1",
      up: "3",
      zeros: noting("too large"),
    });
    const feedback = ["back", "link", "top", "up", "zeros"].map((it) => `in/out/${it}.txt`);
    expect(fs.readdirSync(folder, { recursive: true }).sort()).toEqual(
      ["class.zip", "hw.drv", "in", "in/out", "key.drv", ...feedback].sort(),
    );
  });

  it("may have the class's folder at its top", () => {
    const folder = folderOf({ "all.zip": zip({ "week/a.drv": RIGHT, "week/b/1.drv": WRONG }) });
    expect(totals(folder, "all.zip")).toEqual({ a: "3", b: "1" });
  });

  it("is refused if it is cut short or too large", () => {
    const folder = folderOf({ "cut.zip": zip({ "a.drv": RIGHT }).subarray(0, 60), "big.zip": "" });
    fs.truncateSync(join(folder, "big.zip"), 2 ** 30);
    for (const [name, reason] of [
      ["cut.zip", "not a whole zip"],
      ["big.zip", "larger than 512 MB"],
    ]) {
      const { status, stderr } = vdash(["grade", "hw.drv", name], "", folder);
      expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
    }
  });
});

it("takes Moodle's layouts, and fills in its worksheet by participant", () => {
  const sheet = [
    "ID;Vollständiger Name;Bewertung;Bestwertung;Zuletzt geändert",
    "Teilnehmer/in 1;Müller;;30,00;-",
    "Teilnehmer/in 2;Müller;;30,00;-",
    "Teilnehmer/in 3;=1+1;;30,00;-",
    "Teilnehmer/in 4;absent;5,00;30,00;-",
  ];
  const folder = folderOf({
    "sheet.csv": Buffer.from(sheet.join("\r\n"), "latin1"),
    "class.zip": zip({
      "Müller_1_assignsubmission_file/a.drv": RIGHT,
      "Müller_2_assignsubmission_file_/a.drv": WRONG,
      "=1+1_3_assignsubmission_file_a.drv": RIGHT.split("\n")[0],
      "=1+1_3_assignsubmission_file_b.drv": RIGHT.split("\n")[1],
    }),
  });
  expect(totals(folder, "class.zip", "--moodle", "sheet.csv")).toEqual({
    "'=1+1": "3",
    "Müller (1)": "3",
    "Müller (2)": "1",
  });
  expect(parse(read(folder, "sheet-marked.csv"), { bom: true }).slice(1)).toEqual([
    ["Teilnehmer/in 1", "Müller", "30,00", "30,00", "-"],
    ["Teilnehmer/in 2", "Müller", "10,00", "30,00", "-"],
    ["Teilnehmer/in 3", "'=1+1", "30,00", "30,00", "-"],
    ["Teilnehmer/in 4", "absent", "5,00", "30,00", "-"],
  ]);
});

it("reads a worksheet under a title or in a code fence, and locates a bad cell", () => {
  const sheet = "Identifier,Full name,Grade,Maximum Grade\nParticipant 7,a,,10\n";
  const rowsOf = (text) => right(readWorksheet(new Source("w.csv", text))).rows;
  expect(rowsOf(sheet)).toMatchObject([{ id: "7", maximum: 10 }]);
  expect(rowsOf(`Week 1\n\n${sheet}`)).toEqual(rowsOf(sheet));
  expect(rowsOf(`\`\`\`csv\n${sheet}\`\`\`\n`)).toEqual(rowsOf(sheet));
  expect(left(readWorksheet(new Source("w.csv", sheet.replace("10", "n/a"))))).toBe(
    "w.csv:2: expected a number of points, found `n/a`",
  );
});

it("runs as Gradescope's autograder, from the archive alone", () => {
  const course = folderOf({});
  const pack = join(root, "examples/gradescope/pack.js");
  execFileSync(process.execPath, [pack, "--partial", "hw.drv"], { cwd: course, stdio: "pipe" });
  const packed = unzipSync(fs.readFileSync(join(course, "autograder.zip")));
  const top = folderOf({
    ...Object.fromEntries(Object.entries(packed).map(([name, it]) => [`source/${name}`, it])),
    run_autograder: packed.run_autograder,
    "submission/a.drv": WRONG,
    "results/.keep": "",
  });
  // With Node there, it installs nothing.
  execFileSync("bash", [join(top, "source/setup.sh")]);
  execFileSync("bash", [join(top, "run_autograder")]);
  expect(JSON.parse(read(top, "results/results.json"))).toMatchObject({
    score: 2.33,
    output_format: "text",
    test_output_format: "text",
    tests: [
      { name: "Exercise sum", score: 1.33, max_score: 2, status: "failed" },
      { name: "Exercise 2", score: 1, max_score: 1, status: "passed" },
    ],
  });
});
