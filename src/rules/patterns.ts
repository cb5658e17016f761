/** Reads the judgments, terms and side conditions of rules, in the language's own notation. */
import * as E from "fp-ts/lib/Either.js";
import {
  type Condition,
  type Judgment,
  type Meta,
  type Sort,
  type Term,
  meta,
  metasIn,
} from "../kernel/index.js";
import { isContextSort } from "../languages/shared/evaluation-contexts.js";
import {
  Notation,
  type ParseOptions,
  type ReadError,
  WORD,
  parseJudgment,
  parseTerm,
  quote,
} from "../notation/index.js";
import { type Kit, asCondition } from "./builtins/kit.js";
import type { Joins } from "./builtins/lists.js";
import type { Entry } from "./grammar/grammar.js";
import { isSubsort } from "./grammar/subsorts.js";
import type { Text } from "./reading/text.js";

const GREEK = "\\p{Script=Greek}(?:\\d+|_[A-Za-z0-9]+)?'*";

export class PatternReader {
  readonly notation: Notation;

  /** While `isDeclaring`, the sorts that are declared `of` another have no forms yet. */
  constructor(
    readonly kit: Kit,
    readonly joins: Joins,
    more: readonly Entry[],
    private readonly isDeclaring = false,
  ) {
    const { grammar } = kit;
    const table = grammar.table([...grammar.formsForRules, ...more]);
    const word = new RegExp(`${GREEK}|${(table.word ?? WORD).source}`, "u");
    // The words of side conditions are not taken from the letters.
    const unreserved = [...(table.unreserved ?? []), "is", "an", "of", "not", "dom", "fv", "mod"];
    const own = new Notation(grammar.table(), grammar.relations).vocabulary;
    this.notation = new Notation(
      { ...table, word, unreserved: unreserved.filter((it) => !own.has(it)) },
      grammar.relations,
    );
  }

  /** A new set of metavariables. */
  scope(): Scope {
    return new Scope(this);
  }

  mayStandFor(own: Sort, wanted: Sort): boolean {
    const { anything, standsFor, grammar } = this.kit;
    if (own === wanted || wanted === anything || standsFor.get(wanted) === own) return true;
    const parent = grammar.parents.get(own);
    if (this.isDeclaring && parent !== undefined) return this.mayStandFor(parent, wanted);
    return isSubsort(own, wanted) && !isContextSort(own);
  }
}

export class Scope {
  readonly metas: Meta[] = [];
  private readonly options: ParseOptions;

  constructor(private readonly reader: PatternReader) {
    const { letters } = reader.kit.grammar;
    const named = (word: string, wanted: Sort): Meta | undefined => {
      const sort = letters.sortOf(word);
      if (sort === undefined || !reader.mayStandFor(sort, wanted)) return undefined;
      const known = this.metas.find(({ name }) => name === word);
      return known ?? this.metas[this.metas.push(meta(word, sort, this.metas.length)) - 1];
    };
    const patterns = { meta: named, joined: reader.joins.joined.bind(reader.joins) };
    this.options = { patterns, ending: "the end of the formula" };
  }

  judgment(text: Text): Judgment {
    return this.orFail(text, parseJudgment(this.reader.notation, unquoted(text), this.options));
  }

  isJudgment(text: Text): boolean {
    return E.isRight(parseJudgment(this.reader.notation, unquoted(text), this.options));
  }

  term(sort: Sort, text: Text): Term {
    return this.orFail(text, parseTerm(this.reader.notation, sort, unquoted(text), this.options));
  }

  /** A judgment, or else a side condition. */
  formula(text: Text): Judgment | Condition {
    const { notation, kit } = this.reader;
    const judgment = parseJudgment(notation, unquoted(text), this.options);
    if (E.isRight(judgment)) return this.orFail(text, judgment);
    const term = parseTerm(notation, kit.conditions, unquoted(text), this.options);
    const isFurther = E.isLeft(term) && judgment.left.start >= term.left.start;
    const condition = asCondition(this.orFail(text, isFurther ? judgment : term));
    return condition ?? text.fail("expected a judgment or a side condition");
  }

  /** The metavariable that `name` spells, which must be in use. */
  used(name: Text, within: readonly Term[]): Meta {
    const found = within.flatMap(metasIn).find((it) => it.name === name.value);
    return found ?? name.fail(`${quote(name.value)} is not used here`);
  }

  private orFail<T extends Term>(text: Text, result: E.Either<ReadError, T>): T {
    if (E.isRight(result)) {
      const at = text.value.indexOf("?");
      return at < 0
        ? result.right
        : text.slice(at, at + 1).fail("a rule has a metavariable where a query has `?`");
    }
    const { notation, kit } = this.reader;
    const word = text.slice(result.left.start, result.left.end);
    if (!/^\p{L}/u.test(word.value) || notation.vocabulary.has(word.value)) {
      return text.failWith(result.left);
    }
    const sort = kit.grammar.letters.sortOf(word.value) ?? kit.grammar.letters.unknown(word);
    return text.failWith({
      ...result.left,
      message: `${result.left.message}, which stands for ${sort.noun}`,
    });
  }
}

export function isCondition(formula: Judgment | Condition): formula is Condition {
  return "call" in formula;
}

/** A grammar needs quotes around `|`, and a pattern may keep them. Every offset stays as it is. */
function unquoted({ value }: Text): string {
  return value.replace(/"([^"\s]+)"/g, " $1 ");
}
