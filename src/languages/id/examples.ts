/** The slides' examples, and a Hoare proof, as `vdash derive` takes them. */
import { ACKERMANN_EQUATIONS } from "../fd/examples.js";

export const ackermann = `${ACKERMANN_EQUATIONS}
⊢ proc ∀m, n (in M : nat(m), N : nat(n); out Z : nat(a(m, n))) {
    var G := proc ∀y (in Y : nat(y); out P : nat(a(0, y))) { P := Y; inc(P) };
    for I := 0 until M @[i. G : proc ∀y (in nat(y); out nat(a(i, y)))] {
      cst H = G;
      G := proc ∀y (in Y : nat(y); out P : nat(a(s(i), y))) {
        P := 2;
        for J := 0 until Y @[j. P : nat(a(s(i), j))] { H(P; P) }
      }
    };
    G(N; Z)
  } : proc ∀m, n (in nat(m), nat(n); out nat(a(m, n)))`;

// The meta-continuation is the global `mk`. A header that gives types must spell it out.

export const reset = `⊢ proc (in p; out r)[mk] {
    k: {
      cst m = mk;
      mk := proc (in v : A; out z : ⊥) { jump(k, v, m)[z] };
      var y; p(; y)[mk]; jump(mk, y)[r, mk]
    }[r, mk]
  } : proc (in proc (in ¬A; out C, ¬C), ¬D; out A, ¬D)`;

export const shift = `reset : proc (in proc (in ¬C; out ⊤, ¬⊤), ¬B; out C, ¬B); ∅
⊢ proc (in p; out r)[mk] {
    k: {
      cst q = proc (in v : A, m : ¬B; out r : C, mk : ¬B) {
        mk := m;
        reset(proc (out z)[mk] { jump(k, v, mk)[z, mk] }; r)[mk]
      };
      var y; p(q; y)[mk]; jump(mk, y)[r, mk]
    }[r, mk]
  } : proc (in proc (in proc (in A, ¬B; out C, ¬B), ¬D; out E, ¬E), ¬D; out A, ¬C)`;

/** `let g = reset (if shift (λf. f) then 2 else 3) in g true + g false` */
export const wadlerRun = `(cst reset = proc (in p; out r)[mk] {
   k: {
     cst m = mk;
     mk := proc (in v; out z) { jump(k, v, m)[z] };
     var y; p(; y)[mk]; jump(mk, y)[r, mk]
   }[r, mk]
 };
 cst shift = proc (in p; out r)[mk] {
   k: {
     cst q = proc (in v; out r)[mk] { reset(proc (out z)[mk] { jump(k, v, mk)[z, mk] }; r)[mk] };
     var y; p(q; y)[mk]; jump(mk, y)[r, mk]
   }[r, mk]
 };
 var mk; var g; var x;
 reset(proc (out r)[mk] {
   var b; shift(proc (in f; out h)[mk] { h := f }; b)[mk];
   r := 3; for i := 0 until b { r := 2 }
 }; g)[mk];
 g(1; z)[mk]; g(0; x)[mk];
 for i := 0 until x { inc(z) },
 {z ↦ 0}) ⇓ ?`;

/** The type of `g`: it takes 1 to 2 and 0 to 3. */
const G = "proc ∀b (in nat(b), ¬⊥; out nat(f(b)), ¬⊥)";

/** Types are not polymorphic, so there are two copies of `reset`. */
export const wadlerAt = (result: number): string => `equations { f(0) = 3; f(s(b)) = 2 }
z : ⊤ ⊢
cst reset = proc ∀c (in p : proc (in ¬nat(c); out ⊤, ¬⊤), m0 : ¬⊥; out r : nat(c), mk : ¬⊥) {
  k: {
    mk := proc (in v : nat(c); out z : ⊥) { jump(k, v, m0)[z] };
    var y; p(; y)[mk]; jump(mk, y)[r, mk]
  }[r, mk]
};
cst shift = proc (in
    p : proc (in ${G}, ¬${G};
              out ${G}, ¬${G}),
    m0 : ¬${G};
    ∃b out r : nat(b), mk : ¬nat(f(b))) {
  k: {
    cst q = proc ∀b (in v : nat(b), m1 : ¬⊥; out r : nat(f(b)), mk : ¬⊥) {
      reset@[f(b)](proc (out z)[mk] { jump(k, v, mk)[z, mk] }, m1; r, mk)
    };
    var y; p(q, m0; y, mk); jump(mk, y)[r, mk]
  }[r, mk]
};
cst outer = proc (in
    p : proc (in ¬${G}; ∃c out nat(c), ¬nat(c)), m0 : ¬⊥;
    out r : ${G}, mk : ¬⊥) {
  k: {
    mk := proc (in v : ${G}; out z : ⊥) { jump(k, v, m0)[z] };
    var y; p(; y)[mk]; jump(mk, y)[r, mk]
  }[r, mk]
};
var mk := proc (in v : ⊥; out w : ⊥) { w := v }; var g; var x;
outer(proc (out r)[mk] {
  var b; shift(proc (in f; out h)[mk] { h := f }; b)[mk];
  r := 3; for i := 0 until b @[i. r : nat(f(i))] { r := 2 }
}; g)[mk];
g(1; z)[mk]; g(0; x)[mk];
for i := 0 until x @[i. z : nat(2 + i)] { inc(z) }
▷ z : nat(${result})`;

/** The types track the sum that the loop builds, and the assertion says that it is a product. */
export const multiplication = `equations { sum(a, x, 0) = a; sum(a, x, s(k)) = sum(a, x, k) + x }
X : nat(x), Y : nat(y); Z : nat(a) ⊢ {a = 0}
  for I := 0 until Y @[i. Z : nat(sum(a, x, i)), assert : sum(a, x, i) = x × i] {
    for J := 0 until X @[j. Z : nat(sum(a, x, i) + j)] { inc(Z) };
    assert := cast@[k. sum(a, x, i) + x = k + x]( *, assert)
  }
{sum(a, x, y) = x × y} ▷ Z : nat(sum(a, x, y))`;

export const examples: readonly string[] = [
  "x : nat(n) ⊢ inc(x); dec(x) ▷ x : nat(n)",
  ackermann,
  reset,
  shift,
  wadlerRun,
  wadlerAt(5),
  multiplication,
];
