/** Finds languages by name or by path. A `.rules` file is data: loading one runs no code. */
import * as E from "fp-ts/lib/Either.js";
import { diagnosticLines, unreadable } from "../checking/index.js";
import {
  builtIn,
  builtInNames,
  findLanguage,
  unknown,
  withMutant,
} from "../languages/catalogue.js";
import type { Language } from "../languages/language.js";
import type { Source } from "../notation/index.js";
import { type FileLanguage, compile } from "./compile.js";
import { type Declaration, declarationsOf, ofKind } from "./reading/declarations.js";
import { titled } from "./reading/marks.js";
import { Text, mistakesIn } from "./reading/text.js";

/** Where the files are. A source's name is the same however it was asked for. */
export interface Files {
  /** The file at `path`, which is relative to the file `from` if there is one; or why there is none. */
  readonly read: (path: string, from: string | undefined) => E.Either<string, Source>;
  /** The languages that come with vdash as files, by name, each with its path. */
  readonly shipped: () => ReadonlyMap<string, string>;
}

export const noFiles: Files = {
  read: () => E.left("files cannot be read here"),
  shipped: () => new Map(),
};

export function isPath(name: string): boolean {
  return name.toLowerCase().endsWith(".rules");
}

const MOST_MISTAKES = 20;

export class Shelf {
  private readonly loaded = new Map<string, E.Either<string, FileLanguage>>();

  constructor(private readonly files: Files) {}

  get shippedNames(): string[] {
    return [...this.files.shipped().keys()];
  }

  /** The language that `name` names, in the file `from` if it is written in one; or what is wrong. */
  readonly find = (name: string, mutant?: string, from?: string): E.Either<string, Language> => {
    const source = this.sourceOf(name, from);
    if (source === undefined) return findLanguage(name, mutant, this.shippedNames);
    const address = this.shippedName(name) ?? name;
    return E.flatMap(source, (it) =>
      E.flatMap(this.load(it, address), (found) => withMutant(found, mutant)),
    );
  };

  /** The language that `source` defines, or its mistakes, each with its place. */
  load(source: Source, address = source.name): E.Either<string, FileLanguage> {
    const key = `${address} ${source.name}`;
    const language = this.loaded.get(key) ?? this.compiled(source, address);
    this.loaded.set(key, language);
    return language;
  }

  private shippedName(name: string): string | undefined {
    if (!name.includes("/") || isPath(name)) return undefined;
    return this.shippedNames.find((it) => it.toLowerCase() === name.toLowerCase());
  }

  private sourceOf(name: string, from: string | undefined): E.Either<string, Source> | undefined {
    const path = isPath(name) ? name : this.files.shipped().get(this.shippedName(name) ?? "");
    if (path === undefined) return undefined;
    return E.mapLeft((why: string) => `cannot read ${name}: ${why}`)(this.files.read(path, from));
  }

  private compiled(source: Source, address: string): E.Either<string, FileLanguage> {
    try {
      const found: Gathered = { parts: [], seen: new Set(), base: undefined };
      const own = this.gather(source, [], found);
      const header = ofKind(own, "language").at(0)?.head;
      if (header === undefined) {
        return new Text(source, source.text)
          .slice(0, 1)
          .fail("expected a first line `language NAME`");
      }
      const [name, title = name.value] = titled(header);
      name.parts(/^[A-Za-z][\w/-]*$/, 'a name in letters, digits and `-`, then perhaps "a title"');
      if (builtInNames.includes(name.value.toLowerCase())) {
        name.fail(
          `${name.value} is the name of a built-in language`,
          `give this one another name, and write \`extends ${name.value}\` to build on that`,
        );
      }
      return E.right(
        compile({ ...found, name: name.value, title, address, isTried: !isPath(address) }),
      );
    } catch (error) {
      const lines = mistakesIn(error)
        .slice(0, MOST_MISTAKES)
        .map(({ at, message, hint }) =>
          diagnosticLines(
            at.source,
            unreadable({ start: at.start, end: at.end, message, hint }),
          ).join("\n"),
        );
      return E.left([...new Set(lines)].join("\n").trimEnd());
    }
  }

  /** Adds the declarations of `source` to `found`, after those of all that it extends. */
  private gather(
    source: Source,
    above: readonly string[],
    found: Gathered,
  ): readonly Declaration[] {
    found.seen.add(source.name);
    const declarations = declarationsOf(source);
    for (const { head } of ofKind(declarations, "extends")) {
      const name = head.value.replace(/^"(.*)"$/, "$1");
      const file = this.sourceOf(name, source.name);
      if (file === undefined) {
        const base = builtIn(name);
        if (base === undefined) {
          head.fail(unknown("language", name, [...builtInNames, ...this.shippedNames]));
        }
        if ((found.base ??= base) !== base) {
          head.fail(
            `only one built-in language can be extended, and ${found.base?.name} is already`,
          );
        }
      } else if (E.isLeft(file)) head.fail(file.left);
      else if ([...above, source.name].includes(file.right.name)) {
        head.fail(`${name} extends this file in turn`);
      } else if (!found.seen.has(file.right.name)) {
        this.gather(file.right, [...above, source.name], found);
      }
    }
    found.parts.push(declarations);
    return declarations;
  }
}

interface Gathered {
  readonly parts: (readonly Declaration[])[];
  readonly seen: Set<string>;
  base: Language | undefined;
}
