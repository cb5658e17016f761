import type { Term } from "./term.js";

/**
 * Functions on terms recurse, so readers and searches keep terms within these bounds.
 * The size counts a shared subterm at each occurrence. Derivations may have any depth.
 */
export const termLimits = { depth: 1000, size: 1_000_000 } as const;

/** Which bound `term` breaks, as a phrase. */
export function excess(term: Term): string | undefined {
  if (term.depth > termLimits.depth) return `is nested more than ${termLimits.depth} levels deep`;
  if (term.size > termLimits.size) return `has more than ${termLimits.size} nodes`;
  return undefined;
}
