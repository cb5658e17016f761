/** Files and streams. Only the command line touches them. */
import { isAscii } from "node:buffer";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import * as E from "fp-ts/lib/Either.js";
import { decode, foreignFormat, readingLimits } from "../notation/index.js";
import { UsageError } from "./status.js";

const LARGEST_FILE_MB = readingLimits.megabytes;
const CHUNK = 1 << 16;

/** The text of a file, or of standard input for `-`; or why there is none. */
export async function readText(path: string): Promise<E.Either<string, string>> {
  try {
    const bytes = await readBytes(path, LARGEST_FILE_MB * 2 ** 20);
    if (bytes === undefined) return E.left(`it is larger than ${LARGEST_FILE_MB} MB`);
    // Node keeps a long Latin-1 text outside the heap, and makes it several times faster.
    const text = isAscii(bytes) && !bytes.includes(0) ? bytes.toString("latin1") : decode(bytes);
    const foreign = foreignFormat(text);
    return foreign ? E.left(foreign.message) : E.right(text);
  } catch (error) {
    return E.left(reasonFor(error));
  }
}

/** Gives nothing if there are more than `most`. */
async function readBytes(path: string, most: number): Promise<Buffer | undefined> {
  const found = path === "-" ? undefined : await stat(path);
  if (found?.isFile()) return found.size > most ? undefined : readFile(path);
  const stream: AsyncIterable<Buffer> = path === "-" ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > most) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Writes to standard output at the reader's pace, and stops if the reader has left. */
export async function print(lines: Iterable<string>): Promise<void> {
  for (const chunk of chunked(lines)) {
    if (!process.stdout.writable) return;
    if (process.stdout.write(chunk)) continue;
    const isOpen = await once(process.stdout, "drain").then(
      () => true,
      () => false,
    );
    if (!isOpen) return;
  }
}

export function printJson(value: unknown): Promise<void> {
  return print([JSON.stringify(value, null, 2)]);
}

export function warn(lines: readonly string[]): void {
  process.stderr.write(lines.map((line) => `${line}\n`).join(""));
}

/** Writes to `path`, or to standard output for `-`. A file is replaced whole or not at all. */
export async function save(path: string, lines: Iterable<string>): Promise<void> {
  if (path === "-") return print(lines);
  const text = [...chunked(lines)].join("");
  const target = await realpath(path).catch(() => path);
  const isSpecial = await stat(target).then(
    (it) => !it.isFile(),
    () => false,
  );
  const draft = `${target}.${process.pid}.tmp`;
  try {
    await writeFile(isSpecial ? path : draft, text);
    if (!isSpecial) await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new UsageError(`cannot write ${path}: ${reasonFor(error)}`);
  }
}

function* chunked(lines: Iterable<string>): Iterable<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function reasonFor(error: unknown): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  return REASONS[code] ?? (error instanceof Error ? error.message : String(error));
}

export async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new UsageError(`cannot make the folder ${folder}: ${reasonFor(error)}`);
  });
}
