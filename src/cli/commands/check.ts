import * as E from "fp-ts/lib/Either.js";
import {
  type CheckedFile,
  type FileSummary,
  type FileVerdict,
  type LanguageChoice,
  checkFile,
  fileLines,
  summarise,
  unreadableFile,
} from "../../checking/index.js";
import { builtInNames, findMutant } from "../../languages/catalogue.js";
import { Source } from "../../notation/index.js";
import type { Shelf } from "../../rules/shelf.js";
import { orUsageError } from "../arguments.js";
import { print, printJson, readText } from "../io.js";
import { Status } from "../status.js";

export interface CheckOptions extends LanguageChoice {
  readonly json?: boolean;
}

const STATUS: Readonly<Record<FileVerdict, Status>> = {
  valid: Status.ok,
  wrong: Status.no,
  incomplete: Status.no,
  unreadable: Status.unusable,
};

export async function check(
  shelf: Shelf,
  paths: readonly string[],
  options: CheckOptions,
): Promise<Status> {
  const { language, mutant, json } = options;
  if (language !== undefined) orUsageError(shelf.find(language, mutant));
  // The mutant of a `.rules` file is known only once a derivation has named that file.
  else if (builtInNames.some((name) => mutant?.startsWith(`${name}.`)) && mutant) {
    orUsageError(findMutant(mutant));
  }

  const files: FileSummary[] = [];
  let worst: Status = Status.ok;
  for (const path of paths) {
    const file = await checkPath(path, { ...options, find: shelf.find });
    if (STATUS[file.verdict] > worst) worst = STATUS[file.verdict];
    if (json) files.push(summarise(file));
    else await print(fileLines(file));
  }
  if (json) await printJson({ files });
  return worst;
}

async function checkPath(path: string, choice: LanguageChoice): Promise<CheckedFile> {
  const text = await readText(path);
  if (E.isRight(text)) return checkFile(new Source(path, text.right), choice);
  return unreadableFile(new Source(path, ""), [{ start: 0, end: 0, message: text.left }]);
}
