/** A mistake on the command line, for which the exit code is 2. */
export class UsageError extends Error {}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error))
