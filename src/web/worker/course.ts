/** The languages and the assignment that a page holds. */
import * as E from "fp-ts/lib/Either.js";
import type { LanguageChoice } from "../../checking/index.js";
import { type Assignment, readAssignment } from "../../course/grading/assignment.js";
import { blankOut, labelsIn } from "../../course/grading/labels.js";
import { Source, blankComments } from "../../notation/index.js";
import { unpacked } from "../../rules/packing.js";
import { Shelf } from "../../rules/shelf.js";
import type { Settings } from "../settings.js";

export interface Course {
  readonly settings: Settings;
  readonly choice: LanguageChoice;
  readonly assignment: Assignment | undefined;
}

export function courseOf(settings: Settings): Course {
  const { find } = new Shelf(unpacked(settings.files));
  const choice = { language: settings.language, find };
  if (settings.assignment === undefined) return { settings, choice, assignment: undefined };
  const assignment = readAssignment(new Source("", settings.assignment), choice);
  if (E.isLeft(assignment)) throw new Error(assignment.left[0].message);
  return { settings, choice, assignment: assignment.right };
}

export function withoutLabels(text: string): string {
  return blankOut(text, labelsIn(blankComments(text).code));
}
