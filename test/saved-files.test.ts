/** Files as people save and type them get the verdict of clean ones, at the same places. */
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { describe, expect, it } from "vitest";
import { answer, checkFile, summarise } from "../src/checking/index.js";
import { filesOnDisk } from "../src/cli/shelf.js";
import { Printer, Source, decode } from "../src/notation/index.js";
import { Shelf } from "../src/rules/shelf.js";
import { left, right, root, scratch, vdash } from "./helpers.js";

const shelf = new Shelf(filesOnDisk);
const fixture = (name) => readFileSync(join(root, "test/fixtures/formats", name), "utf8");
const textOf = (saved) => (typeof saved === "string" ? saved : decode(saved));
const check = (saved, name = "t.drv", find = shelf.find) =>
  summarise(checkFile(new Source(name, textOf(saved)), { find }));
const load = (saved) => new Shelf(filesOnDisk).load(new Source("t.rules", textOf(saved)));
const places = ({ errors }) => errors.map(({ line, column }) => `${line}:${column}`);

const [DRV, JSON_FILE, RULES] = ["derivation.drv", "derivation.json", "language.rules"].map(
  fixture,
);
const utf16 = (text) => Buffer.from(text, "utf16le");
const swap = (from, to) => (text) => text.replaceAll(from, to);

/** These move nothing. */
const IN_PLACE = Object.entries({
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "UTF-32": (text) =>
    new Uint8Array(Uint32Array.from(`\ufeff${text}`, (it) => it.codePointAt(0)).buffer),
  CRLF: swap("\n", "\r\n"),
  CR: swap("\n", "\r"),
  "CRLF converted twice": swap("\n", "\r\r\n"),
  "no-break spaces": swap(" ", "\u00a0"),
  "curly primes": swap("'", "’"),
  "true primes": swap("'", "′"),
  "long arrows": swap("→", "⟶"),
  "minus signs": swap(/-(?=\d)/g, "−"),
  "en dashes": swap("-", "–"),
  "full-width signs": swap("+", "＋"),
  "curly quotes": swap(/"([^"]*)"/g, "“$1”"),
  "trailing spaces": swap("\n", " \t\n"),
  "a name in capitals": swap(/(?<=language"?:? "?)fun/g, "FUN"),
});

/** These move the text, but only along its lines. */
const SHIFTING = Object.entries({
  tabs: swap(/^ {2}(?=\S)/gm, "\t"),
  "full-width spaces": swap(/^ {2}(?=\S)/gm, "\u3000"),
  "zero-width characters": swap(/(?<=[ne])(?=[a-z])/g, "\u200b"),
  "lowered digits": swap(/(?<=\b[en])1/g, "₁"),
  "colour codes": swap(/^.+$/gm, "\x1b[1;32m$&\x1b[0m"),
});

const PASTED = {
  " ": "\u00a0",
  "\n": "\r\n",
  "-": "–",
  "'": "′",
  "*": "∗",
  "→": "⟶",
  "↦": "⟼",
  "⊢": "⊦",
  "⟨": "\u3008",
  "⟩": "\u3009",
  ς: "σ",
  μ: "\u00b5",
  "∅": "Ø",
};

const fenced = (text) => `\`\`\`text\n${text}\`\`\`\n`;

describe.each([
  ["t.drv", DRV, DRV.replace("2 : int by Tk", "3 : int by Tk"), [6, 1]],
  ["t.drv", DRV, DRV.replace("-1 : int by Tk", "-1 : int by Tv"), [10, 7]],
  ["t.json", JSON_FILE, JSON_FILE.replace("→ -1", "→ 1"), [8, 5]],
])("%s, right and wrong", (name, valid, wrong, [line, column]) => {
  it.each(IN_PLACE)("with %s", (_, save) => {
    expect(check(save(valid), name)).toEqual({ ...check(valid, name), verdict: "valid" });
    expect(check(save(wrong), name)).toMatchObject({
      verdict: "wrong",
      errors: [{ line, column }],
    });
  });

  it.each(SHIFTING)("with %s", (_, save) => {
    expect(check(save(valid), name).verdict).toBe("valid");
    expect(check(save(wrong), name)).toMatchObject({ verdict: "wrong", errors: [{ line }] });
  });

  it("in a code fence", () => {
    expect(check(fenced(valid)).verdict).toBe("valid");
    expect(places(check(fenced(wrong)))).toEqual([`${line + 1}:${column}`]);
  });

  it("under a name and a title", () => {
    const { verdict, errors } = check(`student-1\nHomework 3\n\n${valid}`, name);
    expect([verdict, errors[0].line]).toEqual(["unreadable", 1]);
    expect(errors[0].message).toContain("this text stands above the");
  });
});

const examples = readdirSync(join(root, "examples"), { recursive: true })
  .map((path) => join("examples", `${path}`))
  .filter((path) => path.endsWith(".drv"));

