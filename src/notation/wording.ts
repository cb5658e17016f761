/** Small pieces of English for messages. */

const LONGEST_QUOTE = 72;

/** `text` in backticks, with the middle of a long one left out. */
export function quote(text: string): string {
  if (text.length <= LONGEST_QUOTE) return `\`${text}\``;
  const half = LONGEST_QUOTE / 2 - 2;
  return `\`${text.slice(0, half)} … ${text.slice(-half)}\``;
}

/** "a, b or c" */
export function either(items: readonly string[]): string {
  return series(items, "or");
}

/** "a, b and c" */
export function all(items: readonly string[]): string {
  return series(items, "and");
}

function series(items: readonly string[], conjunction: string): string {
  if (items.length <= 1) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items[items.length - 1]}`;
}

/** "1 premise", "2 premises" */
export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${n} ${n === 1 ? noun : plural}`;
}
