/** From a drawn rule to a clause. */
import type { Clause, Judgment, Meta } from "../kernel/index.js";
import { failAt, metasOf, placesOf, readOff, withChoices, withComputed } from "./modes.js";
import { type PatternReader, isCondition } from "./patterns.js";
import type { Figure } from "./reading/figures.js";
import { Marks } from "./reading/marks.js";
import { type Text, forAll } from "./reading/text.js";

export interface NamedClause {
  readonly name: Text;
  readonly aliases: readonly string[];
  readonly clause: Clause;
}

/** The formulas of `if A and B`. */
export function conditionsIn(text: Text): Text[] {
  if (text.isBlank) return [];
  return text
    .parts(/^(?:if|where)\s+(.*)$/, "`if` and side conditions, or a mark")[0]
    .split(/\sand\s/);
}

export function readRule(reader: PatternReader, figure: Figure): NamedClause {
  const { kit } = reader;
  const scope = reader.scope();
  const marks = new Marks(figure.rest, ["free", "alias"]);
  const texts = [figure.conclusion, ...figure.premises, ...conditionsIn(marks.body)];
  const [conclusion, ...formulas] = forAll(texts, (text) =>
    text === figure.conclusion ? scope.judgment(text) : scope.formula(text),
  );
  if (isCondition(conclusion)) return figure.conclusion.fail("expected a judgment");
  const premises = formulas.filter((it): it is Judgment => !isCondition(it));
  const conditions = formulas.filter(isCondition);
  const all = [conclusion, ...formulas].flatMap(metasOf);

  const shown = [conclusion, ...premises].flatMap((it) => readOff(kit, it));
  const checkable = withComputed(kit, shown, conditions, "kernel");
  const unread = all.find((it) => !checkable.has(it));
  if (unread !== undefined) {
    failAt(
      unread,
      texts,
      `gets no value: no judgment of ${figure.name.value} shows it, and no side condition computes it`,
    );
  }

  const free = marks.words("free").map((name) => scope.used(name, [conclusion, ...premises]));
  const asked = [...placesOf(conclusion, "inputs"), ...premises].flatMap(metasOf);
  const determined = withComputed(kit, [...asked, ...free], conditions, "search");
  const where = withChoices(kit, determined, conditions);
  const reached = withComputed(kit, [...determined], where, "search");
  const advice = (it: Meta): string =>
    `if any value will do, write \`%free ${it.name}\` after the rule's name`;
  for (const output of placesOf(conclusion, "outputs").flatMap(metasOf)) {
    if (reached.has(output)) continue;
    failAt(
      output,
      texts,
      `is an output of ${figure.name.value} that nothing determines`,
      advice(output),
    );
  }
  for (const input of premises.flatMap((it) => placesOf(it, "inputs")).flatMap(metasOf)) {
    const occurrences = premises
      .flatMap((it) => placesOf(it, "outputs"))
      .flatMap(metasOf)
      .concat(all);
    if (free.includes(input) || occurrences.filter((it) => it === input).length > 1) continue;
    failAt(
      input,
      texts,
      `is an input of a premise, but is nowhere else in ${figure.name.value}`,
      advice(input),
    );
  }

  const aliases = marks.words("alias").map(({ value }) => value);
  return {
    name: figure.name,
    aliases,
    clause: { metas: scope.metas, premises, where, conclusion },
  };
}
