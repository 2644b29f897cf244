/** Receives what a user's callback threw, with a few words on which callback it was. */
export type ErrorHandler = (error: unknown, source: string) => void

/** The default `onError` of every feature: it writes to the console. */
export const logError: ErrorHandler = (error, source) => console.error(`Error in ${source}:`, error)
