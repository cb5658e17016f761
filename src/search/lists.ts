/** Short lists that are never changed. Most are empty or have one item, and then nothing is copied. */
export const NONE: readonly never[] = [];

export function joined<T>(a: readonly T[], b: readonly T[]): readonly T[] {
  if (a.length === 0) return b;
  return b.length === 0 ? a : a.concat(b);
}

export function appended<T>(items: readonly T[], last: T): readonly T[] {
  return items.length === 0 ? [last] : items.concat([last]);
}
