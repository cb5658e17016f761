/** Gathers the theorems that a command is about. */
import { builtInLanguages } from "../languages/catalogue.js";
import type { Language } from "../languages/language.js";
import { isFromFile } from "../rules/compile.js";
import { theoremsOf } from "../rules/claims.js";
import { withFiles } from "../rules/selection.js";
import { orUsageError } from "./arguments.js";
import type { Setup } from "./setup.js";
import { serve } from "./threads.js";
import type { Workshop } from "./workers.js";

/** For names of theorems, languages and files. */
export async function workshopFor(
  { shelf, entry, loadTheorems }: Setup,
  written: readonly string[],
): Promise<Workshop & { readonly names: readonly string[] }> {
  const { catalogue, names } = orUsageError(withFiles(shelf, await loadTheorems(), written));
  const files = [...new Set(catalogue.flatMap(({ language }) => language.address ?? []))];
  return { shelf, catalogue, names, files, entry };
}

/** For names of languages and files, which need have no theorems. With none, the built-in languages. */
export async function workshopOn(
  { shelf, entry, loadTheorems }: Setup,
  names: readonly string[],
): Promise<[Workshop, readonly Language[]]> {
  const chosen =
    names.length === 0
      ? builtInLanguages()
      : [...new Set(names.map((it) => orUsageError(shelf.find(it))))];
  const builtIn = await loadTheorems();
  const fromFiles = chosen.filter(isFromFile);
  const catalogue = [...builtIn, ...fromFiles.flatMap((it) => theoremsOf(it, builtIn))];
  return [
    { shelf, catalogue, files: fromFiles.flatMap(({ address }) => address ?? []), entry },
    chosen,
  ];
}

/** What a thread does. */
export async function serveIn(setup: Setup, files: readonly string[]): Promise<void> {
  const [{ catalogue }] = await workshopOn(setup, files);
  serve(catalogue);
}
