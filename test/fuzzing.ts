/** Damages the project's own files, and says what no reader may do with the result. */
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import { answer, checkFile, fileLines, run } from "../src/checking/index.js";
import { filesOnDisk } from "../src/cli/shelf.js";
import { equal } from "../src/kernel/index.js";
import { Printer, Source, decode, jsonLines, parseProgram } from "../src/notation/index.js";
import { derivationLines } from "../src/render/index.js";
import { Shelf } from "../src/rules/shelf.js";
import { root } from "./helpers.js";

const FUEL = 300;
const LONGEST_SAMPLE = 8000;
const shelf = new Shelf(filesOnDisk);

const files = ["examples", "languages", "test/fixtures"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((it) => join(root, folder, `${it}`)),
  )
  .sort();
const samples = (ending) =>
  files
    .filter((path) => path.endsWith(ending))
    .map((path) => ({ path, text: readFileSync(path, "utf8") }))
    .filter(({ text }) => text.length < LONGEST_SAMPLE);

const PIECES = [
  ..."{}()[];,.:=?$\\\"'|-+*/%#_ \t\n\r\0⊢→λ∅…□₁²\u0301\u200b\u202e\ud800ﬁ𝑥",
  ...["by", " by ?", "(*", "*)", "//", "```", "def G = ", "$G", "language ", "\\to", "\\text{"],
  ...["__proto__", "constructor", "0", "-1", "1e9", "9".repeat(40), "null", "::=", "\n---- R\n"],
  ...[" %left 1", " %bind x in e", " %means e", " %map", " %free e", " of ", " if ", "\ndrop "],
];

/** Each change takes the words of a text, two places in them, and a piece to put in. */
const CHANGES = [
  (words, i) => words.toSpliced(i, 1),
  (words, i, j) => words.toSpliced(i, j % 12),
  (words, i, j) => words.with(i, words[j]),
  (words, i, j) => words.with(i, words[j]).with(j, words[i]),
  (words, i, j) => words.toSpliced(i, 0, ...words.slice(j, j + 1 + (i % 9))),
  (words, i, _, piece) => words.toSpliced(i, 0, piece),
  (words, i, _, piece) => words.with(i, piece),
  (words, i, j) => words.toSpliced(i, j % 6, " ?"),
  (words, i) => words.slice(0, i + 1),
];

function damaged(originals) {
  const place = fc.noBias(fc.nat());
  const change = fc.tuple(fc.constantFrom(...CHANGES), place, place, fc.constantFrom(...PIECES));
  const changes = fc.array(change, { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.noBias(fc.constantFrom(...originals)), changes).map(([original, changes]) => {
    let words = original.text.match(/\s*(?:[\p{L}\p{N}']+|[^])/gu);
    for (const [apply, i, j, piece] of changes) {
      if (words.length > 0) words = apply(words, i % words.length, j % words.length, piece);
    }
    return { ...original, text: words.join("") };
  });
}

function demand(isMet, what) {
  if (!isMet) throw new Error(`Expected that ${what}`);
}

function checked({ path, text }) {
  return checkFile(new Source(path, text), { find: shelf.find });
}

function readsDerivations(input) {
  const file = checked(input);
  const { verdict, diagnostics, derivations, source, language } = file;
  demand((verdict === "valid") === (diagnostics.length === 0), "only a valid file has no message");
  const isPlaced = ({ start, end }) => 0 <= start && start <= end && start <= source.text.length;
  demand(diagnostics.every(isPlaced), "every message has a place in the text");
  demand(![...fileLines(file)].some((it) => /\p{Cc}/u.test(it)), "no control code is printed");
  if (verdict === "valid") readsBack(language, derivations[0]);
}

function readsBack(language, derivation) {
  const text = [...derivationLines(language.notation, derivation, "drv")].join("\n");
  const again = checkFile(new Source("again.drv", text), { find: () => E.right(language) });
  const [same] = again.derivations;
  demand(same && equal(same.conclusion, derivation.conclusion), `this reads back:\n${text}`);
}

function readsQuery({ language, text }) {
  const found = answer(language, text, FUEL);
  if (E.isRight(found)) readsBack(language, found.right);
}

function readsProgram({ language, text }) {
  const { notation, evaluation } = language;
  const program = parseProgram(notation, evaluation.programs, text);
  if (E.isLeft(program)) return;
  const lines = [...run(language, evaluation, new Printer(notation), program.right, { fuel: 50 })];
  demand(lines.length > 0, "a run says how it ended");
}

function readsRules({ path, text }) {
  const language = new Shelf(filesOnDisk).load(new Source(path, text));
  if (E.isLeft(language)) demand(/\.rules:\d+:\d+: /.test(language.left), "a mistake has a place");
  else for (const it of language.right.examples) answer(language.right, it, FUEL);
}

const derived = samples(".drv").flatMap((sample) => {
  const { language, derivations } = checked(sample);
  return derivations.map((derivation) => ({ path: sample.path, language, derivation }));
});
const printed = (language, term) => ({
  language,
  text: new Printer(language.notation).print(term),
});
const json = derived.map(({ path, language, derivation }) => ({
  path: `${path}.json`,
  text: [...jsonLines(new Printer(language.notation), derivation)].join("\n"),
}));
const queries = derived.map(({ language, derivation }) => printed(language, derivation.conclusion));
const programs = derived
  .flatMap(({ language, derivation }) =>
    derivation.conclusion.args.map((it) => printed(language, it)),
  )
  .filter(({ language: { notation, evaluation }, text }) =>
    E.isRight(parseProgram(notation, evaluation?.programs ?? [], text)),
  );
const saved = fc
  .tuple(damaged(samples(".drv")), fc.constantFrom("utf8", "utf16le"), fc.nat(), fc.uint8Array())
  .map(([{ path, text }, encoding, at, noise]) => {
    const bytes = [...Buffer.from(text, encoding)];
    return { path, text: decode(Uint8Array.from(bytes.toSpliced(at % bytes.length, 0, ...noise))) };
  });

/** For each kind of input: its generator, what must hold, and how many make a quick test. */
export const targets = {
  ".drv files": [damaged(samples(".drv")), readsDerivations, 400],
  bytes: [saved, readsDerivations, 100],
  "JSON files": [damaged(json), readsDerivations, 200],
  judgments: [damaged(queries), readsQuery, 400],
  programs: [damaged(programs), readsProgram, 400],
  ".rules files": [damaged(samples(".rules")), readsRules, 60],
} as const;
