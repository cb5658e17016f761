/** `--save DIR`: the derivations of counterexamples, as `.drv` files. */
import { join, relative, sep } from "node:path";
import { checkFile } from "../checking/index.js";
import { Source } from "../notation/index.js";
import { type Shelf, isPath } from "../rules/shelf.js";
import type { Finding } from "../testing/index.js";
import { makeFolder, save } from "./io.js";

export interface Saved {
  /** What the files are named after. */
  readonly id: string;
  /** The ids. */
  readonly theorem: string;
  readonly mutant: string | undefined;
  readonly finding: Finding;
}

/** Writes a file for each language, and gives their paths. */
export type Saver = (saved: Saved) => Promise<string[]>;

/** With no `folder`, it saves nothing. */
export async function saverFor(shelf: Shelf, folder: string | undefined): Promise<Saver> {
  if (folder === undefined) return () => Promise.resolve([]);
  await makeFolder(folder);
  return async ({ id, theorem, mutant, finding: { text, kind, derivations } }) => {
    const remarks = [
      `A counterexample to ${theorem}.`,
      ...(mutant === undefined ? [] : [`Check it with --mutant ${mutant}.`]),
      "",
      text,
    ];
    const paths: string[] = [];
    for (const [language, texts] of Object.entries(derivations)) {
      const parts = [id, ...(kind ? [kind] : []), ...(paths.length > 0 ? [language] : [])];
      const path = join(folder, `${parts.join(".").replace(/[^\p{L}\p{N}._-]+/gu, "-")}.drv`);
      const isValid = (drv: string): boolean =>
        checkFile(new Source(path, drv), { language, mutant, find: shelf.find }).verdict ===
        "valid";
      const trees = texts.map((it) => (isValid(it) ? it : comment(`${OWN_RULES}\n${it}`)));
      const blocks = [languageLine(folder, language), comment(remarks.join("\n")), ...trees];
      await save(path, [blocks.join("\n\n")]);
      paths.push(path);
    }
    return paths;
  };
}

const OWN_RULES = "By the rules as that claim states them, which are not the language's own:";

function comment(text: string): string {
  return text.replace(/^/gm, "// ").replace(/ $/gm, "");
}

/** A file names its rules from where it stands. */
function languageLine(folder: string, language: string): string {
  const address = isPath(language) ? relative(folder, language).replaceAll(sep, "/") : language;
  return `language ${address}`;
}
