import { type Term, equal } from "../kernel/index.js";

/** A map whose keys are ground terms, up to the renaming of bound names. */
export class TermMap<V> {
  private readonly buckets = new Map<number, { key: Term; value: V }[]>();

  get(key: Term): V | undefined {
    return this.buckets.get(key.hash)?.find((entry) => equal(entry.key, key))?.value;
  }

  /** `key` must not be in the map yet. */
  add(key: Term, value: V): V {
    const bucket = this.buckets.get(key.hash);
    if (bucket === undefined) this.buckets.set(key.hash, [{ key, value }]);
    else bucket.push({ key, value });
    return value;
  }
}
