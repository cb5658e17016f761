/** Ackermann's function, which no first-order LOOP program computes. */
import * as E from "fp-ts/lib/Either.js";
import { inhabits } from "../../kernel/index.js";
import { parseProgram } from "../../notation/index.js";
import { notation } from "./notation.js";
import { type State, sorts } from "./syntax.js";

const ACK = `
  proc (in M, N; out Z) {
    var G := proc (in Y; out P) { P := Y; inc(P) };
    for I := 0 until M {
      cst H = G;
      G := proc (in Y; out P) { P := 2; for J := 0 until Y { H(P; P) } }
    };
    G(N; Z)
  }`;

/** The state that leaves `a(m, n)` in its one variable. */
export function ackermann(m: number, n: number): State {
  const parsed = parseProgram(
    notation,
    [sorts.a],
    `(cst Ack = ${ACK}; Ack(${m}, ${n}; r), {r ↦ 0})`,
  );
  if (E.isLeft(parsed) || !inhabits(parsed.right, sorts.a)) throw new Error("Ack cannot be read");
  return parsed.right;
}
