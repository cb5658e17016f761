/** To answer "find the wrong step", a student copies the tree and puts `?` for that step's rule. */
import { equal } from "../../kernel/index.js";
import { OPEN, type WrittenNode } from "../../notation/index.js";

export interface Pointer {
  /** The step in the assignment's tree. */
  readonly step: WrittenNode;
  /** Its copy, whose rule is `?`. */
  readonly copy: WrittenNode;
}

/** The steps of `original` that `copy` points at. Where the two differ, it points at none above. */
export function pointersIn(copy: WrittenNode, original: WrittenNode): Pointer[] {
  const pairs: Pointer[] = [{ step: original, copy }];
  const pointers: Pointer[] = [];
  for (const pair of pairs) {
    const [mine, theirs] = [pair.copy.judgment, pair.step.judgment];
    if (mine === undefined || theirs === undefined || !equal(mine, theirs)) continue;
    if (pair.copy.rule === OPEN) pointers.push(pair);
    pair.copy.premises.slice(0, pair.step.premises.length).forEach((premise, i) => {
      pairs.push({ step: pair.step.premises[i], copy: premise });
    });
  }
  return pointers;
}
