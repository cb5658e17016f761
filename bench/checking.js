// The cost of `vdash check`. It needs bash and gzip. `vdash derive` makes the inputs, unless a Python
// `script` is given that prints them when it is run with `fib N` or `deep N`.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { OUTPUT, VDASH, inScratchFolder } from "./command.js";

const PEAK_MEMORY = `process.on("exit", () => console.log(process.resourceUsage().maxRSS, "kB"));`;

const FIB = "fun n -> if n < 3 then 1 else fib (n - 1) + fib (n - 2)";
const FAMILIES = {
  fib: ["copl/EvalML3", (n) => `|- let rec fib = ${FIB} in fib ${n} evalto ?`],
  deep: ["copl/While", (n) => `while (0 < x) do x := x - 1 changes x = ${n} to ?`],
};

function derivation(family, n, script) {
  const [language, judgment] = FAMILIES[family];
  if (script !== undefined) {
    return `language ${language}\n${execFileSync("python3", [script, family, `${n}`], OUTPUT)}`;
  }
  const args = [VDASH, "derive", language, judgment(n), "--ascii", "--fuel", "100000000"];
  return execFileSync(process.execPath, args, OUTPUT).replace(/^ +/gm, "");
}

/** The CPU seconds of all the threads of a command, which must succeed, and what it printed. */
function timed(command) {
  const output = execFileSync("bash", ["-c", 'set -e; "$@"; times', "-", ...command], OUTPUT);
  const children = [...output.slice(-100).matchAll(/(\d+)m(\d+)[.,](\d+)s/g)].slice(-2);
  const seconds = children.reduce(
    (sum, [, m, s, part]) => sum + 60 * m + Number(`${s}.${part}`),
    0,
  );
  return { seconds, output };
}

/** The quickest of several runs of each command. They take turns, so that all meet the same load. */
function quickest(rounds, ...commands) {
  const runs = Array.from({ length: rounds }, () => commands.map(timed));
  return commands.map((_, i) => {
    const { seconds, output } = runs.map((it) => it[i]).sort((a, b) => a.seconds - b.seconds)[0];
    return { seconds, megabytes: Number(/(\d+) kB\n/.exec(output.slice(-200))?.[1]) / 1024 };
  });
}

export const benchChecking = ({ script }) => inScratchFolder((folder) => measured(folder, script));

function measured(folder, script) {
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const node = [process.execPath, "--require", write("peak.cjs", PEAK_MEMORY)];
  const input = (family, n) => write(`${family}-${n}.drv`, derivation(family, n, script));
  const check = (file) => [...node, VDASH, "check", file];
  const large = input("fib", 19);
  const [fib, gzip] = quickest(5, check(large), ["gzip", "-9", "--keep", "--force", large]);
  const [homework, idle] = quickest(10, check(input("fib", 5)), [...node, "-e", "0"]);
  const [deep, tenth] = quickest(1, check(input("deep", 100000)), check(input("deep", 10000)));
  const ratio = (measure, most, ours, baseline, unit = "seconds") => ({
    measure,
    value: ours[unit] / baseline[unit],
    most,
    detail: `${ours[unit].toPrecision(3)} against ${baseline[unit].toPrecision(3)} ${unit}`,
  });
  return [
    ratio("fib 19: CPU time over gzip -9", 5, fib, gzip),
    { measure: "fib 19: resident MB", value: fib.megabytes, most: 250, detail: "" },
    ratio("fib 5: CPU time over node -e 0", 3, homework, idle),
    ratio("deep 100000 over 10000: CPU time", 12, deep, tenth),
    ratio("deep 100000 over 10000: memory", 12, deep, tenth, "megabytes"),
  ];
}
