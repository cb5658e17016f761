/** What pdflatex needs to be told for each character. Only `amsmath` and `amssymb` are assumed. */
import { commonSymbols, greekLetters } from "./symbols.js";

/** Reads "∗ ast, ÷ div" as characters with the names of their commands. */
function commands(pairs: string): [string, string][] {
  return pairs.split(/,\s+/).map((pair) => [pair[0], `\\${pair.slice(2)}`]);
}

/** Relations and binary operators, beside which TeX puts space of its own. */
const OPERATORS = commands(
  `⊣ dashv, ⊩ Vdash, ⊬ nvdash, ⊭ nvDash, ⊧ models, ↔ leftrightarrow, ⇔ Leftrightarrow,
   ⇐ Leftarrow, ⇑ Uparrow, ↑ uparrow, ↓ downarrow, ⟶ longrightarrow, ⟵ longleftarrow,
   ⟹ Longrightarrow, ⟸ Longleftarrow, ⟺ Longleftrightarrow, ⟼ longmapsto, ↪ hookrightarrow,
   ↠ twoheadrightarrow, ↣ rightarrowtail, ⇀ rightharpoonup, ⇉ rightrightarrows, ↛ nrightarrow,
   ↝ rightsquigarrow, ⇛ Rrightarrow, ↘ searrow, ↗ nearrow, ⊸ multimap, ≡ equiv, ≃ simeq, ≅ cong,
   ∼ sim, ≐ doteq, ≜ triangleq, ≺ prec, ≻ succ, ⪯ preceq, ⪰ succeq, ≼ preccurlyeq, ≽ succcurlyeq,
   ≪ ll, ≫ gg, ≲ lesssim, ⩽ leqslant, ⩾ geqslant, ⊂ subset, ⊃ supset, ⊇ supseteq, ⊈ nsubseteq,
   ⊏ sqsubset, ⊐ sqsupset, ⊑ sqsubseteq, ⊒ sqsupseteq, ∋ ni, ∣ mid, ∥ parallel, ⋈ bowtie,
   ◁ triangleleft, ⊲ lhd, ⊳ rhd, ▹ triangleright, ▶ blacktriangleright, ∩ cap, ⊓ sqcap, ⊔ sqcup,
   ⊗ otimes, ⊖ ominus, ⊙ odot, ⊘ oslash, ⊞ boxplus, ⊠ boxtimes, · cdot, ⋅ cdot, ∙ bullet, ∗ ast,
   ÷ div, ± pm, ⋄ diamond, † dagger, ‡ ddagger`,
);

const ORDINARY = commands(
  `∞ infty, ∂ partial, ∇ nabla, ℓ ell, ℘ wp, ℵ aleph, ♯ sharp, ♭ flat, ♮ natural, ◇ Diamond,
   ◊ lozenge, ■ blacksquare, △ triangle, ○ bigcirc, ★ bigstar, ✓ checkmark, ∄ nexists, ‖ Vert,
   ⌊ lfloor, ⌋ rfloor, ⌈ lceil, ⌉ rceil, ⌜ ulcorner, ⌝ urcorner, ⋯ cdots, ⋮ vdots, ∑ Sigma, ∏ Pi,
   ϵ epsilon, ϕ phi, ϑ vartheta, ϱ varrho, ϖ varpi, µ mu, § mathsection, ¶ mathparagraph,
   $ mathdollar, \\ backslash`,
);

const MATH: ReadonlyMap<string, string> = new Map([
  ...OPERATORS,
  ...ORDINARY,
  ...commonSymbols.map(({ symbol, latex }): [string, string] => [symbol, latex]),
  ...[...greekLetters].map(([letter, name]): [string, string] => [letter, `\\${name}`]),
  ...Object.entries({
    "^": "\\text{\\^{}}",
    "~": "\\sim",
    "′": "{}'",
    "″": "{}''",
    "°": "{}^{\\circ}",
  }),
  ...Object.entries({ "∷": "::", "≔": "\\mathrel{:=}", "⟪": "\\langle\\!\\langle" }),
  ...Object.entries({ "⟫": "\\rangle\\!\\rangle", "«": "\\ll", "»": "\\gg" }),
  ...Object.entries({ "<": "<", ">": ">", "|": "|" }),
  // These Greek letters look like Latin ones, so TeX has no names for them.
  ...Array.from("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", (it, i): [string, string] => [it, "ABEZHIKMNOPTXo"[i]]),
]);

