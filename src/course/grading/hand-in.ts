/** What students hand in, in a folder or in an archive. */
import type * as E from "fp-ts/lib/Either.js";

/** Something in the class's folder or archive. */
export interface Entry {
  /** From the top down. */
  readonly path: readonly string[];
  readonly isFolder: boolean;
}

/** A file that has not been read yet. */
export interface HandedIn {
  /** What its store knows it by. */
  readonly key: string;
  /** What the student knows it by. */
  readonly name: string;
  readonly size: number;
  readonly kind: "file" | "link" | "special";
}

/** The bytes of each file, or why there are none. */
export type Store = (files: readonly HandedIn[]) => E.Either<string, Uint8Array>[];

/** For all the files of one student together, once they are unpacked. */
export const submissionLimits = { megabytes: 16, files: 1000 } as const;

/** What systems and editors leave in folders. */
export function isClutter(name: string): boolean {
  return /^(?:\..*|.*~|#.*#|__MACOSX|Thumbs\.db|desktop\.ini)$/is.test(name);
}
