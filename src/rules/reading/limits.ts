/** The limits on one `.rules` file. Each mutant is compiled whole, so the cost is their product. */
export const rulesLimits = {
  megabytes: 1,
  /** Blank lines and comments do not count. */
  lines: 3_000,
  lineLength: 2_000,
  forms: 500,
  /** The nodes of the smallest member of a sort. */
  leastMember: 200,
  premises: 100,
  mutants: 100,
} as const;
