/** Mutants made from the rules alone: each drops a rule, a premise or a condition, or exchanges two letters. */
import {
  type Clause,
  type Condition,
  type Meta,
  type Rule,
  type Term,
  call,
  mapArgs,
  metasIn,
  vary,
} from "../kernel/index.js";
import { Printer, quote } from "../notation/index.js";
import { isClosureTactic } from "../search/index.js";
import type { Language, Mutant } from "./language.js";

interface Edit {
  readonly name: string;
  readonly mistake: string;
  readonly apply: (clause: Clause) => Clause;
}

const made = new WeakMap<Language, readonly Mutant[]>();

export function autoMutants(language: Language): readonly Mutant[] {
  const known =
    made.get(language) ?? language.relations.flatMap(({ tag }) => mutantsOf(language, tag));
  made.set(language, known);
  return known;
}

/** One that `language` lists, or an automatic one. */
export function mutantOf(language: Language, id: string): Mutant | undefined {
  const listed = language.mutants.find((it) => it.id === id);
  if (listed !== undefined || !id.startsWith(`${language.name}.auto-`)) return listed;
  return autoMutants(language).find((it) => it.id === id);
}

function mutantsOf(language: Language, tag: string): Mutant[] {
  const printer = new Printer(language.notation);
  // The tactic for a closure takes `Refl` and `Step` as given, so a change to them would not show.
  const strategies = isClosureTactic(language.strategies?.[tag]?.tactic)
    ? { ...language.strategies, [tag]: undefined }
    : language.strategies;
  const tables = Object.values(language.rules);
  return Object.entries(language.rules[tag]).flatMap(([name, rule]) => {
    const recurs = tables.filter((it) => Object.hasOwn(it, name)).length > 1;
    const title = recurs ? `${tag}/${name}` : name;
    const mutant = (what: string, mistake: string, changed: Rule | null): Mutant => {
      const rules = { [tag]: { [name]: changed } };
      return {
        id: `${language.name}.auto-${plain(`${title}-${what}`)}`,
        of: language.name,
        mistake: `${title} ${mistake}`,
        rules,
        get whole(): Language {
          return { ...vary(language, { rules }), strategies, isForeign: true };
        },
      };
    };
    return [
      mutant("dropped", "is dropped", null),
      ...editsOf(rule, printer).map((it) => mutant(it.name, it.mistake, edited(rule, it))),
    ];
  });
}

/** An edit knows the parts of a clause by their shape, so it fits a family at any width. */
function editsOf({ shown }: Rule, printer: Printer): Edit[] {
  const premises = firstOfEach(
    shown.flatMap((it) => it.premises),
    shapeOf,
  );
  const conditions = firstOfEach(
    shown.flatMap((it) => it.where),
    conditionShape,
  );
  const metas = firstOfEach(
    shown.flatMap((it) => it.metas),
    shapeOf,
  );
  const pairs = metas.flatMap((a, i) =>
    metas
      .slice(i + 1)
      .filter((b) => a.sort === b.sort && isMember(a) === isMember(b))
      .map((b) => [a, b] as const),
  );
  const mentions = (term: Term, { name }: Meta): boolean =>
    metasIn(term).some((it) => it.name === name);

  return [
    ...premises.map((premise, i): Edit => ({
      name: `no-premise-${i + 1}`,
      mistake: `lacks its premise ${quote(printer.print(premise))}`,
      apply(it) {
        const kept = it.premises.filter((p) => shapeOf(p) !== shapeOf(premise));
        // A tuple of one member has another shape than a tuple of many, but the same place.
        const byPlace = shown.length === 1 && kept.length === premises.length;
        return { ...it, premises: byPlace ? it.premises.toSpliced(i, 1) : kept };
      },
    })),
    ...conditions.map((condition, i): Edit => ({
      name: `no-condition-${i + 1}`,
      mistake: `lacks its condition ${quote(printer.condition(condition))}`,
      apply: (it) => ({
        ...it,
        where: it.where.filter((c) => conditionShape(c) !== conditionShape(condition)),
      }),
    })),
    ...pairs
      .filter((pair) => pair.some((meta) => shown.some((it) => mentions(it.conclusion, meta))))
      .map(([a, b], i): Edit => ({
        name: `exchange-${i + 1}`,
        mistake: `has ${quote(a.name)} and ${quote(b.name)} exchanged in its conclusion`,
        apply: (it) => ({
          ...it,
          conclusion: mapArgs(it.conclusion, (arg) => exchanged(arg, it, a, b)),
        }),
      })),
  ];
}

function edited(rule: Rule, { apply }: Edit): Rule {
  const shown = rule.shown.map(apply);
  const known = new WeakMap<readonly Clause[], readonly Clause[]>([[rule.shown, shown]]);
  return {
    shown,
    clausesFor(goal) {
      const old = rule.clausesFor(goal);
      const clauses = known.get(old) ?? old.map(apply);
      known.set(old, clauses);
      return clauses;
    },
  };
}

function exchanged(term: Term, clause: Clause, a: Meta, b: Meta): Term {
  const within = (arg: Term): Term => exchanged(arg, clause, a, b);
  if (term.kind === "node") return mapArgs(term, within);
  if (term.kind === "call") return call(term.fn, term.args.map(within));
  if (term.kind !== "meta") return term;
  const other = [a, b].find((_, i) => shapeOf(term) === shapeOf([b, a][i]));
  const name = other && term.name.replace(letterOf(term), letterOf(other));
  return clause.metas.find((it) => it.name === name) ?? term;
}

/** The subscript of a member of a family, as in `τ_i` and `τ_2`. */
const SUBSCRIPT = /_(\d+|[ij])$/;

function letterOf({ name }: Meta): string {
  return name.replace(SUBSCRIPT, "");
}

function isMember({ name }: Meta): boolean {
  return SUBSCRIPT.test(name);
}

function shapeOf(term: Term): string {
  if (term.kind === "meta") return term.name.replace(SUBSCRIPT, "_");
  if (term.kind === "name") return term.text;
  if (term.kind === "int") return String(term.value);
  const parts = term.args.map(shapeOf);
  const once = parts.filter((it, i) => !it.includes("_") || parts.indexOf(it) === i);
  return `${term.kind === "call" ? term.fn.tag : term.tag}(${once.join()})`;
}

function conditionShape({ call, result }: Condition): string {
  return `${shapeOf(call)}=${shapeOf(result)}`;
}

function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return items.filter((item, i) => items.findIndex((it) => keyOf(it) === keyOf(item)) === i);
}

/** Fit for a command line and the name of a file. */
function plain(text: string): string {
  return text
    .replaceAll("'", "-prime")
    .replace(/[^\p{L}\p{N}_*+]+/gu, "-")
    .toLowerCase();
}
