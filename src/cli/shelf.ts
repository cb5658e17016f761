/** The `.rules` files of the file system, and those that come with vdash. */
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, normalize } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { Source, decode } from "../notation/index.js";
import type { Files } from "../rules/shelf.js";
import { reasonFor } from "./io.js";

const LARGEST_RULES_MB = 1;

/** `folder` has a folder for each family of shipped languages. */
export function filesOnDisk(folder: string): Files {
  let shipped: Map<string, string> | undefined;
  const inFamily = (family: string): [string, string][] =>
    readdirSync(join(folder, family))
      .filter((file) => file.endsWith(".rules"))
      .sort()
      .map((file) => [`${family}/${file.replace(/\.rules$/, "")}`, join(folder, family, file)]);
  return {
    shipped: () => (shipped ??= new Map(readdirSync(folder).flatMap(inFamily))),
    read(path, from) {
      const beside = from === undefined || isAbsolute(path) ? path : join(dirname(from), path);
      // `derive` writes the path as it was given, so a file may name its rules from where vdash is run.
      const name = normalize(existsSync(beside) ? beside : path);
      try {
        const found = statSync(name);
        if (!found.isFile()) return E.left("it is not a file");
        if (found.size > LARGEST_RULES_MB * 2 ** 20)
          return E.left(`it is larger than ${LARGEST_RULES_MB} MB`);
        return E.right(new Source(name, decode(readFileSync(name))));
      } catch (error) {
        return E.left(reasonFor(error));
      }
    },
  };
}
