import { greekLetters } from "./symbols.js";

/** A file that spells its rules freely asks for the same few keys at every step. */
const keys = new Map<string, string>();
const MOST_KEYS = 1000;

/** What is compared of a rule's name: not its letter case, `-` or `_`, and `β` or `\beta` as `beta`. */
export function ruleKey(name: string): string {
  const known = keys.get(name);
  if (known !== undefined) return known;
  const key = name
    .normalize("NFKC")
    .replace(/[-_\\]/g, "")
    .replace(/\p{Script=Greek}/gu, (letter) => greekLetters.get(letter) ?? letter)
    .toLowerCase();
  if (keys.size >= MOST_KEYS) keys.clear();
  keys.set(name, key);
  return key;
}

/** The one of `names` that `written` spells. */
export function findRule(names: readonly string[], written: string): string | undefined {
  if (names.includes(written)) return written;
  const key = ruleKey(written);
  return names.find((name) => ruleKey(name) === key);
}
