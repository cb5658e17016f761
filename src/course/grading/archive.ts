/** Zip archives. They are read in memory, so the names in one never reach the file system. */
// The entry for Node declares a `createRequire`, which clashes with that of the bundled command.
import { type UnzipFileInfo, unzipSync } from "fflate/browser";
import * as E from "fp-ts/lib/Either.js";
import { decode } from "../../notation/index.js";
import { type Entry, type HandedIn, type Store, isClutter } from "./hand-in.js";

export const archiveLimits = { megabytes: 512, entries: 20_000 } as const;

export interface Packed extends Entry, HandedIn {}

/** The type of a file, as Unix keeps it in the upper half of an entry's attributes. */
const [FILE_TYPE, LINK] = [0o170000, 0o120000];

export function isArchive(name: string): boolean {
  return name.toLowerCase().endsWith(".zip");
}

/** Nothing is unpacked for this. */
export function entriesOf(archive: Uint8Array): E.Either<string, Packed[]> {
  const entries: Packed[] = [];
  try {
    unzipSync(archive, {
      filenameDecoder: decode,
      filter(entry) {
        const { name, attrs } = entry;
        if (entries.length === archiveLimits.entries) throw new RangeError();
        const path = name.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part));
        entries.push({
          key: name,
          path,
          name: path.join("/"),
          isFolder: /[/\\]$/.test(name),
          size: sizeOf(entry),
          kind: ((attrs >>> 16) & FILE_TYPE) === LINK ? "link" : "file",
        });
        return false;
      },
    });
  } catch {
    return entries.length === archiveLimits.entries
      ? E.left(`it holds more than ${archiveLimits.entries} files`)
      : E.left("it is not a whole zip archive");
  }
  return E.right(entries.filter(({ path }) => path.length > 0 && !path.some(isClutter)));
}

/** No file grows past the size that its entry declares. */
export function unpacking(archive: Uint8Array): Store {
  const unpack = (files: readonly HandedIn[]): Uint8Array[] => {
    const wanted = new Map(files.map(({ key, size }) => [key, size]));
    // A name may recur, with a size that was refused.
    const filter = (entry: UnzipFileInfo): boolean =>
      wanted.get(entry.name) === sizeOf(entry) && wanted.delete(entry.name);
    const unpacked = unzipSync(archive, { filenameDecoder: decode, filter });
    return files.map(({ key }) => unpacked[key]);
  };
  const read: Store = (files) => {
    try {
      return unpack(files).map((bytes) => E.right(bytes));
    } catch {
      if (files.length > 1) return files.flatMap((file) => read([file]));
      return [E.left("it cannot be unpacked: it is damaged or encrypted")];
    }
  };
  return read;
}

function sizeOf({ size, originalSize }: UnzipFileInfo): number {
  return Math.max(size, originalSize);
}
