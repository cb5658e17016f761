import { type Language, type Mutant, mutate } from "../languages/language.js";

/** The languages of a theorem as one test has them: a mutant changes only the one that owns it. */
export class Variants {
  readonly all: readonly Language[];
  private readonly byName: ReadonlyMap<string, Language>;

  /** `standIn` takes the place of the first language, for a test of rules that extend it. */
  constructor(languages: readonly Language[], mutant?: Mutant, standIn?: Language) {
    this.all = languages.map((it, i) => {
      if (i === 0 && standIn !== undefined) return standIn;
      return mutant && (it.mutants.includes(mutant) || mutant.of === it.name)
        ? mutate(it, mutant)
        : it;
    });
    this.byName = new Map(languages.map(({ name }, i) => [name, this.all[i]]));
  }

  /** A variant keeps the static type of its language, so that the same proofs can be tried. */
  of<L extends Language>(language: L): L;
  of(language: Language): Language {
    return this.byName.get(language.name) ?? language;
  }
}