it.each(examples)("%s fares the same when it is pasted from a document", (path) => {
  const clean = readFileSync(join(root, path), "utf8");
  const pasted = [...clean].map((it) => PASTED[it] ?? it).join("");
  expect(check(utf16(pasted), join(root, path))).toEqual(check(clean, join(root, path)));
});

describe("a file of rules", () => {
  const proof = fixture("of-language.drv");
  const verdicts = (saved) => {
    const language = right(load(saved));
    const texts = [proof, proof.replaceAll("3", "4"), proof.replaceAll("x ⊢", "y ⊢")];
    return texts.map((text) => check(text, "t.drv", () => E.right(language)).verdict);
  };

  it.each([
    ...IN_PLACE,
    ...SHIFTING.filter(([what]) => what !== "colour codes"),
    ["a code fence", fenced],
    ["LaTeX names", (text) => text.replaceAll("→", "\\to").replaceAll("⇝", "\\leadsto")],
  ])("with %s defines the same language", (_, save) => {
    expect(verdicts(save(RULES))).toEqual(["valid", "wrong", "wrong"]);
  });

  it.each(IN_PLACE)("with %s has its mistakes in the same place", (_, save) => {
    expect(left(load(save(RULES.replace("n1 + n2 ⇝ n3", "n1 + q ⇝ n3"))))).toMatch(
      /^t.rules:23:6: /,
    );
  });

  it("reads a look-alike as the symbol of the language that it extends", () => {
    const text = readFileSync(join(root, "examples/languages/fun-pairs.rules"), "utf8");
    const language = right(load(text.replaceAll("→", "⟶")));
    expect(right(answer(language, "fst (1, 2) -> ?")).rule).toBe("Rfst");
  });

  it("keeps two look-alikes apart if it has both", () => {
    const both = right(load(RULES.replaceAll("⇝", "⟶")));
    const verdict = (text) => check(`language t\n${text}`, "t.drv", () => E.right(both)).verdict;
    expect(["⟶", "→", "->"].map((it) => verdict(`1 + 2 ${it} 3 by Add`))).toEqual([
      "valid",
      "wrong",
      "wrong",
    ]);
  });

  it.each([
    [`student-1\n${RULES}`, "1:1: cannot read: this text stands above the header"],
    ["%PDF-1.7\n", "this is a PDF document"],
    [RULES.replace("n | x", "n ∣ x"), "9:25: cannot read: this only looks like the `|`"],
    [RULES.replace("double(n) = n'", "deﬁned(n) = n'"), "this is a ligature"],
    [`${RULES}\nmutant a\n  mutant b\n    drop Add\n`, "a mutant cannot hold another"],
  ])("names the cause, case %#", (text, cause) => {
    expect(left(load(text))).toContain(cause);
  });
});

describe("comments in older encodings", () => {
  const saved = (comment) =>
    Buffer.concat(
      ["language fun\n(* ", comment, " *) |- 1 : T by Tk"].map((it) => Buffer.from(it)),
    );

  it.each([
    ["Windows-1252", [0x93, 0x6e, 0xe9, 0x94], "“né”"],
    ["Shift_JIS", [0x8f, 0x68, 0x91, 0xe8], "宿題"],
    // The second byte of the first character is a backslash in ASCII.
    ["Shift_JIS", [0x95, 0x5c, 0x8e, 0xa6, 0x82, 0xcc], "表示の"],
  ])("%s", (_, bytes, text) => {
    expect(decode(saved(bytes))).toContain(text);
    expect(check(saved(bytes))).toEqual(check(saved(text)));
    expect(places(check(saved(bytes)))).toEqual([`2:${text.length + 8}`]);
  });
});

describe("a judgment", () => {
  const derived = (name, text) => {
    const language = right(shelf.find(name));
    return new Printer(language.notation).print(right(answer(language, text)).conclusion);
  };

  it.each([
    [
      "fun",
      "\\vdash \\mathsf{fun}\\ x_1 \\to x_1 : int \\rightarrow int",
      "⊢ fun x_1 → x_1 : int → int",
    ],
    ["fun", "|– fun x₁ ⟶ x1 : int —> int", "⊢ fun x1 → x1 : int → int"],
    ["fun", "1 + −2 \\to^{\\ast} ?", "1 + -2 →* -1"],
    ["fun", "1 + 2 \\Downarrow ?", "1 + 2 ⇓ 3"],
    ["fun", "⊢ 𝑓𝑢𝑛 𝑥 → 𝑥 : 𝑖𝑛𝑡 → 𝑖𝑛𝑡", "⊢ fun x → x : int → int"],
    ["fun", "```\nlanguage fun\nØ ⊢ 1 ： ?\n```", "⊢ 1 : int"],
    ["imps", "⊢ [l = σ(x) x] : [l : []]", "⊢ [l = ς(x) x] : [l : []]"],
    ["system-t", "\\vdash \\lambda x. x : nat → nat", "⊢ \\ x. x : nat → nat"],
    ["copl/EvalML1", "3 × 2 – 1 evalto ?", "3 * 2 - 1 evalto 5"],
  ])("of %s may be typed as %j", (name, typed, clean) => {
    expect(derived(name, typed)).toBe(derived(name, clean));
  });

  it("is typed so for derive, run and explain alike", () => {
    const program = join(scratch(), "program.txt");
    writeFileSync(program, utf16("\ufeff```\r\nLanguage FUN\r\n(fun x’ ⟶ x′ + −1)\u00a03\r\n```"));
    const text = readFileSync(program);
    expect(vdash(["run", "Fun", program]).stdout).toBe("2\n");
    expect(vdash(["explain", "fun.progress", "-"], text).status).toBe(0);
    expect(vdash(["derive", "fun", "-"], utf16("\ufeff1 + 1 \\to ?\r\n")).stdout).toContain("→ 2");
    expect(vdash(["explain", "fun.progress", "student-1\nlanguage fun\n1"]).stderr).toContain(
      "above the header",
    );
  });
});

