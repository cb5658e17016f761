/** Students' files on disk. No link is followed, so a submission leads to no other file. */
import { closeSync, constants, lstatSync, openSync, readSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { type HandedIn, type Store, isClutter } from "../../course/grading/hand-in.js";
import { reasonFor } from "../io.js";

/** The file `name` of `folder`, or all the files under it, each named by its path from `folder`. */
export function filesAt(folder: string, name: string): HandedIn[] {
  const key = join(folder, name);
  const found = lstatSync(key);
  if (found.isDirectory()) {
    return readdirSync(key)
      .filter((it) => !isClutter(it))
      .sort()
      .flatMap((it) => filesAt(folder, `${name}/${it}`));
  }
  const kind = found.isFile() ? "file" : found.isSymbolicLink() ? "link" : "special";
  return [{ key, name, size: found.size, kind }];
}

export const disk: Store = (files) => files.map((it) => E.tryCatch(() => read(it), reasonFor));

/** It reads no more than was listed, and refuses a file that has since become a link. */
function read({ key, size }: HandedIn): Uint8Array {
  const file = openSync(key, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    const bytes = new Uint8Array(size);
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
