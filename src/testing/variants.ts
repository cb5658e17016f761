import { type Language, type Mutant, mutate } from "../languages/language.js";

/** The languages of a theorem as one test has them: a mutant changes only the one that owns it. */
export class Variants {
  readonly all: readonly Language[];

  constructor(languages: readonly Language[], mutant?: Mutant) {
    this.all = languages.map((it) =>
      mutant && it.mutants.includes(mutant) ? mutate(it, mutant) : it,
    );
  }

  /** A variant keeps the static type of its language, so that the same proofs can be tried. */
  of<L extends Language>(language: L): L;
  of(language: Language): Language {
    return this.all.find(({ name }) => name === language.name) ?? language;
  }
}
