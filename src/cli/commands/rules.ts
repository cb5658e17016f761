import { ruleSheet } from "../../course/rule-sheet.js";
import { builtInLanguages, findMutant } from "../../languages/catalogue.js";
import type { Language } from "../../languages/language.js";
import { type Block, type DocumentOptions, documentLines } from "../../render/index.js";
import type { Shelf } from "../../rules/shelf.js";
import { orUsageError } from "../arguments.js";
import { print } from "../io.js";
import { Status } from "../status.js";

export interface RulesOptions extends DocumentOptions {
  readonly mutant?: string;
}

export async function rules(
  shelf: Shelf,
  name: string | undefined,
  options: RulesOptions,
): Promise<Status> {
  const language = chosen(shelf, name, options.mutant);
  const blocks = language ? ruleSheet(language) : [listing(shelf)];
  await print(documentLines(language?.title ?? "Languages", blocks, options));
  return Status.ok;
}

function chosen(
  shelf: Shelf,
  name: string | undefined,
  mutant: string | undefined,
): Language | undefined {
  if (name !== undefined) return orUsageError(shelf.find(name, mutant));
  return mutant === undefined ? undefined : orUsageError(findMutant(mutant));
}

function listing(shelf: Shelf): Block {
  const shipped = shelf.shippedNames.map((name) => orUsageError(shelf.find(name)));
  return {
    kind: "table",
    head: ["language", "what it is"],
    rows: [...builtInLanguages(), ...shipped].map(({ name, title }) => [name, title]),
  };
}
