/** Which sort each metavariable belongs to. */
import type { Sort } from "../../kernel/index.js";
import { all, quote } from "../../notation/index.js";
import type { Text } from "../reading/text.js";

/** A letter, then any digits or a subscript, then any primes. */
const METAVARIABLE = /^([A-Za-z]+|\p{Script=Greek})(?:\d*|_[A-Za-z0-9]+)'*$/u;

export class Letters {
  private readonly sorts = new Map<string, Sort>();

  constructor(inherited: readonly Sort[]) {
    for (const sort of inherited) this.sorts.set(sort.symbol, sort);
  }

  declare(letter: Text, sort: Sort): void {
    if (METAVARIABLE.exec(letter.value)?.[1] !== letter.value) {
      letter.fail(
        `${quote(letter.value)} cannot name a sort: expected Latin letters, or one Greek letter`,
      );
    }
    const earlier = this.sorts.get(letter.value);
    if (earlier !== undefined && earlier !== sort) {
      letter.fail(`${quote(letter.value)} stands for ${earlier.noun} already`);
    }
    this.sorts.set(letter.value, sort);
  }

  sortOf(word: string): Sort | undefined {
    return this.sorts.get(METAVARIABLE.exec(word)?.[1] ?? "");
  }

  require(word: Text): Sort {
    return this.sortOf(word.value) ?? this.unknown(word);
  }

  unknown(word: Text, advice = ""): never {
    return word.fail(
      `${quote(word.value)} is no metavariable`,
      `the letters are ${all([...this.sorts.keys()])}, each with any digits and primes${advice}`,
    );
  }
}
