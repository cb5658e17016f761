/** Picks theorems out of the catalogue, by id or by language. */
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { findMutant, unknown } from "../languages/catalogue.js";
import type { Mutant } from "../languages/language.js";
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

  return pipe(
    findMutant(mutantId, [...new Set(catalogue.flatMap((it) => it.languages))]),
    E.flatMap(({ name, mutants }) => {
      const relevant = theorems.filter((it) => concerns(it, name));
      const foreign = named.find(
        (it) => !relevant.includes(it) && (names.includes(it.id) || relevant.length === 0),
      );
      if (foreign) {
        return E.left(`${mutantId} changes ${name}, and ${foreign.id} is not about that language`);
      }
      return E.right({
        theorems: relevant,
        mutant: mutants.find(({ id }) => id === mutantId),
      });
    }),
  );
}
