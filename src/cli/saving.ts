/** `--save DIR`: the derivations of counterexamples, as `.drv` files. */
import { mkdir } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { isPath } from "../rules/shelf.js";
import type { Finding } from "../testing/index.js";
import { reasonFor, save } from "./io.js";
import { UsageError } from "./status.js";

export async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new UsageError(`cannot make the folder ${folder}: ${reasonFor(error)}`);
  });
}

/** Writes a file for each language, named after `id`, and gives their paths. */
export async function saveFinding(
  folder: string,
  id: string,
  { text, kind, derivations }: Finding,
  remarks: readonly string[],
): Promise<string[]> {
  const paths: string[] = [];
  const comments = [...remarks, "", ...text.split("\n")].map((line) => `// ${line}`.trimEnd());
  for (const [language, texts] of Object.entries(derivations)) {
    const parts = [id, ...(kind ? [kind] : []), ...(paths.length > 0 ? [language] : [])];
    const path = join(folder, `${parts.join(".").replace(/[^\p{L}\p{N}._-]+/gu, "-")}.drv`);
    // A file names its rules from where it stands.
    const address = isPath(language) ? relative(folder, language).replaceAll(sep, "/") : language;
    await save(path, [`language ${address}`, "", ...comments, ...texts.flatMap((it) => ["", it])]);
    paths.push(path);
  }
  return paths;
}
