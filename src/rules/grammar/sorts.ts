/** Declares the sorts of a file: names, integers, lists, and sorts of terms. */
import {
  type Alternative,
  type CollectionSort,
  type Key,
  type Sort,
  integers,
  leaves,
  names,
  operator,
} from "../../kernel/index.js";
import { isContextSort } from "../../languages/shared/evaluation-contexts.js";
import { form, list, quote } from "../../notation/index.js";
import { type Declaration, type SortDeclaration, ofKind } from "../reading/declarations.js";
import { Marks, titled, wordsIn } from "../reading/marks.js";
import { type Text, forAll } from "../reading/text.js";
import type { Grammar } from "./grammar.js";
import { addProductions } from "./productions.js";
import { templateOf } from "./shapes.js";
import { isSubsort } from "./subsorts.js";

export interface Declared extends SortDeclaration {
  readonly sort: Sort;
}

/** Declares every sort, and gives those whose forms are patterns, which are still to be read. */
export function declareSorts(grammar: Grammar, declarations: readonly Declaration[]): Declared[] {
  forAll(ofKind(declarations, "symbol"), ({ head }) => grammar.tokens.declare(head));
  const declared = forAll(merged(ofKind(declarations, "sort")), (it): Declared => {
    return { ...it, sort: declareSort(grammar, it) };
  });
  forAll(ofKind(declarations, "integers"), ({ head }) => declareIntegers(grammar, head));
  forAll(ofKind(declarations, "names"), ({ head }) => declareNames(grammar, head));
  forAll(declared, ({ sort, parent }) => {
    if (parent !== undefined) grammar.parents.set(sort, grammar.letters.require(parent));
  });
  const lists = declared.flatMap(({ sort, alternatives: [text] }) =>
    sort.kind === "collection" && grammar.origins.has(sort) ? [{ sort, text }] : [],
  );
  forAll(lists, ({ sort, text }) => fillList(grammar, sort, text));
  addProductions(
    grammar,
    declared.filter(({ sort }) => sort.kind === "terms" && !grammar.parents.has(sort)),
  );
  return declared.filter(({ sort }) => grammar.parents.has(sort));
}

/** A later declaration of a letter adds to the earlier one, or takes its place. */
function merged(declarations: readonly SortDeclaration[]): SortDeclaration[] {
  const byLetter = new Map<string, SortDeclaration>();
  for (const later of declarations) {
    const earlier = byLetter.get(later.letters[0].value);
    byLetter.set(later.letters[0].value, {
      ...later,
      letters: [...later.letters, ...(earlier?.letters ?? [])],
      noun: later.noun ?? earlier?.noun,
      parent: later.parent ?? earlier?.parent,
      adds: later.adds && (earlier?.adds ?? true),
      alternatives: [...(later.adds ? (earlier?.alternatives ?? []) : []), ...later.alternatives],
    });
  }
  return [...byLetter.values()];
}

function register(grammar: Grammar, letters: readonly Text[], sort: Sort): Sort {
  for (const letter of letters) grammar.letters.declare(letter, sort);
  grammar.sorts.push(sort);
  grammar.origins.set(sort, letters[0]);
  return sort;
}

function declareSort(grammar: Grammar, declaration: SortDeclaration): Sort {
  const { letters, adds, alternatives: texts } = declaration;
  const symbol = letters[0].value;
  const inherited = grammar.letters.sortOf(symbol);
  if (inherited !== undefined) return reopen(grammar, inherited, declaration);
  if (adds) letters[0].fail(`there is no sort ${quote(symbol)} for \`…\` to add to`);

  const noun = declaration.noun ?? `a member of ${symbol}`;
  const marks = texts.length === 1 && LIST.test(texts[0].value) && new Marks(texts[0], LIST_MARKS);
  if (marks) return register(grammar, letters, emptyList(symbol, noun, marks));
  const alternatives: Alternative[] = [];
  const sort: Sort = { kind: "terms", symbol, noun, alternatives };
  grammar.alternatives.set(sort, alternatives);
  return register(grammar, letters, sort);
}

/** Readies a sort of a built-in language for more forms. */
function reopen(
  grammar: Grammar,
  sort: Sort,
  { letters, adds, alternatives }: SortDeclaration,
): Sort {
  for (const letter of letters) grammar.letters.declare(letter, sort);
  if (alternatives.length === 0) return sort;
  const own = grammar.alternatives.get(sort);
  if (own === undefined) {
    return letters[0].fail(
      `${quote(letters[0].value)} stands for ${sort.noun} already, and cannot be changed`,
    );
  }
  const operators = (it: Sort): object[] =>
    leaves(it).flatMap((leaf) => ("operator" in leaf ? [leaf.operator] : []));
  const isParent = (it: Sort): boolean =>
    isContextSort(sort)
      ? !isContextSort(it) && operators(it).some((each) => operators(sort).includes(each))
      : it.kind === "terms" &&
        !it.alternatives.includes(sort) &&
        isSubsort(sort, it) &&
        !own.some((each) => each === it);
  const sameFamily = (it: Sort): boolean =>
    it !== sort && isParent(it) && grammar.sorts.indexOf(it) < grammar.sorts.indexOf(sort);
  const parent = grammar.sorts.find(sameFamily);
  if (parent !== undefined) grammar.parents.set(sort, parent);
  if (!adds) own.length = 0;
  return sort;
}

