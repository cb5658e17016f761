/** Gets the texts out of one student's files, within the limits. */
import * as E from "fp-ts/lib/Either.js";
import { Source, decode } from "../../notation/index.js";
import { entriesOf, isArchive, unpacking } from "./archive.js";
import { type HandedIn, type Store, submissionLimits } from "./hand-in.js";

export interface Unread {
  readonly name: string;
  readonly reason: string;
}

export interface Texts {
  readonly sources: readonly Source[];
  readonly unread: readonly Unread[];
}

/** An archive among the files is opened, but not one within that. */
export function textsOf(handedIn: readonly HandedIn[], from: Store): Texts {
  const sources: Source[] = [];
  const unread: Unread[] = [];
  const { megabytes, files: mostFiles } = submissionLimits;
  const room: { bytes: number; files: number } = { bytes: megabytes * 2 ** 20, files: mostFiles };

  function admit({ name, size, kind }: HandedIn): boolean {
    let reason: string | undefined;
    if (kind === "link") reason = "it is a symbolic link, which is not followed";
    else if (kind === "special") reason = "it is not an ordinary file";
    else if (size > room.bytes) reason = `it is too large: the limit is ${megabytes} MB in all`;
    else if (room.files === 0) reason = `there are too many files: the limit is ${mostFiles}`;
    if (reason !== undefined) unread.push({ name, reason });
    else Object.assign(room, { bytes: room.bytes - size, files: room.files - 1 });
    return reason === undefined;
  }

  function take(files: readonly HandedIn[], store: Store, opensArchives: boolean): void {
    // The smallest come first, so that a large file crowds out no other.
    const admitted = files.toSorted((a, b) => a.size - b.size).filter(admit);
    for (const [i, bytes] of store(admitted).entries()) {
      const { name } = admitted[i];
      if (E.isLeft(bytes)) unread.push({ name, reason: bytes.left });
      else if (opensArchives && isArchive(name)) open(name, bytes.right);
      else {
        const source = new Source(name, decode(bytes.right));
        if (source.text.trim() === "") unread.push({ name, reason: "it is empty" });
        else sources.push(source);
      }
    }
  }

  function open(name: string, archive: Uint8Array): void {
    const entries = entriesOf(archive);
    if (E.isLeft(entries)) {
      unread.push({ name, reason: entries.left });
      return;
    }
    const files = entries.right
      .filter(({ isFolder }) => !isFolder)
      .map((it) => ({ ...it, name: `${name}/${it.name}` }));
    take(files, unpacking(archive), false);
  }

  take(handedIn, from, true);
  return { sources, unread };
}
