import * as E from "fp-ts/lib/Either.js";
import type { AnyDerivation } from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { type ReadError, type Source, assuming } from "../notation/index.js";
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
  const trees = roots.map((root) => checkTree(assuming(language, root.declared), root));
  const derivations = trees.flatMap((tree) => tree.derivation ?? []);
  const diagnostics = [...errors.map(unreadable), ...trees.flatMap((tree) => tree.diagnostics)];
  if (roots.length === 0 && errors.length === 0) {
    diagnostics.push({ kind: "empty", start: 0, end: 0, message: "this file holds no derivation" });
  }
  diagnostics.sort((a, b) => a.start - b.start);

  // "Valid" rests on the kernel's derivations, not on the lack of complaints.
  const isWhole = roots.length > 0 && derivations.length === roots.length;
  let verdict: FileVerdict = isWhole ? "valid" : "incomplete";
  if (diagnostics.some(({ kind }) => kind === "wrong")) verdict = "wrong";
  if (errors.length > 0) verdict = "unreadable";
  const nodes = trees.reduce((sum, tree) => sum + tree.nodes, 0);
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
