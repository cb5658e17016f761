/** The `.rules` files of the file system, and those that come with vdash. */
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import * as modules from "node:module";
import { dirname, isAbsolute, join, normalize } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { Source, decode } from "../notation/index.js";
import { rulesLimits } from "../rules/reading/limits.js";
import type { Files } from "../rules/shelf.js";
import { reasonFor } from "./io.js";

const LARGEST_RULES_MB = rulesLimits.megabytes;

/** The package's `languages` has a folder for each family, such as `copl`. */
function shippedPaths(): Map<string, string> {
  const folder = join(
    dirname(modules.createRequire(import.meta.url).resolve("vdash/package.json")),
    "languages",
  );
  const inFamily = (family: string): [string, string][] =>
    readdirSync(join(folder, family))
      .filter((file) => file.endsWith(".rules"))
      .sort()
      .map((file) => [`${family}/${file.replace(/\.rules$/, "")}`, join(folder, family, file)]);
  return new Map(readdirSync(folder).flatMap(inFamily));
}

let shipped: Map<string, string> | undefined;

export const filesOnDisk: Files = {
  shipped: () => (shipped ??= shippedPaths()),
  read(path, from) {
    const beside = from === undefined || isAbsolute(path) ? path : join(dirname(from), path);
    // `derive` writes the path as it was given, so a file may name its rules from where vdash is run.
    const name = normalize(existsSync(beside) ? beside : path);
    try {
      const found = statSync(name);
      if (!found.isFile()) return E.left("it is not a file");
      if (found.size > LARGEST_RULES_MB * 2 ** 20) {
        return E.left(`it is larger than ${LARGEST_RULES_MB} MB`);
      }
      return E.right(new Source(name, decode(readFileSync(name))));
    } catch (error) {
      return E.left(reasonFor(error));
    }
  },
};
