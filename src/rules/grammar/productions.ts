/** The forms of the sorts of terms, with their precedence and binders. */
import {
  type Binder,
  type NameSort,
  type Operator,
  type Sort,
  type Term,
  leaves,
  node,
  operator,
} from "../../kernel/index.js";
import { CLOSED, type Precedence, form, quote } from "../../notation/index.js";
import { Marks, wordsIn } from "../reading/marks.js";
import { type Text, forAll } from "../reading/text.js";
import { abbreviate } from "./abbreviations.js";
import type { Grammar } from "./grammar.js";
import {
  PRECEDENCE_MARKS,
  type Shape,
  holeNamed,
  keyOf,
  levelsOf,
  precedenceOf,
  templateOf,
} from "./shapes.js";
import type { Declared } from "./sorts.js";

interface Written {
  readonly sort: Sort;
  readonly marks: Marks;
  readonly shape: Shape;
  readonly precedence: Precedence | undefined;
}

/** A symbol such as `+` in `op ::= + %left 1`, which lends its precedence to `e op e`. */
interface Sign {
  readonly sort: Sort;
  readonly term: Term;
  readonly symbol: string;
  readonly precedence: Precedence;
}

const MARKS = [...PRECEDENCE_MARKS, "bind", "distinct", "latex", "means", "printed"];

export function addProductions(grammar: Grammar, declared: readonly Declared[]): void {
  const texts = declared.flatMap(({ sort, alternatives }) =>
    alternatives.map((text) => ({ sort, text })),
  );
  const all = forAll(texts, ({ sort, text }): Written => {
    const marks = new Marks(text, MARKS);
    const shape = grammar.shapeOf(marks.body);
    return { sort, marks, shape, precedence: precedenceOf(shape, marks) };
  });
  const productions = new Productions(grammar, all);
  forAll(all.filter(isSign), (it) => productions.add(it));
  forAll(
    all.filter((it) => !isSign(it)),
    (it) => productions.add(it),
  );
}

function isSign({ shape, precedence }: Written): boolean {
  return shape.parts.length === 1 && shape.holes.length === 0 && precedence !== undefined;
}

