/** How the class did on each exercise, and its most common mistakes by rule. */
import { printable } from "../../checking/index.js";
import { count } from "../../notation/index.js";
import { columns } from "../../render/index.js";
import type { Assignment } from "./assignment.js";
import { VERDICTS } from "./feedback.js";
import { pointsOf, totalOf } from "./marking.js";
import type { Row, WrongStep } from "./result.js";

interface Mistake extends WrongStep {
  readonly student: string;
  readonly exercise: string;
}

const MOST_RULES = 20;
const MOST_PER_RULE = 3;

export function summaryLines(assignment: Assignment, rows: readonly Row[]): string[] {
  const { exercises } = assignment;
  const mean = (scores: readonly number[]): number => totalOf([totalOf(scores) / rows.length]);
  const average = mean(rows.map(({ total }) => total));
  const table = exercises.map(({ name, points }, i) => {
    const results = rows.map((row) => row.exercises[i]);
    const tallies = Object.keys(VERDICTS).map((verdict) =>
      String(results.filter((it) => it.verdict === verdict).length),
    );
    return [name, `${mean(results.map(({ score }) => score))} of ${points}`, ...tallies];
  });
  const mistakes = rows.flatMap(({ student, exercises: results }) =>
    results.flatMap(({ wrongSteps }, i) =>
      wrongSteps.map((it) => ({ ...it, student: student.name, exercise: exercises[i].name })),
    ),
  );
  const byRule = commonestFirst(mistakes, ({ rule }) => rule).slice(0, MOST_RULES);
  return [
    `${count(rows.length, "submission")}, with a mean of ${average} of ${pointsOf(assignment)}`,
    "",
    ...columns([["exercise", "mean", ...Object.values(VERDICTS)], ...table]),
    ...(byRule.length === 0 ? ["", "No answer has a wrong step."] : byRule.flatMap(ruleLines)),
  ].map(printable);
}

function ruleLines(mistakes: readonly Mistake[]): string[] {
  const students = (some: readonly Mistake[]): string => count(studentsIn(some), "student");
  const kinds = commonestFirst(mistakes, ({ exercise, message }) => `${exercise} ${message}`);
  return [
    "",
    `${mistakes[0].rule}: ${count(mistakes.length, "wrong step")}, by ${students(mistakes)}`,
    ...kinds.slice(0, MOST_PER_RULE).flatMap((same) => {
      const [{ exercise, message, student, place }] = same;
      return [
        `  ${students(same)} in exercise ${exercise}: ${message}`,
        `    as ${student} did, at ${place}`,
      ];
    }),
  ];
}

/** By students and not by steps, so that no one tree can fill the list. */
function commonestFirst(mistakes: readonly Mistake[], keyOf: (it: Mistake) => string): Mistake[][] {
  const groups = new Map<string, Mistake[]>();
  for (const mistake of mistakes) {
    const group = groups.get(keyOf(mistake)) ?? [];
    groups.set(keyOf(mistake), group);
    group.push(mistake);
  }
  return [...groups.values()]
    .map((group) => ({ group, students: studentsIn(group) }))
    .sort((a, b) => b.students - a.students || b.group.length - a.group.length)
    .map(({ group }) => group);
}

function studentsIn(mistakes: readonly Mistake[]): number {
  return new Set(mistakes.map(({ student }) => student)).size;
}
