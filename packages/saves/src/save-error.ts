/** Why a file was refused. The world is as it was. */
export class SaveError extends Error {
  override readonly name = 'SaveError'

  constructor(
    readonly reason: 'unknownFormat' | 'damaged' | 'newerVersion' | 'tooLarge',
    message: string,
  ) {
    super(message)
  }
}

export const damaged = (cause: string) => new SaveError('damaged', `The file is damaged: ${cause}.`)
export const tooLarge = (cause: string) => new SaveError('tooLarge', `The file is too large: ${cause}.`)
export const newerVersion = (cause: string) =>
  new SaveError('newerVersion', `The file is from a newer version: ${cause}.`)
export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error))
