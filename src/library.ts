/** Checking and deriving, for programs. Terms stay inside: judgments come and go as text. */
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import {
  type FileSummary,
  type NoAnswer,
  answer,
  checkFile,
  fileLines,
  summarise,
} from "./checking/index.js";
import type { AnyDerivation } from "./kernel/index.js";
import { filesOnDisk } from "./cli/shelf.js";
import { builtInNames } from "./languages/catalogue.js";
import { Shelf, isPath } from "./rules/shelf.js";
import { type Notation, Printer, Source } from "./notation/index.js";
import { type DerivationFormat, type RenderOptions, derivationLines } from "./render/index.js";

/** A view of a derivation that the kernel has checked. Only `check` and `derive` give one. */
export interface Derivation {
  readonly language: string;
  readonly judgment: string;
  readonly rule: string;
  readonly premises: readonly Derivation[];
  /** The number of nodes. */
  readonly size: number;
}

export interface Failure {
  readonly kind: "usage" | "unreadable" | "not-derivable" | "gave-up";
  readonly message: string;
}

/** An entry of `vdash check --json`, and the text that `vdash check` prints. */
export interface CheckFailure extends FileSummary {
  readonly message: string;
}

export interface CheckOptions {
  /** The name that messages give the text. Only with one may the text name a `.rules` file, beside it. */
  readonly file?: string;
  /** Read the text in this language, whatever it says itself. */
  readonly language?: string;
  readonly mutant?: string;
}

export interface DeriveOptions {
  /** Give up after this many rule applications. The default depends on the language. */
  readonly fuel?: number;
  readonly mutant?: string;
}

const shipped = new Shelf(filesOnDisk);

/** A user's file may change between two calls, so it is read anew for each. */
function shelfFor(name: string): Shelf {
  return isPath(name) ? new Shelf(filesOnDisk) : shipped;
}

export function languageNames(): string[] {
  return [...builtInNames, ...shipped.shippedNames];
}

/** The derivations in the text of a `.drv` or JSON file, if it has some and all are valid. */
export function check(
  text: string,
  options: CheckOptions = {},
): E.Either<CheckFailure, readonly Derivation[]> {
  const find: Shelf["find"] = (name, mutant, from) =>
    isPath(name) && from !== undefined && options.file === undefined
      ? E.left("a text can name a `.rules` file only if its own `file` is given")
      : shelfFor(name).find(name, mutant, from);
  const file = checkFile(new Source(options.file ?? "<input>", text), { ...options, find });
  const { verdict, language, derivations } = file;
  if (verdict === "valid" && language) {
    return E.right(derivations.map((it) => view(it, language.notation)));
  }
  return E.left({ ...summarise(file), message: [...fileLines(file)].join("\n") });
}

/** A derivation of `judgment`, in which `?` stands for an output to find. */
export function derive(
  language: string,
  judgment: string,
  { fuel, mutant }: DeriveOptions = {},
): E.Either<Failure, Derivation> {
  const source = new Source("<judgment>", judgment);
  return pipe(
    shelfFor(language).find(language, mutant),
    E.mapLeft(usageFailure),
    E.flatMap((found) =>
      pipe(
        answer(found, source.text, fuel),
        E.bimap(
          (failure) => worded(source, failure),
          (derivation) => view(derivation, found.notation),
        ),
      ),
    ),
  );
}

/** `derivation` as `vdash derive --format` prints it. */
export function render(
  derivation: Derivation,
  format: DerivationFormat = "drv",
  options?: RenderOptions,
): string {
  const behind = viewed.get(derivation);
  if (behind === undefined) throw new TypeError("Expected a derivation from `check` or `derive`");
  return `${[...derivationLines(behind.notation, behind.checked, format, options)].join("\n")}\n`;
}

export function usageFailure(message: string): Failure {
  return { kind: "usage", message };
}

function worded(source: Source, failure: NoAnswer): Failure {
  if (failure.kind !== "unreadable") {
    return { kind: failure.kind, message: failure.lines.join("\n") };
  }
  const { line, column } = source.positionOf(failure.error.start);
  return {
    kind: "unreadable",
    message: `${source.name}:${line}:${column}: ${failure.error.message}`,
  };
}

const viewed = new WeakMap<Derivation, { checked: AnyDerivation; notation: Notation }>();

/** Premises are viewed as they are asked for, so depth costs nothing. */
function view(checked: AnyDerivation, notation: Notation): Derivation {
  let premises: readonly Derivation[] | undefined;
  const derivation: Derivation = Object.freeze({
    language: checked.system.name,
    get judgment(): string {
      return new Printer(notation).print(checked.conclusion);
    },
    rule: checked.rule,
    get premises(): readonly Derivation[] {
      return (premises ??= checked.premises.map((premise) => view(premise, notation)));
    },
    size: checked.size,
  });
  viewed.set(derivation, { checked, notation });
  return derivation;
}
