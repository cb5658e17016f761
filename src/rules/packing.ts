/** `.rules` files as plain data, to be read where there is no file system. */
import * as E from "fp-ts/lib/Either.js";
import { Source } from "../notation/index.js";
import type { Files } from "./shelf.js";

export interface PackedFile {
  /** It says nothing of the folder that the file came from. */
  readonly name: string;
  readonly text: string;
  /** The language that it is, if it comes with vdash. */
  readonly shippedAs?: string;
  /** The paths that it extends, each with the name of that file. */
  readonly links: (readonly [path: string, name: string])[];
}

/** Reads as `files` does, and keeps what it has read. */
export class Packer implements Files {
  private readonly bySource = new Map<string, PackedFile>();

  constructor(private readonly files: Files) {}

  /** In the order of their first reading. */
  get packed(): PackedFile[] {
    return [...this.bySource.values()];
  }

  readonly shipped: Files["shipped"] = () => this.files.shipped();

  readonly read: Files["read"] = (path, from) => {
    const source = this.files.read(path, from);
    if (E.isLeft(source)) return source;
    const { name } = this.pack(source.right);
    const links = this.bySource.get(from ?? "")?.links;
    const isShipped = [...this.shipped().values()].includes(path);
    if (!isShipped && !links?.some(([known]) => known === path)) links?.push([path, name]);
    return source;
  };

  private pack({ name: path, text }: Source): PackedFile {
    const shippedAs = [...this.shipped()].find(([, it]) => it === path)?.[0];
    const base = path.replace(/^.*[/\\]/, "");
    const isTaken = this.packed.some(({ name }) => name === base);
    const name = isTaken ? `${this.bySource.size}/${base}` : base;
    const file = this.bySource.get(path) ?? { name, text, shippedAs, links: [] };
    this.bySource.set(path, file);
    return file;
  }
}

export function unpacked(packed: readonly PackedFile[]): Files {
  const byName = new Map(packed.map((file) => [file.name, file]));
  const shipped = new Map(
    packed.flatMap(({ shippedAs, name }) => (shippedAs ? [[shippedAs, `/${name}`] as const] : [])),
  );
  return {
    shipped: () => shipped,
    read(path, from) {
      const linked = byName.get(from ?? "")?.links.find(([it]) => it === path)?.[1];
      const file = byName.get(linked ?? path.replace(/^\//, ""));
      return file ? E.right(new Source(file.name, file.text)) : E.left("it is not in this page");
    },
  };
}
