/** Finds the submissions in a folder or an archive, without reading any. */
import { readFile, readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { type Packed, archiveLimits, entriesOf, isArchive } from "../../course/grading/archive.js";
import { type HandedIn, isClutter } from "../../course/grading/hand-in.js";
import { type Student, roster, unwrapped } from "../../course/grading/roster.js";
import { reasonFor } from "../io.js";
import { UsageError } from "../status.js";

/** Where one student's work is. */
export type Work =
  | { readonly folder: string; readonly names: readonly string[] }
  | { readonly packed: readonly HandedIn[] };

export interface Class {
  /** In memory that threads share. */
  readonly archive?: Uint8Array;
  readonly submissions: readonly { readonly student: Student; readonly work: Work }[];
}

export interface ClassOptions {
  /** All that is there is one student's. */
  readonly isOneStudent: boolean;
  /** The instructor's own files, which may lie among the submissions. */
  readonly except: readonly string[];
}

export async function findClass(path: string, options: ClassOptions): Promise<Class> {
  const found = await classAt(path, options).catch((error: unknown) => E.left(reasonFor(error)));
  if (E.isLeft(found)) throw new UsageError(`cannot read ${path}: ${found.left}`);
  if (found.right.submissions.length === 0) throw new UsageError(`${path} holds no submission`);
  return found.right;
}

async function classAt(path: string, options: ClassOptions): Promise<E.Either<string, Class>> {
  const real = await realpath(path);
  const found = await stat(real);
  if (found.isDirectory()) return E.right(await inFolder(real, options));
  if (!found.isFile()) return E.left("expected a folder, a zip archive or a file");
  if (!isArchive(path)) {
    const [{ student }] = roster([{ path: [basename(path)], isFolder: false }]);
    const work = { folder: dirname(real), names: [basename(real)] };
    return E.right({ submissions: [{ student, work }] });
  }
  if (found.size > archiveLimits.megabytes * 2 ** 20) {
    return E.left(`it is larger than ${archiveLimits.megabytes} MB`);
  }
  const bytes = await readFile(real);
  const archive = new Uint8Array(new SharedArrayBuffer(bytes.length));
  archive.set(bytes);
  return E.map((entries: Packed[]) => ({
    archive,
    submissions: inArchive(entries, basename(path), options),
  }))(entriesOf(archive));
}

async function inFolder(folder: string, { isOneStudent, except }: ClassOptions): Promise<Class> {
  const own = await Promise.all(except.map((it) => realpath(it).catch(() => it)));
  const entries = (await readdir(folder, { withFileTypes: true }))
    .filter(({ name }) => !isClutter(name) && !own.includes(join(folder, name)))
    .map((it) => ({ path: [it.name], isFolder: it.isDirectory() }));
  const groups = isOneStudent
    ? [{ student: { name: basename(folder) }, entries }]
    : roster(entries);
  return {
    submissions: groups.map((it) => ({
      student: it.student,
      work: { folder, names: it.entries.map(({ path }) => path[0]) },
    })),
  };
}

function inArchive(
  entries: readonly Packed[],
  name: string,
  { isOneStudent }: ClassOptions,
): Class["submissions"] {
  const groups = isOneStudent ? [{ student: { name }, entries }] : roster(unwrapped(entries, name));
  return groups.map((it) => ({
    student: it.student,
    work: {
      packed: it.entries
        .filter(({ isFolder }) => !isFolder)
        .map((file) => ({ ...file, name: file.path.join("/") })),
    },
  }));
}
