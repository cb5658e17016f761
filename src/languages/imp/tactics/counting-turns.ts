/** Dwhile takes any iterate that has the pair, and the rule does not say which. */
import { hole, inferOrThrow, inhabits, integer, node } from "../../../kernel/index.js";
import { type Strategy, TermMap } from "../../../search/index.js";
import { denotes, iterates, sorts, yields } from "../syntax.js";

/** Runs the loop to find the least `m`, which is one more than its number of turns. */
export const countingTurns: Strategy = {
  when: ({ args: [, , c] }) => c.kind === "node" && c.tag === "while",
  *tactic({ args: [start, , loop] }, { system, answer, stuck }) {
    if (!inhabits(loop, sorts.c) || loop.tag !== "while") return;
    const [b, c] = loop.args;
    const seen = new TermMap<true>();
    let [σ, m] = [start, 1n];
    for (; ; m++) {
      if (seen.get(σ)) return stuck({ kind: "loop" });
      seen.add(σ, true);
      const test = answer(node(yields, [σ, hole(sorts.v), b]))?.conclusion.args[1];
      if (test?.kind !== "node") return;
      if (test.tag === "false") break;
      const turn = answer(node(denotes, [σ, hole(sorts.σ), c]));
      if (turn === undefined) return;
      σ = turn.conclusion.args[1];
    }
    const iterate = answer(node(iterates, [start, hole(sorts.σ), integer(m), loop]));
    if (iterate === undefined) return;
    const conclusion = node(denotes, [start, iterate.conclusion.args[1], loop]);
    yield inferOrThrow(system, "Dwhile", conclusion, [iterate]);
  },
};
