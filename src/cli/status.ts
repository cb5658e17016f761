/** Exit statuses. They are part of the command's contract. */
export const Status = { ok: 0, no: 1, unusable: 2, gaveUp: 3, interrupted: 130 } as const;
export type Status = (typeof Status)[keyof typeof Status];

/** Wrong usage, or a file that cannot be written. It ends the command with status 2. */
export class UsageError extends Error {}