class Productions {
  private readonly signs: Sign[] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly all: readonly Written[],
  ) {}

  add(written: Written): void {
    const { grammar } = this;
    const { sort, marks, shape } = written;
    this.refuseClashes(written);
    const sorts = shape.holes.map((hole) => hole.sort);
    const sign = sorts.findIndex((it) => this.signs.some((each) => each.sort === it));
    const precedence = sign < 0 ? this.precedenceOf(written) : {};
    if (marks.has("means")) return abbreviate(grammar, sort, shape, marks, precedence);
    if (shape.parts.length === 1 && sorts.length === 1) {
      grammar.alternatives.get(sort)?.push(sorts[0]);
      return;
    }

    const head: Operator = operator(`${sort.symbol} ${keyOf(shape)}`, {
      binders: bindersOf(shape, marks),
    });
    grammar.alternatives.get(sort)?.push({ kind: "production", operator: head, sorts });
    grammar.origins.set(head, marks.body);
    if (marks.has("distinct")) {
      grammar.distinct.set(
        head,
        marks.words("distinct").map((name) => holeNamed(shape, name)),
      );
    }
    const [template, latex] = [templateOf(shape.parts), marks.quoted("latex")];
    if (isSign(written)) {
      this.signs.push({
        sort,
        term: node(head, []),
        symbol: String(shape.parts[0].is),
        precedence,
      });
      grammar.forms.push(form(head, template, { latex }));
    } else if (sign < 0) grammar.forms.push(form(head, template, { ...precedence, latex }));
    else this.addForEachSign(written, head, sign);
  }

  private addForEachSign(
    { sort, shape: { parts, holes } }: Written,
    head: Operator,
    at: number,
  ): void {
    const place = parts.findIndex(({ is }) => is === at);
    const [before, after] = [parts.at(place - 1)?.is, parts.at(place + 1)?.is];
    const isInfix = parts.length === 3 && holes.length === 3;
    const signs = this.signs.filter((it) => it.sort === holes[at].sort);
    for (const { term, symbol, precedence } of signs) {
      const { level = 0, groups } = precedence;
      const levels: Record<number, number> = {};
      if (typeof before === "number") levels[before] = groups === "left" ? level : level + 1;
      if (typeof after === "number") levels[after] = groups === "right" ? level : level + 1;
      const template = templateOf(parts.with(place, { ...parts[place], is: symbol }));
      this.grammar.forms.push(
        form(head, template, { level: isInfix ? level : undefined, levels, given: [at, term] }),
      );
    }
    const loosest = Math.min(...signs.map(({ precedence }) => precedence.level ?? 0));
    const general = { template: templateOf(parts), level: isInfix ? loosest : undefined };
    const sorts = holes.map((it) => it.sort);
    this.grammar.forms.push(form(head, general.template, general));
    this.grammar.formsForRules.push({
      kind: "sugar",
      sort,
      sorts,
      ...general,
      expand: (...args) => node(head, args),
    });
  }

  /** A form that ends in a term reaches as far right as it can, unless it says otherwise. */
  private precedenceOf({ sort, marks, shape, precedence }: Written): Precedence {
    if (precedence !== undefined) return precedence;
    const levels = levelsOf(shape, marks);
    const { parts, holes } = shape;
    const [first, last] = [parts[0].is, parts[parts.length - 1].is];
    if (parts.length > 1 && typeof first === "number" && holes[first].sort === sort) {
      marks.body.fail(
        `${quote(marks.body.value)} is ambiguous: nothing says how tightly it binds`,
        "add `%left N`, `%right N` or `%level N`. A higher N binds tighter",
      );
    }
    if (
      typeof first === "number" ||
      typeof last !== "number" ||
      holes[last].sort.kind !== "terms"
    ) {
      return { levels };
    }
    const infixes = this.all.filter((it) =>
      it.shape.parts.some(({ is }) => typeof is === "string"),
    );
    const known = infixes.filter(
      (it) => (it.sort === sort && it.shape.parts[0].is === 0) || isSign(it),
    );
    const inherited = leaves(sort).flatMap((leaf) =>
      this.infixLevel(leaf.kind === "production" ? leaf.operator : undefined),
    );
    const tightest = Math.max(0, ...inherited, ...known.map((it) => it.precedence?.level ?? 0));
    return { lastOperandUpTo: Math.min(tightest, CLOSED), levels };
  }

  private infixLevel(head: Operator | undefined): number[] {
    const own = this.grammar.forms.find((it) => it.kind === "form" && it.of === head);
    return own?.kind === "form" && /^#1 ?[^# ]/.test(own.template) ? [own.level ?? 0] : [];
  }

  private refuseClashes(written: Written): void {
    const { sort, marks, shape, precedence } = written;
    const earlier = this.all.slice(0, this.all.indexOf(written)).filter((it) => it.sort === sort);
    if (earlier.some((it) => keyOf(it.shape) === keyOf(shape))) {
      marks.body.fail(`${quote(marks.body.value)} is a form of ${sort.symbol} already`);
    }
    const isInfix = (it: Written): boolean =>
      it.precedence?.groups !== undefined && (it.shape.parts[0].is === 0 || isSign(it));
    const rival = earlier.find(
      (it) =>
        isInfix(it) &&
        it.precedence?.level === precedence?.level &&
        it.precedence?.groups !== precedence?.groups,
    );
    if (rival !== undefined && isInfix(written)) {
      marks.body.fail(
        `${quote(marks.body.value)} and ${quote(rival.marks.body.value)} are ambiguous together: they have one level, but group to different sides`,
      );
    }
  }
}

/** `%bind x, y in e1, e2` */
function bindersOf(shape: Shape, marks: Marks): Binder[] {
  return marks.each("bind").flatMap((mark) => {
    const [bound, scope] = mark.parts(/^(.+?)\s+in\s+(.+)$/, "`%bind x in e`");
    const inScope = wordsIn(scope).map((name) => holeNamed(shape, name));
    return wordsIn(bound).map((name) => {
      const at = holeNamed(shape, name);
      return { at, space: spaceOf(shape.holes[at].sort, name), scope: inScope };
    });
  });
}

/** The names that a pattern of this sort binds. */
function spaceOf(sort: Sort, at: Text): NameSort {
  const reached = new Set([sort]);
  for (const next of reached) {
    for (const leaf of leaves(next)) {
      if (leaf.kind === "names") return leaf;
      if (leaf.kind === "collection") reached.add(leaf.item);
      if (leaf.kind === "production") for (const inner of leaf.sorts) reached.add(inner);
    }
  }
  return at.fail(
    `${quote(at.value)} is ${sort.noun}, which has no names to bind`,
    "a sort of patterns must be declared above the forms that bind it",
  );
}
