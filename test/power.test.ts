import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withMutant } from "../src/languages/catalogue.js";
import { Steered } from "../src/testing/steering.js";
import { theorems } from "../theorems/catalogue.js";
import { right, root, scratch, vdash } from "./helpers.js";
import { follow } from "./manual.js";

const run = (line, cwd = root) => vdash(line.split(" "), "", cwd);
const json = (line) => JSON.parse(run(`${line} --json`).stdout);
const untimed = ({ results }) => results.map((it) => ({ ...it, cpuMs: 0, shrinkMs: 0 }));

test("the number of threads changes no result", () => {
  const line = "test lea.env-total lea.big-small-as-printed --seed 4 --runs 150";
  expect(untimed(json(`${line} --jobs 3`))).toEqual(untimed(json(`${line} --jobs 1`)));
});

test("the manual's shards are merged", () => {
  expect(follow("docs/commands.md")).toBe(3);
});

describe("shards", () => {
  const line = "test lea.env-total lea.big-small-as-printed --seed 4 --runs 150 --jobs 1";
  const shardsIn = (folder, of) =>
    Array.from({ length: of }, (_, i) => {
      const name = `${i + 1}-of-${of}.json`;
      writeFileSync(join(folder, name), run(`${line} --json --shard ${i + 1}/${of}`).stdout);
      return name;
    });

  test("add up to the report of the whole run, and only all of them do", () => {
    const folder = scratch();
    const [whole, parts] = [shardsIn(folder, 1), shardsIn(folder, 2)];
    const report = (names) => run(`report ${names.join(" ")} --no-mutants --out -`, folder);
    expect(report(parts).stdout).toContain("Inputs: 150 runs");
    expect(report(parts).stdout).toBe(report(whole).stdout.replace("1 shard", "2 shards"));
    expect(report([parts[0]])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("shard 2/2 is missing"),
    });
    expect(report([parts[0], whole[0]]).stderr).toContain("of different runs");
    writeFileSync(join(folder, "other.json"), "{}");
    expect(report(["other.json"]).stderr).toContain("cannot use other.json");
  });

  test("need a seed", () => {
    expect(run("test lea --shard 1/2").stderr).toContain("--shard needs --seed");
  });
});

describe("--exhaustive", () => {
  test("tries each input once, and says up to which size", () => {
    // Over 0 and 1 there are 2 sums of size 1, 4 of size 3 and 16 of size 5.
    const [result] = json("test ea.determinism --exhaustive 5").results;
    expect(result).toMatchObject({ verdict: "holds", distinct: 22, exhaustive: { size: 5 } });
    expect(run("report ea --exhaustive 3 --no-mutants --out -").stdout).toContain(
      "none up to size 3",
    );
  });

  test("finds a smallest counterexample", () => {
    const [result] = json("test fun.progress --exhaustive 5 --mutant fun.rpg-missing").results;
    expect(result.verdict).toBe("refuted");
    const below = `test fun.progress --exhaustive ${result.counterexample.size - 1}`;
    expect(json(`${below} --mutant fun.rpg-missing`).results[0].verdict).not.toBe("refuted");
  });

  test("claims nothing of inputs that it cannot list", () => {
    const [result] = json("test imps.inversion --exhaustive 3 --runs 5").results;
    expect(result).toMatchObject({ verdict: "holds", runs: 5 });
    expect(result.exhaustive).toBeUndefined();
  });
});

describe("--save", () => {
  test.each([
    ["fun.preservation", "fun.tf-swapped"],
    ["imps.adequacy-reduction", "imps.clone-shares"],
  ])("writes what check accepts: %s under %s", (id, mutant) => {
    const folder = scratch();
    expect(run(`test ${id} --mutant ${mutant} --seed 1 --save ${folder}`).status).toBe(1);
    const files = readdirSync(folder).map((name) => join(folder, name));
    expect(vdash(["check", "--mutant", mutant, ...files])).toMatchObject({ status: 0 });
    expect(readFileSync(files[0], "utf8")).toContain(`A counterexample to ${id}`);
  });

  test("a mutant of one language of a theorem can be named for the others", () => {
    for (const { languages } of theorems) {
      const ids = languages.flatMap(({ mutants }) => mutants.slice(0, 1).map(({ id }) => id));
      for (const language of languages) {
        for (const id of ids) expect(right(withMutant(language, id)).name).toBe(language.name);
      }
    }
  });
});

test("automatic mutants show what the theorems leave unconstrained", () => {
  const folder = scratch();
  const rules = readFileSync(join(root, "test/fixtures/even.rules"), "utf8");
  writeFileSync(join(folder, "even.rules"), rules);
  const { stdout, status } = run("mutants --auto even.rules --seed 1 --time 0.3", folder);
  const survivors = stdout.split("No theorem was refuted when:")[1];
  expect(survivors).toContain("Zero is dropped");
  expect(survivors).not.toContain("Next lacks its premise");
  expect(status).toBe(1);
});

test("a change to the rules of a closure shows", () => {
  const [result] = json("test ea.big-small --seed 1 --mutant ea.auto-reaches-refl-dropped").results;
  expect(result.verdict).toBe("refuted");
});

test("Ctrl-C prints what has been found", async () => {
  const args = "test lea.big-small-as-printed lea.big-small --seed 1 --runs 100000000".split(" ");
  const child = spawn(process.execPath, [join(root, "dist/cli/vdash.js"), ...args]);
  let [stdout, stderr] = ["", ""];
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.on("data", (chunk) => {
    stdout += chunk;
    if (stdout.includes("refuted, as expected") && !child.killed) child.kill("SIGINT");
  });
  const [status] = await once(child, "close");
  expect([status, stderr]).toEqual([130, expect.stringContaining("Interrupted")]);
  expect(stdout).not.toContain("holds");
});

test("steering leaves a generator all its values", () => {
  const values = fc.sample(new Steered(fc.nat(), []), { seed: 1, numRuns: 50 });
  expect(new Set(values.map((n) => n % 4))).toEqual(new Set([0, 1, 2, 3]));
});
