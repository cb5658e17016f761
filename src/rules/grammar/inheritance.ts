/** What a file takes over from a built-in language. */
import {
  type Alternative,
  type Clause,
  type Condition,
  type Meta,
  type Operator,
  type Relation,
  type Rule,
  type Sort,
  type Term,
  call,
  meta,
  node,
  relation,
} from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { CLOSED, Notation, type NotationTable, type Precedence } from "../../notation/index.js";
import { type Strategy, isClosureTactic } from "../../search/index.js";

/** The levels of a built-in language are multiplied by this, to leave room between them. */
const SPREAD = 10;

export function withRoomBetweenLevels(table: NotationTable): NotationTable {
  const spread = (level: number): number => (level === CLOSED ? level : level * SPREAD);
  const spreadOut = ({ level, lastOperandUpTo, levels = {} }: Precedence): Precedence => ({
    level: level && spread(level),
    lastOperandUpTo: lastOperandUpTo && spread(lastOperandUpTo),
    levels: Object.fromEntries(Object.entries(levels).map(([i, it]) => [i, spread(it)])),
  });
  return { ...table, forms: table.forms.map((form) => ({ ...form, ...spreadOut(form) })) };
}

/** Whether the language has code that looks at whole judgments, and knows only its own forms. */
export function hasFixedSyntax({ wellFormed, atRoot, notation }: Language): boolean {
  return [wellFormed, atRoot, notation.table.elaborate].some((it) => it !== undefined);
}

/** The same language over sorts of its own, whose alternatives may then be changed. */
export class Copy {
  readonly language: Language;
  readonly alternatives = new Map<Sort, Alternative[]>();
  private readonly sorts = new Map<Sort, Sort>();
  private readonly relations = new Map<Operator, Relation>();

  constructor(original: Language) {
    for (const old of original.relations) {
      const { tag, title, outputs } = old;
      this.relations.set(old, relation(tag, { title, outputs, sorts: old.sorts.map(this.sort) }));
    }
    const relations = [...this.relations.values()];
    // A tactic is code for the old forms, unless all it does is follow the rules.
    const portable = ({ tactic, when, ...rest }: Strategy = {}): Strategy =>
      isClosureTactic(tactic) ? { tactic, when, ...rest } : rest;
    this.language = {
      ...original,
      relations,
      notation: new Notation(this.table(original.notation.table), relations),
      rules: mapValues(original.rules, (rules) => mapValues(rules, this.rule)),
      strategies: mapValues(original.strategies ?? {}, portable),
      evaluation: undefined,
    };
  }

  private readonly sort = (old: Sort): Sort => {
    const known = this.sorts.get(old);
    if (known !== undefined || old.kind === "names" || old.kind === "integers") return known ?? old;
    if (old.kind === "collection") {
      const copy = { ...old };
      this.sorts.set(old, copy);
      return Object.assign(copy, { item: this.sort(old.item) });
    }
    const alternatives: Alternative[] = [];
    const copy = { kind: old.kind, symbol: old.symbol, noun: old.noun, alternatives };
    this.sorts.set(old, copy);
    this.alternatives.set(copy, alternatives);
    for (const it of old.alternatives) {
      alternatives.push(
        it.kind === "production" ? { ...it, sorts: it.sorts.map(this.sort) } : this.sort(it),
      );
    }
    return copy;
  };

  private table(table: NotationTable): NotationTable {
    const forms = table.forms.map((form) => {
      if (form.kind === "sugar") {
        return { ...form, sort: this.sort(form.sort), sorts: form.sorts.map(this.sort) };
      }
      if (form.kind === "list") return form;
      return { ...form, of: [...this.relations].find(([old]) => old === form.of)?.[1] ?? form.of };
    });
    return { ...table, sorts: table.sorts.map(this.sort), forms };
  }

  private readonly rule = (old: Rule): Rule => {
    const copies = new WeakMap<Clause, Clause>();
    const copyOf = (clause: Clause): Clause => {
      const copy = copies.get(clause) ?? this.clause(clause);
      copies.set(clause, copy);
      return copy;
    };
    return { shown: old.shown.map(copyOf), clausesFor: (goal) => old.clausesFor(goal).map(copyOf) };
  };

  private clause({ metas: old, premises, where, conclusion }: Clause): Clause {
    const metas: Meta[] = old.map(({ name, sort, index }) => meta(name, this.sort(sort), index));
    const judgment = ({ operator, args }: Clause["conclusion"]): Clause["conclusion"] =>
      node(this.relations.get(operator) ?? operator, args.map(term));
    const term = (it: Term): Term => {
      if (it.kind === "meta") return metas[it.index];
      if (it.kind === "call") return call(it.fn, it.args.map(term));
      return it.kind === "node" && !it.ground ? judgment(it) : it;
    };
    const condition = (it: Condition): Condition => ({
      ...it,
      call: call(it.call.fn, it.call.args.map(term)),
      result: term(it.result),
    });
    return {
      metas,
      premises: premises.map(judgment),
      where: where.map(condition),
      conclusion: judgment(conclusion),
    };
  }
}

function mapValues<A, B>(
  record: Readonly<Record<string, A>>,
  f: (value: A) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]));
}
