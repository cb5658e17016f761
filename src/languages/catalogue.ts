/** The built-in languages, by name. */
import { closest, distance } from "fastest-levenshtein";
import * as E from "fp-ts/lib/Either.js";
import { all, quote } from "../notation/index.js";
import { mutantOf } from "./auto-mutants.js";
import { ea } from "./ea/index.js";
import { fd } from "./fd/index.js";
import { fun } from "./fun/index.js";
import { id } from "./id/index.js";
import { impExpr } from "./imp-expr/index.js";
import { impFun } from "./imp-fun/index.js";
import { impStore } from "./imp-store/index.js";
import { imp } from "./imp/index.js";
import { impsNds } from "./imps-nds/index.js";
import { imps } from "./imps/index.js";
import { lambdaMu } from "./lambda-mu/index.js";
import { type Language, mutate } from "./language.js";
import { lea } from "./lea/index.js";
import { loop } from "./loop/index.js";
import { systemT } from "./system-t/index.js";

/** Each is behind a function, so that the built command can set up only those that it is asked for. */
const BUILT_IN = new Map<string, () => Language>([
  ["ea", () => ea],
  ["lea", () => lea],
  ["fun", () => fun],
  ["imp", () => imp],
  ["imp-store", () => impStore],
  ["imp-expr", () => impExpr],
  ["imp-fun", () => impFun],
  ["imps", () => imps],
  ["imps-nds", () => impsNds],
  ["loop", () => loop],
  ["system-t", () => systemT],
  ["fd", () => fd],
  ["id", () => id],
  ["lambda-mu", () => lambdaMu],
]);

/** Languages that theorems relate. A mutant of one leaves the rules of the others as they are. */
const FAMILIES: readonly (readonly string[])[] = [
  ["imp", "imp-store", "imp-expr", "imp-fun"],
  ["imps", "imps-nds"],
  ["loop", "system-t", "fd", "id"],
];

export const builtInNames: readonly string[] = [...BUILT_IN.keys()];

export function builtInLanguages(): Language[] {
  return [...BUILT_IN.values()].map((load) => load());
}

export function builtIn(name: string): Language | undefined {
  return BUILT_IN.get(name.toLowerCase())?.();
}

/** The language called `name`, with the rules of `mutant` if one is given; or what is wrong. */
export function findLanguage(
  name: string,
  mutant?: string,
  /** Names to suggest, besides those of the built-in languages. */
  others: readonly string[] = [],
): E.Either<string, Language> {
  const language = builtIn(name);
  if (language !== undefined) return withMutant(language, mutant);
  return E.left(unknown("language", name, [...builtInNames, ...others]));
}

export function withMutant(language: Language, id: string | undefined): E.Either<string, Language> {
  if (id === undefined) return E.right(language);
  const found = mutantOf(language, id);
  if (found !== undefined) return E.right(mutate(language, found));
  const family = FAMILIES.find((it) => it.includes(language.name)) ?? [];
  const kin = family.includes(ownerOf(id)) ? builtIn(ownerOf(id)) : undefined;
  if (kin && mutantOf(kin, id)) return E.right(language);
  return E.left(
    unknown(
      `mutant of ${language.name}`,
      id,
      language.mutants.map((it) => it.id),
    ),
  );
}

/** The language that has the mutant `id`, with that mutant's rules; or what is wrong. */
export function findMutant(id: string): E.Either<string, Language> {
  const owner = builtIn(ownerOf(id));
  if (owner !== undefined && mutantOf(owner, id) !== undefined) return withMutant(owner, id);
  const ids = builtInLanguages().flatMap((it) => it.mutants.map((mutant) => mutant.id));
  return E.left(unknown("mutant", id, ids));
}

function ownerOf(mutant: string): string {
  return mutant.split(".")[0];
}

const NEAR = 3;

/** The message for a name that is none of `known`. */
export function unknown(kind: string, name: string, known: readonly string[]): string {
  const start = `there is no ${kind} called ${quote(name)}`;
  const nearest = known.length > 0 ? closest(name, known) : undefined;
  if (nearest === undefined) return start;
  if (distance(name, nearest) <= Math.min(NEAR, name.length / 2)) {
    return `${start}: did you mean ${quote(nearest)}?`;
  }
  return `${start}; vdash knows ${all(known)}`;
}
