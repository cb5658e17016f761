/** Finds out what kind of file a text is and which language it is in, and reads it. */
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { findLanguage, findMutant } from "../languages/catalogue.js";
import type { Language } from "../languages/language.js";
import {
  type Header,
  type ReadError,
  type Source,
  type WrittenFile,
  blankComments,
  foreignFormat,
  looksLikeJson,
  openJson,
  readDrv,
  readHeader,
  textAboveHeader,
  textAboveJson,
} from "../notation/index.js";

export interface LanguageChoice {
  /** Read the file in this language, whatever it says itself. */
  readonly language?: string;
  /** Check by the rules of this mutant. */
  readonly mutant?: string;
  /** Finds a language that the file `from` names. The default knows only the built-in ones. */
  readonly find?: (name: string, mutant?: string, from?: string) => E.Either<string, Language>;
}

export interface OpenedFile extends WrittenFile {
  readonly language: Language;
}

const NO_HEADER = "expected a first line `language NAME`";

export function openFile(
  source: Source,
  choice: LanguageChoice,
): E.Either<ReadError[], OpenedFile> {
  const { name, text } = source;
  const foreign = foreignFormat(text);
  if (foreign !== undefined) return E.left([foreign]);
  if (looksLikeJson(text) || name.toLowerCase().endsWith(".json")) {
    return pipe(
      openJson(text),
      E.flatMap(({ header, read }) =>
        pipe(
          chooseLanguage(name, header, choice, 0),
          E.map((language) => ({ language, ...read(language.notation) })),
        ),
      ),
    );
  }
  const { code, unclosed } = blankComments(text);
  const header = readHeader(code);
  const misplaced = header ? undefined : (textAboveHeader(code) ?? textAboveJson(text));
  if (misplaced !== undefined) return E.left([misplaced]);
  const isEmpty =
    text.trim() === "" && choice.language === undefined && choice.mutant === undefined;
  if (isEmpty) return E.left([{ start: 0, end: 0, message: `this file is empty: ${NO_HEADER}` }]);
  const commentErrors = unclosed ? [unclosed] : [];
  return pipe(
    chooseLanguage(name, header, choice, Math.max(0, code.search(/\S/))),
    E.orElse((errors) => {
      // The name of a file may really have a dash, say, that was tidied to a hyphen.
      const asWritten = header && {
        ...header,
        language: text.slice(header.start, header.next).trim(),
      };
      if (asWritten?.language === header?.language) return E.left(errors);
      return E.mapLeft(() => errors)(chooseLanguage(name, asWritten, choice, 0));
    }),
    E.mapLeft((errors) => (unclosed && !header ? commentErrors : errors)),
    E.map((language) => {
      const { roots, errors } = readDrv(language.notation, code, header?.next ?? 0);
      return { language, roots, errors: [...errors, ...commentErrors] };
    }),
  );
}

function chooseLanguage(
  file: string,
  header: Header | undefined,
  { language, mutant, find = (...[name, id]) => findLanguage(name, id) }: LanguageChoice,
  start: number,
): E.Either<ReadError[], Language> {
  const name = language ?? header?.language;
  const place = { start: header?.start ?? start, end: header?.end ?? start };
  // A mistake in a file of rules has a place of its own, and an excerpt that would not fit here.
  const located = E.mapLeft((message: string) => [{ ...place, message: message.split("\n")[0] }]);
  if (name !== undefined) {
    return located(find(name, mutant, language === undefined ? file : undefined));
  }
  if (mutant !== undefined) return located(findMutant(mutant));
  return E.left([
    {
      ...place,
      message: NO_HEADER,
      hint: "`vdash rules` lists the languages; `--language` also sets one",
    },
  ]);
}
