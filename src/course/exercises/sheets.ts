/** The handout and its solutions, as `.drv` files. */
import { OPEN, type Printer, drvLines } from "../../notation/index.js";
import type { Flaw, Tree } from "./flaws.js";
import type { Problem } from "./posing.js";

export interface Task extends Problem {
  /** There if the task is to find the wrong step. */
  readonly flaw?: Flaw;
}

const HOW_TO_DERIVE = [
  "// Replace each `by ?` with a derivation: JUDGMENT by RULE { PREMISE; PREMISE }.",
  "// Where a judgment has a `?`, write its result there.",
];
const HOW_TO_FIND =
  "// One step below is wrong. Put `?` in place of its rule, and change nothing else.";

export function handoutLines(printer: Printer, address: string, tasks: readonly Task[]): string[] {
  const advice = tasks.every(({ flaw }) => flaw) ? [] : ["", ...HOW_TO_DERIVE];
  return sheet(address, advice, tasks, ({ goal, flaw }) =>
    flaw ? [HOW_TO_FIND, ...treeLines(printer, flaw.tree)] : [`${printer.print(goal)} by ${OPEN}`],
  );
}

/** They get full marks as a submission. */
export function solutionLines(printer: Printer, address: string, tasks: readonly Task[]): string[] {
  return sheet(address, [], tasks, ({ solution, flaw }) => {
    const derived = [...drvLines(printer, solution)];
    if (flaw === undefined) return derived;
    const mended = ["The right derivation:", ...derived].map((line) => `// ${line}`);
    return [...treeLines(printer, flaw.tree, flaw.wrongStep), ...mended];
  });
}

function sheet(
  address: string,
  preface: readonly string[],
  tasks: readonly Task[],
  linesOf: (task: Task) => string[],
): string[] {
  const exercises = tasks.flatMap((task, i) => ["", `exercise ${i + 1} 1`, ...linesOf(task)]);
  return [`language ${address}`, ...preface, ...exercises];
}

function treeLines(printer: Printer, tree: Tree, marked?: Tree, after = ""): string[] {
  const head = `${printer.print(tree.conclusion)} by ${tree === marked ? OPEN : tree.rule}`;
  if (tree.premises.length === 0) return [`${head} {}${after}`];
  const last = tree.premises.length - 1;
  const above = tree.premises.flatMap((it, i) =>
    treeLines(printer, it, marked, i < last ? ";" : ""),
  );
  return [`${head} {`, ...above.map((line) => `  ${line}`), `}${after}`];
}
