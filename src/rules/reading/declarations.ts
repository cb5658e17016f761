/** Cuts a `.rules` file into its declarations. What they say is read later, with the grammar. */
import { type Source, all, moreThan } from "../../notation/index.js";
import { linesOf } from "./code.js";
import { marginOf } from "./columns.js";
import { type Figure, figuresIn, isBar } from "./figures.js";
import { rulesLimits } from "./limits.js";
import { wordsIn } from "./marks.js";
import { Mistakes, type Mistake, type Text, mistakesIn } from "./text.js";

const ONE_LINE = [
  "language",
  "source",
  "extends",
  "names",
  "integers",
  "symbol",
  "judgment",
  "drop",
  "run",
  "example",
  "note",
] as const;
const WITH_BODY = ["function", "theorem"] as const;

export interface Keyed {
  readonly kind: (typeof ONE_LINE)[number] | (typeof WITH_BODY)[number];
  /** The rest of the line. */
  readonly head: Text;
  readonly body: readonly Text[];
}

export interface SortDeclaration {
  readonly kind: "sort";
  readonly letters: readonly Text[];
  readonly noun: string | undefined;
  /** The letter after `of`. */
  readonly parent: Text | undefined;
  /** It starts with `…`, and so adds to the sort. */
  readonly adds: boolean;
  readonly alternatives: readonly Text[];
}

export interface MutantDeclaration {
  readonly kind: "mutant";
  readonly head: Text;
  readonly changes: readonly Declaration[];
}

export type Declaration = Keyed | SortDeclaration | Figure | MutantDeclaration;

export function ofKind<K extends Declaration["kind"]>(
  declarations: readonly Declaration[],
  kind: K,
): (Declaration & { readonly kind: K })[] {
  return declarations.filter((it): it is Declaration & { kind: K } => it.kind === kind);
}

export function isEllipsis({ value }: Text): boolean {
  return value === "…" || value === "...";
}

export function declarationsOf(source: Source): Declaration[] {
  const declarations = new Reader(linesOf(source)).read();
  ofKind(declarations, "mutant")
    .at(rulesLimits.mutants)
    ?.head.fail(`this file has ${moreThan(rulesLimits.mutants, "mutants")}`);
  ofKind(declarations, "sort")
    .flatMap((it) => it.alternatives)
    .at(rulesLimits.forms)
    ?.fail(`this file has ${moreThan(rulesLimits.forms, "forms")}`);
  return declarations;
}

class Reader {
  private next = 0;

  constructor(private readonly lines: readonly Text[]) {}

  read(): Declaration[] {
    const [declarations, mistakes]: [Declaration[], Mistake[]] = [[], []];
    while (this.next < this.lines.length) {
      const line = this.lines[this.next++];
      try {
        if (!line.isBlank) declarations.push(...this.startingWith(line));
      } catch (error) {
        mistakes.push(...mistakesIn(error));
      }
    }
    if (mistakes.length > 0) throw new Mistakes(mistakes);
    return declarations;
  }

  private startingWith(line: Text): Declaration[] {
    if (line.value.includes("::=")) return [this.sort(line)];
    const [keyword, head] = line.trim().groups(/^([a-z]+|Language|LANGUAGE)\s+(.*)$/) ?? [
      line,
      line,
    ];
    const isWithin = (it: Text): boolean => marginOf(it) > marginOf(line);
    const isPremise = this.next < this.lines.length && isBar(this.lines[this.next]);
    if (keyword.value === "mutant") {
      const body = this.takeWhile((it) => it.isBlank || isWithin(it));
      body
        .find((it) => /^\s*mutant\s/.test(it.value))
        ?.trim()
        .fail("a mutant cannot hold another", "start this line as far left as the mutant above");
      return [{ kind: "mutant", head, changes: new Reader(body).read() }];
    }
    const withBody = WITH_BODY.find((it) => it === keyword.value);
    if (withBody !== undefined) {
      const body = this.takeWhile((it) => !it.isBlank && isWithin(it)).map((it) => it.trim());
      return [{ kind: withBody, head, body }];
    }
    const kind = ONE_LINE.find((it) => it === keyword.value.toLowerCase());
    return kind === undefined || (isPremise && kind === "run")
      ? this.rules(line)
      : [{ kind, head, body: [] }];
  }

  private sort(line: Text): SortDeclaration {
    const more = this.takeWhile((it) => /^\s*[|∣│]\s/.test(it.value));
    for (const each of [line, ...more]) refuseFalseBar(each);
    const [letters, noun, parent, first] = line
      .trim()
      .parts(
        /^([^"]*?[^"\s])\s*(?:"([^"]*)"\s*)?(?:(?<=[\s"])of\s+(\S+)\s*)?::=(.*)$/,
        '`LETTERS "a noun" ::= …`',
      );
    const alternatives = [first, ...more]
      .flatMap((it) => it.split(/(?:^|\s)\|(?=\s|$)/))
      .filter((it) => !it.isBlank);
    if (alternatives.length === 0) line.trim().fail("expected at least one form after `::=`");
    const adds = isEllipsis(alternatives[0]);
    return {
      kind: "sort",
      letters: wordsIn(letters),
      noun: noun.value || undefined,
      parent: parent.isBlank ? undefined : parent,
      adds,
      alternatives: alternatives.slice(adds ? 1 : 0),
    };
  }

  private rules(line: Text): Figure[] {
    const above = isBar(line) ? [] : [line, ...this.takeWhile((it) => !it.isBlank && !isBar(it))];
    const bars = isBar(line) ? line : this.lines.at(this.next++);
    if (bars === undefined || bars.isBlank) {
      const starts = all([...ONE_LINE, ...WITH_BODY, "mutant"]);
      return line
        .trim()
        .fail(
          "expected a declaration, or premises over a bar `--- NAME`",
          `a declaration has \`::=\`, or starts with one of ${starts}`,
        );
    }
    return figuresIn(above, bars, this.lines.at(this.next++));
  }

  private takeWhile(belongs: (line: Text) => boolean): Text[] {
    const from = this.next;
    while (this.next < this.lines.length && belongs(this.lines[this.next])) this.next++;
    return this.lines.slice(from, this.next);
  }
}

function refuseFalseBar(line: Text): void {
  const at = line.value.search(/(?<=^|\s)[∣│](?=\s|$)/);
  if (at < 0) return;
  line
    .slice(at, at + 1)
    .fail(
      "this only looks like the `|` that parts two forms",
      "type `|` in its place; or, if it is a symbol of the language, put it in quotes",
    );
}
