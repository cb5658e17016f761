/** The `%left 3` and the like that may follow a production, a judgment or a rule. */
import { all, quote } from "../../notation/index.js";
import type { Text } from "./text.js";

export class Marks {
  /** What stands before the first mark. */
  readonly body: Text;
  private readonly marks: readonly (readonly [name: string, argument: Text])[];

  constructor(text: Text, allowed: readonly string[]) {
    const [body, ...marks] = text.split(/(?:^|\s)%(?=[a-z]{2})/);
    this.body = body;
    this.marks = marks.map((mark) => {
      const [name, argument] = mark.parts(/^([a-z-]+)\s*(.*)$/, "a mark");
      if (allowed.includes(name.value)) return [name.value, argument];
      const known = allowed.length > 0 ? all(allowed.map((it) => `%${it}`)) : "none";
      return name.fail(
        `there is no mark ${quote(`%${name.value}`)} here`,
        `the marks here are ${known}`,
      );
    });
  }

  each(name: string): Text[] {
    return this.marks.filter(([it]) => it === name).map(([, argument]) => argument);
  }

  get(name: string): Text | undefined {
    return this.each(name).at(0);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  number(name: string): number | undefined {
    const argument = this.get(name);
    return argument && numberIn(argument);
  }

  quoted(name: string): string | undefined {
    return this.get(name)?.parts(/^"(.*)"$/, "a text in double quotes")[0].value;
  }

  /** The words of every such mark. */
  words(name: string): Text[] {
    return this.each(name).flatMap(wordsIn);
  }
}

export function numberIn(text: Text): number {
  return Number(text.parts(/^([1-8]?\d{1,2})$/, "a number from 0 to 899")[0].value);
}

export function wordsIn(text: Text): Text[] {
  return text.split(/[\s,]+/).filter((word) => !word.isBlank);
}

/** `text` without the words in quotes at its end, and those words. */
export function titled(text: Text): [Text, title: string | undefined] {
  const found = text.groups(/^(.*?)\s+"([^"]*)"$/);
  return found ? [found[0], found[1].value] : [text, undefined];
}
