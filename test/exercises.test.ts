import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { filesOnDisk } from "../src/cli/shelf.js";
import { readAssignment } from "../src/course/grading/assignment.js";
import { mark } from "../src/course/grading/marking.js";
import { postorder } from "../src/kernel/index.js";
import { Source } from "../src/notation/index.js";
import { Shelf } from "../src/rules/shelf.js";
import { right, root, scratch, vdash } from "./helpers.js";

const { find } = new Shelf(filesOnDisk);

/** The handout, and the marks of the solutions against it. */
function generate(...args) {
  const path = join(scratch(), "key.drv");
  const { status, stdout, stderr } = vdash(["exercises", ...args, "--solutions", path]);
  expect(status, stderr).toBe(0);
  const assignment = right(readAssignment(new Source("hw.drv", stdout), { find }));
  const { marks } = mark(assignment, [new Source(path, readFileSync(path, "utf8"))]);
  expect(marks.filter(({ verdict }) => verdict !== "right")).toEqual([]);
  expect(mark(assignment, [assignment.source]).marks.filter(({ score }) => score > 0)).toEqual([]);
  return { handout: stdout, marks };
}

it("gives as many exercises as are asked for, of that size and with those rules", () => {
  const wishes = ["--count", "3", "--size", "8", "--rules", "T-If,t-let"];
  const { marks } = generate("copl/TypingML4", "--seed", "1", ...wishes);
  expect(marks).toHaveLength(3);
  for (const { derivation } of marks) {
    expect(Math.abs(derivation.size - 8)).toBeLessThanOrEqual(2);
    const rules = postorder(derivation).map(({ rule }) => rule);
    expect(rules).toEqual(expect.arrayContaining(["T-If", "T-Let"]));
  }
});

it("gives the same for the same seed, and others for another", () => {
  const [first, again, other] = ["1", "1", "2"].map(
    (seed) => generate("copl/EvalML1", "--seed", seed, "--count", "2").handout,
  );
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

it("plants one wrong step in a tree, in a file that `check` reads", () => {
  const wishes = ["--count", "4", "--wrong-steps", "3", "--ascii"];
  const { handout, marks } = generate("lea", "--seed", "1", ...wishes);
  expect(marks.map(({ exercise }) => "flawed" in exercise)).toEqual([false, true, true, true]);
  expect(handout).toMatch(/^[\n -~]*$/);
  expect(vdash(["check", "-"], handout).stdout).toContain("wrong (3 wrong steps, 1 open goal)");
});

it("names a file of rules from where it writes, though the path has a space", () => {
  const folder = scratch();
  mkdirSync(join(folder, "out"));
  copyFileSync(join(root, "examples/languages/fun-pairs.rules"), join(folder, "my pairs.rules"));
  vdash(
    ["exercises", "my pairs.rules", "--seed", "1", "--count", "1", "--solutions", "out/key.drv"],
    "",
    folder,
  );
  expect(vdash(["check", "key.drv"], "", join(folder, "out")).stdout).toContain("valid");
});

it.each([
  [["ea", "--rules", "Nonesuch"], 2, "no rule called `Nonesuch`"],
  [["ea", "--count", "1", "--wrong-steps", "2"], 2, "more than --count"],
  [["copl/Nat", "--rules", "T-Succ", "--size", "1", "--count", "1"], 3, "gave up"],
])("refuses %j", (args, status, message) => {
  expect(vdash(["exercises", ...args, "--seed", "1"])).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
