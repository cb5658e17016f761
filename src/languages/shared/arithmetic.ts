import { type Int, integer, metafunction } from "../../kernel/index.js";

/** `k1 + k2`, on integers of any size. */
export const sum = metafunction<[Int, Int], Int>({
  tag: "sum",
  apply: ([k1, k2]) => integer(k1.value + k2.value),
});
