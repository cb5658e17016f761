/** The slides' examples, as `vdash derive` takes them. */
export const ACKERMANN_EQUATIONS =
  "equations { a(0, n) = s(n); a(s(z), 0) = 2; a(s(z), s(u)) = a(z, a(s(z), u)) }";

export const ackermann = `${ACKERMANN_EQUATIONS}
⊢ λx. rec@[i. ∀n(nat(n) ⇒ nat(a(i, n)))](x, λy. S(y),
    λi. λf. λy. rec@[j. nat(a(s(i), j))](y, 2, λj. λk. f k))
  : ∀m(nat(m) ⇒ ∀n(nat(n) ⇒ nat(a(m, n))))`;

export const examples: readonly string[] = [
  "⊢ λx. pred(S(x)) : ∀n(nat(n) ⇒ nat(n))",
  "⊢ λf. callcc (λk. throw (f, k)) : ¬¬A ⇒ A",
  "S(callcc (λk. S(throw (k, 3)))) ⇝* ?",
  "cps(f 1) = ?",
  ackermann,
];
