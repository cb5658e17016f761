/** What `vdash run` takes in each presentation of IMP. */
import { type Operator, type Term, inhabits, node } from "../../kernel/index.js";
import { zeroStoreFor } from "./phrases.js";
import { sorts } from "./syntax.js";

/** A state as it is, and a bare command or expression paired with a store of zeros. */
export function startingWith(pair: Operator): (program: Term) => Term {
  return (program) =>
    inhabits(program, sorts.p) ? node(pair, [program, zeroStoreFor(program)]) : program;
}
