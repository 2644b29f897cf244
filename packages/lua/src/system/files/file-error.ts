/** C's numbers and words for what can go wrong, which is how Lua tells of it. */
const FAILURES = {
  missing: [2, 'No such file or directory'],
  wrongMode: [9, 'Bad file descriptor'],
  taken: [17, 'File exists'],
  notFolder: [20, 'Not a directory'],
  folder: [21, 'Is a directory'],
  invalid: [22, 'Invalid argument'],
  full: [28, 'No space left on device'],
  longName: [36, 'File name too long'],
  notEmpty: [39, 'Directory not empty'],
} as const

/** Something that the private folder cannot do. */
export class FileError extends Error {
  readonly code: number
  readonly reason: string

  constructor(failure: keyof typeof FAILURES, path?: string) {
    const [code, reason] = FAILURES[failure]
    super(path === undefined ? reason : `${path}: ${reason}`)
    this.code = code
    this.reason = reason
  }
}

/** Gives what Lua's `io` does: the result, or nil, a message and a number. */
export function attempt<Result>(work: () => Result) {
  try {
    return work()
  } catch (error) {
    if (error instanceof FileError) return [null, error.message, error.code]
    throw error
  }
}
