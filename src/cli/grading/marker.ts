/** What a marking thread does. It reads the students' files too, since that may not end either. */
import type { MessagePort } from "node:worker_threads";
import * as E from "fp-ts/lib/Either.js";
import { unpacking } from "../../course/grading/archive.js";
import { readAssignment } from "../../course/grading/assignment.js";
import { modelsFor } from "../../course/grading/models.js";
import { assess, unmarked } from "../../course/grading/result.js";
import { asUploaded } from "../../course/grading/roster.js";
import { type Texts, textsOf } from "../../course/grading/texts.js";
import { Source } from "../../notation/index.js";
import type { Shelf } from "../../rules/shelf.js";
import { reasonFor } from "../io.js";
import type { Work } from "./class.js";
import { disk, filesAt } from "./folders.js";

type Text = Pick<Source, "name" | "text">;

/** The first message to a thread. It answers once it is ready, and then each `Work` with a `Result`. */
export interface Briefing {
  readonly assignment: Text;
  readonly language: string | undefined;
  readonly partial: boolean;
  readonly solutions: Text | undefined;
  readonly archive: Uint8Array | undefined;
}

export function serveMarking(shelf: Shelf, port: MessagePort): void {
  port.once("message", (briefing: Briefing) => {
    const { language, partial, solutions, archive } = briefing;
    const sourceOf = ({ name, text }: Text): Source => new Source(name, text);
    const read = readAssignment(sourceOf(briefing.assignment), { language, find: shelf.find });
    if (E.isLeft(read)) throw new Error(read.left[0].message);
    const assignment = read.right;
    const found = partial ? [...modelsFor(assignment, solutions && sourceOf(solutions))] : [];
    const models = new Map(
      found.flatMap(([exercise, it]) => (E.isRight(it) ? [[exercise, it.right] as const] : [])),
    );
    port.on("message", (work: Work) => {
      try {
        port.postMessage(assess(assignment, textsIn(work, archive), { models }));
      } catch (error) {
        port.postMessage(unmarked(assignment, `it could not be marked: ${reasonFor(error)}`));
      }
    });
    port.postMessage("ready");
  });
}

function textsIn(work: Work, archive: Uint8Array = new Uint8Array()): Texts {
  const files =
    "packed" in work ? work.packed : work.names.flatMap((it) => filesAt(work.folder, it));
  // The student's folder is no part of a file's name.
  const named = files.map((it) => ({ ...it, name: asUploaded(it.name.replace(/^[^/]*\//, "")) }));
  return textsOf(named, "packed" in work ? unpacking(archive) : disk);
}
