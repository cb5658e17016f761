// The cost of `vdash grade` on 500 submissions of 10 exercises.
// The baseline is `vdash check` on the same files, which reads and checks them and marks nothing.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { inScratchFolder, vdash } from "./command.js";

const STUDENTS = 500;
const ROUNDS = 3;

/** What students do to one line: nothing, a wrong rule, an open goal, a syntax error. */
const SLIPS = [
  (line) => line,
  (line) => line.replace(/by \S+/, "by E-Int"),
  (line) => line.replace(/by \S+/, "by ?"),
  (line) => line.replace("evalto", "evalto ("),
];

function submission(solutions, student) {
  const lines = solutions.split("\n");
  const steps = [...lines.keys()].filter((i) => lines[i].includes(" by "));
  const at = steps[(7 * student) % steps.length];
  return lines.with(at, SLIPS[student % SLIPS.length](lines[at])).join("\n");
}

export const benchGrading = () => inScratchFolder(measured);

function measured(cwd) {
  const run = (args, status = 0) => vdash(args, { cwd, statuses: [status] });
  const grade = (...args) => {
    const { seconds, stdout } = run(["grade", "hw.drv", ...args]);
    const full = stdout.match(/,10$/gm)?.length ?? 0;
    if (full < STUDENTS / SLIPS.length || full === STUDENTS) throw new Error("wrong marks");
    return seconds;
  };
  const wishes = ["--seed", "1", "--count", "10", "--size", "16"];
  run(["exercises", "copl/EvalML3", ...wishes, "--out", "hw.drv", "--solutions", "key.drv"]);
  const solutions = readFileSync(join(cwd, "key.drv"), "utf8");
  const files = Array.from({ length: STUDENTS }, (_, i) => [
    `class/student-${i}.drv`,
    strToU8(submission(solutions, i)),
  ]);
  mkdirSync(join(cwd, "class"));
  for (const [name, bytes] of files) writeFileSync(join(cwd, name), bytes);
  writeFileSync(join(cwd, "class.zip"), zipSync(Object.fromEntries(files)));

  // They take turns, so that all meet the same load.
  const rounds = Array.from({ length: ROUNDS }, () => [
    run(["check", ...files.map(([name]) => name)], 2).seconds,
    grade("class"),
    grade("class.zip", "--partial", "--feedback", "feedback", "--summary", "summary.txt"),
  ]);
  const [check, plain, full] = rounds[0].map((_, i) => Math.min(...rounds.map((it) => it[i])));
  const ratio = (measure, most, ours) => ({
    measure: `${STUDENTS} submissions, ${measure}: time over check`,
    value: ours / check,
    most,
    detail: `${ours.toPrecision(3)} against ${check.toPrecision(3)} seconds`,
  });
  return [ratio("a folder", 3, plain), ratio("a zip, all outputs", 4, full)];
}
