/** The `results.json` that a Gradescope autograder leaves for one submission. */
import type { Assignment } from "./assignment.js";
import { VERDICTS } from "./feedback.js";
import type { Result } from "./result.js";

export function gradescopeJson({ exercises }: Assignment, result: Result): string {
  const { total, note, feedback } = result;
  const tests = exercises.map(({ name, points }, i) => {
    const { verdict, score, feedback: remarks } = result.exercises[i];
    return {
      name: `Exercise ${name}`,
      score,
      max_score: points,
      status: verdict === "right" ? "passed" : "failed",
      output: [VERDICTS[verdict], ...remarks].join("\n"),
    };
  });
  // Judgments hold `<`, and the default format would take it for HTML.
  const formats = { output_format: "text", test_output_format: "text", test_name_format: "text" };
  const output = [...(note === undefined ? [] : [note]), ...feedback].join("\n");
  return JSON.stringify({ score: total, output, ...formats, tests }, null, 2);
}
