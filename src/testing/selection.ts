/** Picks theorems out of the catalogue, by id or by language. */
import * as E from "fp-ts/lib/Either.js";
import { mutantOf } from "../languages/auto-mutants.js";
import { unknown } from "../languages/catalogue.js";
import type { Language, Mutant } from "../languages/language.js";
import { type Theorem, concerns } from "./theorem.js";

export interface Selection {
  readonly theorems: readonly Theorem[];
  readonly mutant: Mutant | undefined;
}

/** With no `names`, all theorems; under a mutant, all those of its language. */
export function select(
  catalogue: readonly Theorem[],
  names: readonly string[],
  mutantId?: string,
): E.Either<string, Selection> {
  const isNamed = (theorem: Theorem, written: string): boolean => {
    const name = written.toLowerCase();
    return theorem.id === name || theorem.id.startsWith(`${name}.`) || concerns(theorem, name);
  };
  const stray = names.find((name) => !catalogue.some((it) => isNamed(it, name)));
  if (stray !== undefined) {
    const known = new Set(catalogue.flatMap(({ id, language }) => [language.name, id]));
    return E.left(unknown("theorem or language", stray, [...known]));
  }
  const named = [...new Set(names.flatMap((name) => catalogue.filter((it) => isNamed(it, name))))];
  const theorems = names.length === 0 ? catalogue : named;
  if (mutantId === undefined) return E.right({ theorems, mutant: undefined });

  const mutant = mutantCalled(mutantId, catalogue);
  const owner = languagesOf(catalogue).find(
    (it) => it.name === mutant?.of || it.mutants.some((each) => each === mutant),
  );
  if (owner === undefined) {
    const ids = languagesOf(catalogue).flatMap((it) => it.mutants.map(({ id }) => id));
    return E.left(unknown("mutant", mutantId, ids));
  }
  const relevant = theorems.filter((it) => concerns(it, owner.name));
  const foreign = named.find(
    (it) => !relevant.includes(it) && (names.includes(it.id) || relevant.length === 0),
  );
  return foreign
    ? E.left(`${mutantId} changes ${owner.name}, and ${foreign.id} is not about that language`)
    : E.right({ theorems: relevant, mutant });
}

/** Among those of the languages of `theorems`. */
export function mutantCalled(id: string, theorems: readonly Theorem[]): Mutant | undefined {
  return languagesOf(theorems)
    .flatMap((it) => mutantOf(it, id) ?? [])
    .at(0);
}

function languagesOf(theorems: readonly Theorem[]): Language[] {
  return [...new Set(theorems.flatMap((it) => it.languages))];
}
