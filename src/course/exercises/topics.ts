/** What exercises are to be about: which forms of judgment, and which rules. */
import * as E from "fp-ts/lib/Either.js";
import { type Relation, relationOf } from "../../kernel/index.js";
import { unknown } from "../../languages/catalogue.js";
import type { Language } from "../../languages/language.js";
import { findRule, parseJudgment, quote, ruleKey } from "../../notation/index.js";

export interface Topic {
  readonly relations: readonly Relation[];
  /** Each occurs in the solution. */
  readonly rules: readonly string[];
}

/** One topic, or several if no derivation could have all the rules, as of typing and of evaluation. */
export function topicsFor(
  language: Language,
  judgment: string | undefined,
  written: readonly string[],
): E.Either<string, Topic[]> {
  const all = language.relations.filter((it) => rulesOf(language, it).length > 0);
  const titled = all.filter(
    ({ title }) =>
      judgment === undefined ||
      ruleKey(title).replaceAll(" ", "") === ruleKey(judgment).replaceAll(" ", ""),
  );
  if (titled.length === 0) {
    const titles = all.map(({ title }) => title.toLowerCase());
    return E.left(
      judgment === undefined
        ? `${language.name} has no rules`
        : unknown("judgment", judgment, titles),
    );
  }

  const names = [...new Set(all.flatMap((it) => rulesOf(language, it)))];
  const { aliases = new Map<string, string>() } = language.notation.table;
  const topics: Topic[] = [];
  for (const name of written) {
    const rule = findRule(names, name) ?? aliases.get(findRule([...aliases.keys()], name) ?? "");
    if (rule === undefined) return E.left(unknown("rule", name, names));
    const able = titled.filter((it) =>
      below(language, it).some((each) => rulesOf(language, each).includes(rule)),
    );
    if (able.length === 0) {
      return E.left(`no derivation of ${quote(titled[0].title)} can use ${rule}`);
    }
    const i = topics.findIndex(({ relations }) => relations.some((it) => able.includes(it)));
    if (i < 0) topics.push({ relations: able, rules: [rule] });
    else {
      const { relations, rules } = topics[i];
      topics[i] = {
        relations: relations.filter((it) => able.includes(it)),
        rules: [...rules, rule],
      };
    }
  }
  if (topics.length > 0) return E.right(topics);
  return E.right([
    { relations: judgment === undefined ? mainOf(language, all) : titled, rules: [] },
  ]);
}

function rulesOf({ rules }: Language, { tag }: Relation): string[] {
  return Object.keys(rules[tag]);
}

/** `relation`, and those that its derivations may hold. */
function below(language: Language, relation: Relation): Relation[] {
  const found = new Set([relation]);
  for (const { tag } of found) {
    const premises = Object.values(language.rules[tag]).flatMap(({ shown }) =>
      shown.flatMap((it) => it.premises),
    );
    for (const premise of premises) found.add(relationOf(language, premise) ?? relation);
  }
  return [...found];
}

/** Those that the language has examples of. Without any, those that serve no other. */
function mainOf(language: Language, all: readonly Relation[]): Relation[] {
  const shown = language.examples.map((it) => parseJudgment(language.notation, it));
  const exemplified = all.filter((it) =>
    shown.some((each) => E.isRight(each) && each.right.operator === it),
  );
  const serves = (a: Relation, b: Relation): boolean =>
    below(language, b).includes(a) && !below(language, a).includes(b);
  return exemplified.length > 0 ? exemplified : all.filter((a) => !all.some((b) => serves(a, b)));
}
