/** Every symbol that languages share, with all its spellings. */

export interface Spelling {
  /** How rules and the default printer write it. */
  readonly symbol: string;
  /** What a keyboard can type. The ASCII printer uses the first. */
  readonly ascii: readonly string[];
  readonly latex: string;
  /** How it is printed, if not as `symbol`. */
  readonly printed?: string;
  /** Other spellings that are read but never printed. */
  readonly aliases?: readonly string[];
  /** Its ASCII spelling is printed even if that is another token too. Sugar must then read it. */
  readonly isShared?: boolean;
}

const spell = (symbol: string, ascii: string, latex: string, ...aliases: string[]): Spelling => ({
  symbol,
  ascii: ascii.split(" "),
  latex,
  aliases,
});

export const commonSymbols: readonly Spelling[] = [
  spell("⊢", "|-", "\\vdash"),
  spell("→", "-> -->", "\\rightarrow"),
  spell("→*", "->* -->*", "\\rightarrow^{*}"),
  spell("⇓", "==>", "\\Downarrow"),
  spell("↦", "|->", "\\mapsto"),
  spell("↦*", "|->*", "\\mapsto^{*}"),
  spell("⇝", "~>", "\\rightsquigarrow"),
  spell("⇝*", "~>*", "\\rightsquigarrow^{*}"),
  spell("▷", "|>", "\\triangleright"),
  spell("⇒", "=>", "\\Rightarrow"),
  spell("←", "<-", "\\leftarrow"),
  spell("⟨", "<<", "\\langle"),
  spell("⟩", ">>", "\\rangle"),
  spell("⟦", "[[", "[\\![{}"),
  spell("⟧", "]]", "]\\!]"),
  spell("λ", "\\", "\\lambda"),
  spell("ς", "sigma", "\\varsigma"),
  spell("μ", "mu", "\\mu"),
  spell("×", "*", "\\times"),
  spell("−", "-", "-"),
  spell("≤", "<=", "\\leq"),
  spell("¬", "not", "\\neg"),
  spell("∧", "/\\", "\\wedge"),
  spell("∨", "\\/", "\\vee"),
  spell("∀", "forall", "\\forall"),
  spell("∃", "exists", "\\exists"),
  spell("⊤", "top", "\\top"),
  spell("⊥", "bot", "\\bot"),
  spell("∅", "{}", "\\emptyset"),
  spell("∉", "notin", "\\notin"),
  spell("∈", "in", "\\in"),
  spell("⊆", "subset", "\\subseteq"),
  spell("∖", "minus", "\\setminus"),
  spell("•", "@", "\\bullet"),
  spell("⊨", "|=", "\\models"),
  spell("≥", ">=", "\\geq"),
  spell("≠", "!=", "\\neq"),
  spell("⊕", "+", "\\oplus"),
  spell("↦ₐ", "|->_a", "\\mapsto_{a}"),
  spell("ₐ", "_a", "{}_{a}"),
  spell("∪", "union", "\\cup"),
  spell("⊎", "uplus", "\\uplus"),
  spell("∘", "o", "\\circ"),
  spell("□", "[.]", "\\square"),
  spell("<:", "<:", "\\mathrel{<:}"),
  spell("≈", "~~", "\\approx"),
  spell("ε", "eps", "\\varepsilon"),
  spell("⋆", "star", "\\star"),
  spell("↾", "restrict", "\\upharpoonright"),
  spell(":=", ":=", "\\mathrel{:=}"),
  spell("₁", "_1", "{}_{1}"),
  spell("₂", "_2", "{}_{2}"),
  spell("ᵢ", "_i", "{}_{i}"),
  spell("ⱼ", "_j", "{}_{j}"),
  spell("…", "...", "\\ldots"),
  spell("{", "{", "\\{"),
  spell("}", "}", "\\}"),
];

/** Greek letters by name, for metavariables and for the names of rules. */
export const greekLetters: ReadonlyMap<string, string> = new Map(
  `α alpha, β beta, γ gamma, δ delta, ε epsilon, ζ zeta, η eta, θ theta, ι iota, κ kappa,
   λ lambda, μ mu, ν nu, ξ xi, π pi, ρ rho, σ sigma, ς varsigma, τ tau, υ upsilon, φ phi, χ chi,
   ψ psi, ω omega, Γ Gamma, Δ Delta, Θ Theta, Λ Lambda, Ξ Xi, Π Pi, Σ Sigma, Φ Phi, Ψ Psi, Ω Omega`
    .split(/,\s+/)
    .map((pair) => [pair[0], pair.slice(2)]),
);
