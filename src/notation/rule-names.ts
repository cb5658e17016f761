import { greekLetters } from "./symbols.js";

/** What is compared of a rule's name: not its letter case, `-` or `_`, and `β` as `beta`. */
export function ruleKey(name: string): string {
  return name
    .replace(/[-_]/g, "")
    .replace(/\p{Script=Greek}/gu, (letter) => greekLetters.get(letter) ?? letter)
    .toLowerCase();
}

/** The one of `names` that `written` spells. */
export function findRule(names: readonly string[], written: string): string | undefined {
  if (names.includes(written)) return written;
  const key = ruleKey(written);
  return names.find((name) => ruleKey(name) === key);
}
