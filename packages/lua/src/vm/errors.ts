/** Why a call into Lua was ended from outside, past any `pcall`. */
export type StopReason = 'timeout' | 'memory' | 'exit'

/** What a call into Lua failed with. The message starts with the file and line, where there is one. */
export class LuaError extends Error {
  override name = 'LuaError'

  constructor(
    message: string,
    /** `'outer'`: it was not this call that was stopped, but one around it. */
    readonly stopped?: StopReason | 'outer',
  ) {
    super(message)
  }
}

/** Becomes Lua's "bad argument #n to 'f'". */
export class ArgumentError extends TypeError {
  constructor(
    readonly position: number,
    detail: string,
  ) {
    super(detail)
  }
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error))
