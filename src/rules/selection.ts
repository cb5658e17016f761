/** The theorems of the languages that are named by a path, or are shipped as files. */
import * as E from "fp-ts/lib/Either.js";
import type { Theorem } from "../testing/index.js";
import { theoremsOf } from "./claims.js";
import { isFromFile } from "./compile.js";
import { type Shelf, isPath } from "./shelf.js";

export interface Extended {
  readonly catalogue: readonly Theorem[];
  /** With the name of its language for each path. A path is left out if a theorem of its file is named. */
  readonly names: readonly string[];
}

export function withFiles(
  shelf: Shelf,
  builtIn: readonly Theorem[],
  written: readonly string[],
): E.Either<string, Extended> {
  const catalogue = [...builtIn];
  const names: string[] = [];
  for (const name of written) {
    if (!isPath(name) && !name.includes("/")) {
      names.push(name);
      continue;
    }
    const found = shelf.find(isPath(name) ? name : name.replace(/\.[^/]*$/, ""));
    if (E.isLeft(found)) return found;
    const language = found.right;
    const own = isFromFile(language) ? theoremsOf(language, builtIn) : [];
    const rival = catalogue.find(
      (it) => it.language.name === language.name && it.language !== language,
    );
    if (rival !== undefined) {
      return E.left(`two of these files define a language called ${language.name}`);
    }
    if (!catalogue.some((it) => it.language === language)) catalogue.push(...own);
    const isNarrowed = written.some((other) => own.some(({ id }) => id === other.toLowerCase()));
    if (!isPath(name)) names.push(name);
    else if (!isNarrowed) names.push(language.name);
    if (own.length === 0) return E.left(`${name} states no theorems`);
  }
  return E.right({ catalogue, names });
}
