/** Says whose each entry of a class's folder or archive is. */
import { printable } from "../../checking/index.js";
import type { Entry } from "./hand-in.js";

export interface Participant {
  readonly name: string;
  /** The number that the worksheet has too. */
  readonly id: string;
}

export interface Student {
  /** No two are the same, even with letter case aside. */
  readonly name: string;
  readonly moodle?: Participant;
}

export interface Submission<T extends Entry> {
  readonly student: Student;
  readonly entries: readonly T[];
}

/** A folder `Full Name_ID_assignsubmission_file`, or a file whose name starts so. */
const MOODLE = /^(.*?)_(\d+)_assignsubmission_[a-z]+(?:_(.*))?$/s;

const byName = new Intl.Collator("en", { numeric: true });

/** One submission for each file or folder at the top, but one for all of a Moodle participant's. */
export function roster<T extends Entry>(entries: readonly T[]): Submission<T>[] {
  const groups = new Map<string, { names: string[]; moodle?: Participant; entries: T[] }>();
  for (const entry of entries) {
    const top = entry.path[0];
    const moodle = participantOf(top);
    const isFile = entry.path.length === 1 && !entry.isFolder;
    // Each name after the first is for when another student has the one before it.
    const names = moodle
      ? [moodle.name, `${moodle.name} (${moodle.id})`]
      : [isFile ? top.replace(/(?<=.)\.[A-Za-z]\w{0,4}$/s, "") : top, top];
    const key = moodle ? `/${moodle.id}` : top;
    const group = groups.get(key) ?? { names: names.map(tidy), moodle, entries: [] };
    groups.set(key, group);
    group.entries.push(entry);
  }

  const uses = new Map<string, number>();
  for (const { names } of groups.values()) {
    uses.set(names[0].toLowerCase(), (uses.get(names[0].toLowerCase()) ?? 0) + 1);
  }
  const taken = new Set<string>();
  return [...groups.values()]
    .map((it) => ({ ...it, name: it.names[uses.get(it.names[0].toLowerCase()) === 1 ? 0 : 1] }))
    .sort((a, b) => byName.compare(a.name, b.name))
    .map(({ name, moodle, entries: own }) => ({
      student: { name: claim(name, taken), moodle },
      entries: own,
    }));
}

function participantOf(name: string): Participant | undefined {
  const found = MOODLE.exec(name);
  return found ? { name: tidy(found[1]), id: found[2] } : undefined;
}

/** The name of a file, without what Moodle puts before it. */
export function asUploaded(name: string): string {
  return MOODLE.exec(name)?.at(3) || name;
}

function tidy(name: string): string {
  return printable(name).normalize().trim();
}

/** `name`, with a number after it if it is among `taken`, which it joins. */
export function claim(name: string, taken: Set<string>): string {
  let free = name;
  for (let n = 2; taken.has(free.toLowerCase()); n++) free = `${name} (${n})`;
  taken.add(free.toLowerCase());
  return free;
}

/** The entries of an archive that was made of the class's folder, as those of that folder. */
export function unwrapped<T extends Entry>(
  entries: readonly T[],
  archiveName: string,
): readonly T[] {
  const top = entries.at(0)?.path[0];
  if (top === undefined || participantOf(top) || entries.some(({ path }) => path[0] !== top)) {
    return entries;
  }
  const inner = entries
    .filter(({ path }) => path.length > 1)
    .map((it) => ({ ...it, path: it.path.slice(1) }));
  const isClass =
    new Set(inner.map(({ path }) => path[0])).size > 1 ||
    inner.some(({ path }) => path.length > 1 || participantOf(path[0])) ||
    (inner.length > 0 && `${top}.zip`.toLowerCase() === archiveName.toLowerCase());
  return isClass ? unwrapped(inner, "") : entries;
}