const SUBSCRIPT = /[₀-₎ₐ-ₜᵢ-ᵪⱼ]/u;
const SUPERSCRIPT = /[⁰-ⁿ¹²³ʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻ]/u;
const ALPHABETS: readonly [RegExp, string][] = [
  [/[ℂℍℕℙℚℝℤ𝔸-𝕐]/u, "\\mathbb"],
  [/[ℬℰℱℋℐℒℳℛ𝒜-𝒵𝓐-𝓩]/u, "\\mathcal"],
  [/[ℭℌℑℜℨ𝔄-𝔷]/u, "\\mathfrak"],
  [/[𝐀-𝐳]/u, "\\mathbf"],
  [/[𝐀-𝟿]/u, "\\mathit"],
];

/** The command for a character that LaTeX sets only in math mode. */
export function mathFor(character: string): string | undefined {
  const known = MATH.get(character);
  if (known !== undefined) return known;
  const base = character.normalize("NFKC");
  const plain = /^[\w+=()]$/.test(base) ? base : MATH.get(base);
  if (plain === undefined || base === character) return undefined;
  if (SUBSCRIPT.test(character)) return `{}_{${plain}}`;
  if (SUPERSCRIPT.test(character)) return `{}^{${plain}}`;
  return `${ALPHABETS.find(([letters]) => letters.test(character))?.[1] ?? ""}{${plain}}`;
}

const TEXT: ReadonlyMap<string, string> = new Map([
  ...commands("ß ss, æ ae, Æ AE, œ oe, Œ OE, ø o, Ø O, ł l, Ł L, ı i, # #, % %, & &, _ _").map(
    ([character, command]): [string, string] => [character, command.replace(/\\[a-z]+/i, "{$&}")],
  ),
  ...Object.entries({ "–": "--", "—": "---", "‘": "`", "’": "'", "“": "``", "”": "''" }),
  ...Object.entries({ "`": "{`}", '"': "''" }),
]);

const ACCENTS: ReadonlyMap<string, string> = new Map(
  commands(
    "\u0300 `, \u0301 ', \u0302 ^, \u0303 ~, \u0304 =, \u0306 u, \u0307 ., \u0308 \", " +
      "\u030a r, \u030b H, \u030c v, \u0323 d, \u0327 c",
  ),
);

/** A character in text mode. One that the standard fonts lack shows as its code point. */
export function textFor(character: string): string {
  const math = mathFor(character);
  if (math !== undefined) return `\\ensuremath{${math}}`;
  const known = TEXT.get(character);
  if (known !== undefined) return known;
  if (/[ -~]/.test(character)) return character;
  if (/\s/.test(character)) return " ";
  const [letter, ...marks] = character.normalize("NFD");
  const accents = marks.flatMap((mark) => ACCENTS.get(mark) ?? []);
  if (/[A-Za-z]/.test(letter) && accents.length === marks.length) {
    return accents.reduce((inner, accent) => `${accent}{${inner}}`, letter);
  }
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `{\\tiny[U+${code}]}`;
}

const SHARED_OPERATORS = "⊢ → ⇓ ↦ ⇝ ▷ ⇒ ← × − ≤ ∧ ∨ ∉ ∈ ⊆ ∖ • ⊨ ≥ ≠ ⊕ ∪ ⊎ ∘ ≈ ⋆ ↾ ~".split(" ");

const SPACED_BY_TEX: ReadonlySet<string | undefined> = new Set([
  ...OPERATORS.map(([, command]) => command),
  ...SHARED_OPERATORS.map(mathFor),
  ...["\\mathrel", "\\mathbin", "\\to", "\\le", "\\ge", "\\ne", "\\land", "\\lor", "\\leadsto"],
  ...["=", "<", ">", ":", "+", "*"],
]);

/** Whether `command` is known to be a relation or a binary operator. */
export function isSpacedByTex(command: string): boolean {
  return SPACED_BY_TEX.has(command);
}
