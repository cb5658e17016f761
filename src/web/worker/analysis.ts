/** All that the page shows of a text, as plain data. */
import { type CheckedSketches, checkSketches } from "../../checking/check-sketches.js";
import type { Diagnostic } from "../../checking/diagnostic.js";
import type { FileVerdict } from "../../checking/index.js";
import type { Sketch, Step } from "../../checking/sketch.js";
import { ruleSheet } from "../../course/rule-sheet.js";
import { equal, relationOf } from "../../kernel/index.js";
import { OPEN, Printer, Source } from "../../notation/index.js";
import { htmlLines } from "../../render/index.js";
import type { Analysis, Questions, Tree, TreeNode } from "../protocol.js";
import { type Course, withoutLabels } from "./course.js";
import { puzzleOf, statuses } from "./exercises.js";

export function analyse(course: Course, { text, sheetShown }: Questions["check"]): Analysis {
  const { settings, choice, assignment } = course;
  const file = checkSketches(new Source("", withoutLabels(text)), choice);
  const { language, sketches } = file;
  const trees = sketches.map((sketch) => {
    const tree = treeOf(file, sketch);
    return puzzleOf(assignment, sketch) ? asPuzzle(tree) : tree;
  });
  const hidden = new Set(
    trees.flatMap((it) => (it.isPuzzle ? it.nodes : [])).map((it) => it.start),
  );
  const diagnostics = file.diagnostics
    .filter(({ kind, start }) => kind === "unreadable" || !hidden.has(start))
    .map((it) => (settings.hints ? it : { ...it, hints: [] }));
  const isSilenced = hidden.size > 0 && !diagnostics.some(({ kind }) => kind === file.verdict);

  const name = language?.address ?? language?.name;
  const isNew = language !== undefined && name !== sheetShown;
  return {
    language: name,
    sheet: isNew ? [...htmlLines(language.title, ruleSheet(language))].join("\n") : undefined,
    verdict: isSilenced ? "incomplete" : file.verdict,
    diagnostics,
    trees,
    exercises: assignment ? statuses(assignment, new Source("", text), sketches, trees) : [],
  };
}

function asPuzzle({ nodes }: Tree): Tree {
  const unjudged = (node: TreeNode): TreeNode => {
    const state = node.rule === OPEN ? "accused" : "suspect";
    return node.state === "unreadable" ? node : { ...node, state, isFinished: false };
  };
  return { isPuzzle: true, verdict: "incomplete", nodes: nodes.map(unjudged) };
}

function treeOf(file: CheckedSketches, { language, steps }: Sketch): Tree {
  const printer = new Printer(language.notation);
  const kinds = new Map(file.diagnostics.map(({ start, kind }) => [start, kind]));
  const indices = new Map(steps.map((step, i) => [step, i]));
  const conclusions = new Map(steps.flatMap((it, i) => it.premises.map((above) => [above, i])));

  const nodes = new Array<TreeNode>(steps.length);
  for (const [i, step] of [...steps.entries()].reverse()) {
    const { start, end, judgment, judgmentEnd, rule = "" } = step;
    const state = stateOf(step, kinds.get(start));
    const premises = step.premises.flatMap((it) => indices.get(it) ?? []);
    nodes[i] = {
      start,
      end,
      judgment: judgment ? printer.print(judgment) : file.source.text.slice(start, judgmentEnd),
      relation: judgment && relationOf(language, judgment)?.title,
      rule,
      state,
      isFinished: state === "right" && premises.every((it) => nodes[it].isFinished),
      below: conclusions.get(step),
      premises,
    };
  }
  return { isPuzzle: false, verdict: verdictOf(file, steps[0], nodes), nodes };
}

function stateOf(
  { judgment, rule }: Step,
  kind: Diagnostic["kind"] | undefined,
): TreeNode["state"] {
  if (judgment === undefined || rule === undefined) return "unreadable";
  if (kind === "wrong") return "wrong";
  if (rule === OPEN) return "open";
  return judgment.ground ? "right" : "unfilled";
}

/** "Valid" rests on a derivation from the kernel, and not only on the lack of complaints. */
function verdictOf(file: CheckedSketches, root: Step, nodes: readonly TreeNode[]): FileVerdict {
  const { judgment } = root;
  const isDerived = file.derivations.some((it) => judgment && equal(it.conclusion, judgment));
  if (nodes[0].isFinished && isDerived) return "valid";
  const faults = ["unreadable", "wrong"] as const;
  return faults.find((fault) => nodes.some(({ state }) => state === fault)) ?? "incomplete";
}
