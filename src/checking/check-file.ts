import * as E from "fp-ts/lib/Either.js";
import type { AnyDerivation, Term } from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { type ReadError, type Source, assuming, readingLimits } from "../notation/index.js";
import { checkTree } from "./check-tree.js";
import type { Diagnostic } from "./diagnostic.js";
import { type LanguageChoice, openFile } from "./open-file.js";

export type FileVerdict = "valid" | "wrong" | "incomplete" | "unreadable";

export interface CheckedFile {
  readonly source: Source;
  readonly language: Language | undefined;
  readonly verdict: FileVerdict;
  readonly nodes: number;
  /** Of the trees that are whole and right. */
  readonly derivations: readonly AnyDerivation[];
  /** In the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
}

export function checkFile(source: Source, choice: LanguageChoice = {}): CheckedFile {
  const opened = openFile(source, choice);
  if (E.isLeft(opened)) return unreadableFile(source, opened.left);

  const { language, roots, errors } = opened.right;
  const derivations: AnyDerivation[] = [];
  const diagnostics = errors.map(unreadable);
  let nodes = 0;
  let room: number = readingLimits.errors;
  let [system, declared]: [Language, readonly Term[] | undefined] = [language, undefined];
  for (const root of roots) {
    if (root.declared !== declared) {
      [system, declared] = [assuming(language, root.declared), root.declared];
    }
    const tree = checkTree(system, root, room);
    if (tree.derivation !== undefined) derivations.push(tree.derivation);
    for (const diagnostic of tree.diagnostics) diagnostics.push(diagnostic);
    nodes += tree.nodes;
    room = tree.room;
  }
  if (roots.length === 0 && errors.length === 0) {
    diagnostics.push({ kind: "empty", start: 0, end: 0, message: "this file holds no derivation" });
  }
  diagnostics.sort((a, b) => a.start - b.start);

  // "Valid" rests on the kernel's derivations, not on the lack of complaints.
  const isWhole = roots.length > 0 && derivations.length === roots.length;
  let verdict: FileVerdict = isWhole ? "valid" : "incomplete";
  if (diagnostics.some(({ kind }) => kind === "wrong")) verdict = "wrong";
  if (errors.length > 0) verdict = "unreadable";
  return { source, language, verdict, nodes, derivations, diagnostics };
}

export function unreadableFile(source: Source, errors: readonly ReadError[]): CheckedFile {
  const diagnostics = errors.map(unreadable);
  return {
    source,
    language: undefined,
    verdict: "unreadable",
    nodes: 0,
    derivations: [],
    diagnostics,
  };
}

export function unreadable({ start, end, message, hint }: ReadError): Diagnostic {
  return { kind: "unreadable", start, end, message, hints: hint === undefined ? [] : [hint] };
}