function declareIntegers(grammar: Grammar, head: Text): void {
  const marks = new Marks(head, ["natural", "sign"]);
  const [letters, noun = "an integer"] = titled(marks.body);
  grammar.signLevel ??= marks.number("sign");
  register(
    grammar,
    wordsIn(letters),
    integers(wordsIn(letters)[0].value, noun, !marks.has("natural")),
  );
}

function declareNames(grammar: Grammar, head: Text): void {
  const marks = new Marks(head, ["lowercase", "uppercase", "prefix", "samples"]);
  const [written, noun = "a name"] = titled(marks.body);
  const letters = wordsIn(written);
  const prefix =
    marks.get("prefix")?.parts(/^"(['@#`~!%&])"$/, "one of ' @ # ` ~ ! % & in double quotes")[0]
      .value ?? "";
  let first = marks.has("uppercase") ? "[A-Z]" : "[A-Za-z_]";
  if (marks.has("lowercase")) first = "[a-z_]";
  const like = new RegExp(`^${prefix}${first}[A-Za-z0-9_']*$`);
  for (const sample of marks.words("samples")) {
    if (!like.test(sample.value)) sample.fail(`${quote(sample.value)} is not spelt as ${noun} is`);
  }
  let usual = marks.has("uppercase") ? ["A", "B", "C"] : ["x", "y", "z"];
  if (prefix !== "" && !marks.has("uppercase")) usual = ["a", "b", "c"];
  const samples = marks.has("samples")
    ? marks.words("samples").map((it) => it.value)
    : usual.map((it) => prefix + it);
  if (samples.length === 0) head.fail("expected some names after `%samples`");
  const sort = names(letters[0].value, noun, samples);
  if (prefix !== "") grammar.prefixes.add(prefix);
  grammar.namesLike.push([sort, like]);
  register(grammar, letters, sort);
}

const LIST = /(?:…|\.\.\.)\s*[)\]}⟩]?\s*(?:%[a-z].*)?$/;
const LIST_MARKS = ["map", "set", "distinct", "nonempty", "blank"];

const firstPart: Key = (item) =>
  item.kind === "node" && item.args.length > 1 ? item.args[0] : item;

/** Its items may be of sorts that are declared later, so `fillList` sets them. */
function emptyList(symbol: string, noun: string, marks: Marks): CollectionSort {
  let keys: Key[] = marks.has("map") || marks.has("distinct") ? [firstPart] : [];
  if (marks.has("set")) keys = [(item) => item];
  return {
    kind: "collection",
    symbol,
    noun,
    operator: operator(`list ${symbol}`, { unordered: marks.has("map") || marks.has("set") }),
    item: { kind: "terms", symbol: "", noun, alternatives: [] },
    keys,
    hasLength: marks.has("nonempty") ? (n) => n > 0 : undefined,
  };
}

function fillList(grammar: Grammar, sort: CollectionSort, text: Text): void {
  const marks = new Marks(text, LIST_MARKS);
  const isBracketed = /[)\]}⟩]$/.test(marks.body.value);
  const [open, item, separator, close] = marks.body.parts(
    isBracketed
      ? /^([([{⟨])(.+?)\s*([,;]?)\s*(?:…|\.\.\.)\s*(.)$/
      : /^()(.+?)\s*([,;]?)\s*(?:…|\.\.\.)()$/,
    "a list such as `x : t, …` or `{x ↦ v, …}`",
  );
  const { parts, holes } = grammar.shapeOf(item);
  let itemSort = holes.at(0)?.sort;
  if (parts.length > 1 || itemSort === undefined) {
    const entry = operator(`entry ${sort.symbol}`);
    const production = {
      kind: "production",
      operator: entry,
      sorts: holes.map((it) => it.sort),
    } as const;
    const noun = parts[0].is === 0 ? holes[0].sort.noun : "an entry";
    itemSort = { kind: "terms", symbol: "", noun, alternatives: [production] };
    grammar.forms.push(form(entry, templateOf(parts)));
  }
  Object.assign(sort, { item: itemSort });
  grammar.forms.push(
    list(sort, {
      separator: separator.value || undefined,
      brackets: isBracketed ? [open.value, close.value] : undefined,
      emptySign: "read",
      blank: marks.has("blank"),
      nonEmpty: marks.has("nonempty"),
      mayRepeat: marks.has("set") ? () => true : undefined,
    }),
  );
}
