/** The commands that give each part of a report again, ready for a shell. */
import type { Language } from "../../languages/language.js";
import type { Theorem } from "../../testing/index.js";
import { type Settings, runsFor } from "./findings.js";

export function reportCommand(languages: readonly Language[], { seed, runs }: Settings): string {
  return `vdash report ${languages.map(addressOf).join(" ")} --seed ${seed} --runs ${runs}`;
}

export function testCommand(theorem: Theorem, settings: Settings): string {
  const { language, id } = theorem;
  const file = language.address?.endsWith(".rules") ? `${addressOf(language)} ` : "";
  const runs = runsFor(theorem, settings.runs);
  const flags = `--seed ${settings.seed}${runs === undefined ? "" : ` --runs ${runs}`}`;
  return `vdash test ${file}${word(id)} ${flags}`;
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
