/** What people write for a symbol that they cannot type: its LaTeX name, or one that looks like it. */
import { commonSymbols, greekLetters } from "./symbols.js";

/** A language that lacks one member of a family reads it as the first that it has. */
const FAMILIES = `
  → ⟶ ➔ ➝ ➞ ⭢ 🡪 \uf0e0 \uf0ae -> --> --->
  ← ⟵ \uf0df <-
  ↦ ⟼ |->
  ⇒ ⟹ ⇨ 🡺 \uf0e8 => ==>
  ⇓ ⤋ ⇩ ==>
  ⇝ ↝ ⤳ ⟿ ~>
  ⊢ ⊦ ├ ┣ ⟝ |-
  ⊨ ⊧ |=
  ▷ ⊳ ▹ ▶ |>
  ⟨ \u2329 \u3008 ‹ ❬ <<
  ⟩ \u232a \u3009 › ❭ >>
  ⟦ 〚 [[
  ⟧ 〛 ]]
  ≤ ⩽ ≦ <=
  ≥ ⩾ ≧ >=
  ≠ != <>
  ∧ ⋀ /\\ &&
  ∨ ⋁ \\/ ||
  ¬ ￢ !
  ∅ Ø ø ⌀
  ⊥ ⟂
  □ ◻ ☐
  × ⨯ ✕ *
  ⋆ ★ ☆ *
  * ∗ ⁎ ×
  • ∙ ● · ⋅
  | ∣ │ ¦
  : ∶
  ~ ∼ ˜ 〜
  := ≔
  :: ∷
  … ⋯ ...
  \\ ¥ ∖
  ς σ ϛ
  μ \u00b5
  ε ϵ ɛ
  Δ \u2206
  φ ϕ`
  .trim()
  .split("\n")
  .map((line) => line.trim().split(" "));

/** The spellings that may be meant by `symbol`, itself first. */
export function lookAlikes(symbol: string): string[] {
  return [symbol, ...FAMILIES.filter((family) => family.includes(symbol)).flat()];
}

const OTHER_NAMES = `
  to →, longrightarrow ⟶, gets ←, longleftarrow ⟵, longmapsto ⟼, Longrightarrow ⟹, implies ⟹,
  leadsto ⇝, vDash ⊨, rhd ▷, llbracket ⟦, rrbracket ⟧, le ≤, leqslant ≤, ge ≥, geqslant ≥, ne ≠,
  land ∧, lor ∨, lnot ¬, varnothing ∅, perp ⊥, ast *, cdot ·, mid |, colon :, coloneqq :=, sim ~,
  dots …, cdots …, Box □, varphi φ, lt <, gt >, otimes ⊗`;

let names: ReadonlyMap<string, string> | undefined;

/** A command, with the star or the subscript that some arrows have. */
export const LATEX_COMMAND =
  /\\([A-Za-z]+)(?:\^(\*|\\ast\b|\\star\b|\{(?:\*|\\ast|\\star)\})|_(a\b|\{a\}))?/g;

/** The symbol for a match of `LATEX_COMMAND`, and what is attached to it. */
export function fromLatex([, name, star, index]: readonly string[]):
  readonly [symbol: string, suffix: string] | undefined {
  names ??= new Map([
    ...commonSymbols.map(({ symbol, latex }) => [latex.slice(1), symbol] as const),
    ...[...greekLetters].map(([letter, it]) => [it, letter] as const),
    ...OTHER_NAMES.split(",").map((pair) => {
      const [it, symbol] = pair.trim().split(" ");
      return [it, symbol] as const;
    }),
  ]);
  const symbol = names.get(name);
  return symbol === undefined ? undefined : [symbol, star ? "*" : index ? "ₐ" : ""];
}