describe("a derivation", () => {
  it.each([
    "(fun x → x) 1 → 1 by R\\beta",
    "def e\u0301 = 1\n⊢ $é : int by Tk",
    "⊢ 1 ： int\u3000b\u00ady T\u200bk｛｝",
    "⊢ 1 : int by Tk // \0",
  ])("may be typed as %j", (text) => {
    expect(check(`// student-1\n\`\`\`\nlanguage fun\n${text}\n\`\`\``).verdict).toBe("valid");
  });

  it.each([
    ["on the line of a fence", "```1 + 1 → 3 by Rpk\n1 + 1 → 2 by Rpk\n```"],
    ["after a fence", "```\n1 + 1 → 2 by Rpk\n```\n1 + 1 → 3 by Rpk"],
    ["after a comment that a lone CR ends", "1 + 1 → 2 by Rpk // note\r1 + 1 → 3 by Rpk"],
    ["after a mark that ends files under DOS", "1 + 1 → 2 by Rpk\n\x1a1 + 1 → 3 by Rpk"],
    ["with two primes for one", "x' : int ⊢ x″ : int by Tv"],
    ["with another index", "x₁ : int ⊢ x₂ : int by Tv"],
    ["with a raised digit", "x2 : int ⊢ x² : int by Tv"],
    ["with a Cyrillic letter", "x : int ⊢ \u0445 : int by Tv"],
    ["with a lowered digit in a numeral", "1₁ + 1 → 12 by Rpk"],
    ["with one arrow for another", "1 + 1 ⟹ 2 by Rpk"],
  ])("is not made valid by a wrong step %s", (_, text) => {
    const { verdict } = checkFile(new Source("t.drv", text), { language: "fun" });
    expect(["wrong", "unreadable"]).toContain(verdict);
  });

  it.each([
    ["%PDF-1.7\n%âãÏÓ", "1:1", "this is a PDF document"],
    ["{\\rtf1\\ansi language fun}", "1:1", "this is an RTF document"],
    [Buffer.from("PK\x03\x04\x14\0\0\0[Content_Types].xml"), "1:1", "Word"],
    [Buffer.from("d0cf11e0a1b11ae10000000000000000", "hex"), "1:1", "Word"],
    [Buffer.from("7f454c46020101000000000000000000", "hex"), "1:1", "binary"],
    [" \n", "1:1", "this file is empty"],
    ["language fun\n⊢ 1\0 : int by Tk", "2:4", "the invisible character U+0000"],
    ["language fun\nâŠ¢ 1 : int by Tk", "2:1", "opened in another encoding"],
    ["language fun\n\\vdosh 1 : int by Tk", "2:1", "not the LaTeX name of a symbol"],
    ["language fun\n⊢ x² : int by Tk", "2:4", "an index or a power"],
    ["language fun\n⊢ 1 : int by Tk # easy", "2:17", "a comment is `// …`"],
    ["language fun\nlanguage ea\n⊢ 1 : int by Tk", "2:1", "one line `language NAME`"],
    [JSON_FILE.replace("[1, 2]", "[1, 2,]"), "10:18", "no comma may follow"],
    [JSON_FILE.replace('"fun"', "“fun”"), "4:15", "straight double quotes"],
    [JSON_FILE.replace("|-", "\\vdash"), "7:19", "a backslash is written twice"],
    [JSON_FILE.replace("→ -1", "\\to -1"), "8:19", "a backslash is written twice"],
    [JSON_FILE.replace("{", '{ "roots": [],'), "10:3", "given twice"],
  ])("that cannot be read has its cause named, case %#", (saved, place, cause) => {
    const file = check(saved);
    expect([file.verdict, places(file)[0]]).toEqual(["unreadable", place]);
    expect(file.errors[0].message).toContain(cause);
  });
});
