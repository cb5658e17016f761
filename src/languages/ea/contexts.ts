/** `a ↦ a'`: §1.3. */
import { type Rule, type Sort, equals, rulesOver } from "../../kernel/index.js";
import { k, sum } from "../shared/arithmetic.js";
import { type Reduces, plug, plus, reduces } from "./syntax.js";

/** The one rule, for a given grammar of contexts. */
export function inContext(K: Sort): { Ctx: Rule<Reduces, []> } {
  return {
    Ctx: rulesOver({ K, k }).rule(({ K, k, k1, k2 }) => ({
      premises: [],
      where: [equals(k, sum(k1, k2))],
      conclusion: reduces(plug(K, plus(k1, k2)), plug(K, k)),
    })),
  };
}
