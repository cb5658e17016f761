/** The commands that give each part of a report again, ready for a shell. */
import type { Language } from "../../languages/language.js";
import type { Effort, Theorem } from "../../testing/index.js";

export function reportCommand(
  languages: readonly Language[],
  effort: Effort,
  hasMutants: boolean,
): string {
  const flags = `${flagsOf(effort)}${hasMutants ? "" : " --no-mutants"}`;
  return `vdash report ${languages.map(addressOf).join(" ")} ${flags}`;
}

export function testCommand({ language, id }: Theorem, effort: Effort): string {
  const file = language.address?.endsWith(".rules") ? `${addressOf(language)} ` : "";
  return `vdash test ${file}${word(id)} ${flagsOf(effort)}`;
}

function flagsOf({ seed, runs, seconds, exhaustive }: Effort): string {
  return Object.entries({ seed, runs, time: seconds, exhaustive })
    .flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag} ${value}`]))
    .join(" ");
}

export function deriveCommand(language: Language, query: string, format: string): string {
  return `vdash derive ${addressOf(language)} ${word(query)} --format ${format}`;
}

function addressOf({ name, address }: Language): string {
  return word(address ?? name);
}

function word(text: string): string {
  if (/^[\p{L}\d_./-]+$/u.test(text)) return text;
  return `"${text.replace(/["$`]|\\(?=["$`\\\n]|$)/g, "\\$&")}"`;
}
