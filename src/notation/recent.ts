const WAYS = 4;
const MOST_BITS = 15;

/** A table of fixed size, in which a new entry pushes out an old one with a like key. */
export class Recent<T> {
  private readonly keys: Int32Array;
  private readonly entries: (T | undefined)[];

  /** `expected` is roughly how many entries there will be. */
  constructor(expected: number) {
    const size = 2 ** Math.min(MOST_BITS, Math.ceil(Math.log2(expected + 2 * WAYS)));
    this.keys = new Int32Array(size);
    this.entries = new Array<T | undefined>(size).fill(undefined);
  }

  /** An entry that was added under `key`, a 32-bit integer, and of which `fits(entry, wanted)`. */
  find<W>(key: number, wanted: W, fits: (entry: T, wanted: W) => boolean): T | undefined {
    const first = key & (this.keys.length - WAYS);
    for (let i = first; i < first + WAYS; i++) {
      const entry = this.keys[i] === key ? this.entries[i] : undefined;
      if (entry !== undefined && fits(entry, wanted)) return entry;
    }
    return undefined;
  }

  add(key: number, entry: T): T {
    const { keys, entries } = this;
    const first = key & (keys.length - WAYS);
    for (let i = first + WAYS - 1; i > first; i--) {
      keys[i] = keys[i - 1];
      entries[i] = entries[i - 1];
    }
    keys[first] = key;
    return (entries[first] = entry);
  }
}

/** A key for `text`, starting from `seed`. */
export function keyOfText(text: string, seed: number): number {
  let key = seed;
  for (let i = 0; i < text.length; i++) key = Math.imul(key ^ text.charCodeAt(i), 0x01000193);
  return key ^ (key >> 15);
}
