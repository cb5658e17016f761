/** Checks work in progress, where a `?` that `check` cannot read is only a part still to find. */
import { OPEN, Printer, type Source, count } from "../notation/index.js";
import { type CheckedFile, checkFile } from "./check-file.js";
import { Completion } from "./completion.js";
import type { Diagnostic } from "./diagnostic.js";
import type { LanguageChoice } from "./open-file.js";
import { type Sketch, type Step, blanksOf, sketchesOf } from "./sketch.js";

/** It is valid only if `checkFile` says so. A step that has a blank is reported as open. */
export interface CheckedSketches extends CheckedFile {
  readonly sketches: readonly Sketch[];
}

export function checkSketches(source: Source, choice: LanguageChoice): CheckedSketches {
  const file = checkFile(source, choice);
  const sketches = sketchesOf(source.text, choice);
  const unfilled = sketches.flatMap(({ steps }) => steps.filter(hasBlanks));
  const isBlank = ({ kind, start }: Diagnostic): boolean =>
    unfilled.some((it) =>
      it.start === start ? kind === "unreadable" : it.start < start && start < it.judgmentEnd,
    );

  const kept = file.diagnostics.filter((it) => !isBlank(it));
  const reported = new Set(kept.map(({ start }) => start));
  const added = sketches.flatMap(aboutBlanks).filter(({ start }) => !reported.has(start));
  const diagnostics = [...kept, ...added].sort((a, b) => a.start - b.start);

  const worst = (["unreadable", "wrong"] as const).find((kind) =>
    diagnostics.some((it) => it.kind === kind),
  );
  const verdict = worst ?? (file.verdict === "valid" ? "valid" : "incomplete");
  return { ...file, verdict, diagnostics, sketches };
}

function hasBlanks({ judgment }: Step): boolean {
  return judgment?.ground === false;
}

function aboutBlanks(sketch: Sketch): Diagnostic[] {
  if (!sketch.steps.some(hasBlanks)) return [];
  const { misfits } = new Completion(sketch);
  const printer = new Printer(sketch.language.notation);
  return sketch.steps.flatMap((step): Diagnostic[] => {
    const { start, end, judgment, rule = OPEN } = step;
    if (misfits.has(step)) {
      const message = `this step does not fit ${rule}, whatever the other steps leave for each \`?\``;
      return [{ kind: "wrong", start, end, rule, message }];
    }
    if (judgment === undefined || judgment.ground) return [];
    const blanks = `${count(blanksOf(judgment).length, "part")} to fill in`;
    const message = rule === OPEN ? printer.print(judgment) : `this step has ${blanks}`;
    return [{ kind: "open", start, end, message }];
  });
}
