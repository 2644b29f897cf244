/** Short texts in one of the browser's two simple stores. Where that is blocked, none is kept. */
function notesIn(storage: () => Storage) {
  return {
    read(name: string) {
      try {
        return storage().getItem(`silt.${name}`) ?? undefined
      } catch {
        return undefined
      }
    },
    /** `undefined` removes the note. Returns whether the store took the change. */
    write(name: string, text: string | undefined) {
      try {
        if (text === undefined) storage().removeItem(`silt.${name}`)
        else storage().setItem(`silt.${name}`, text)
        return true
      } catch {
        return false
      }
    },
  }
}

export const lastingNotes = notesIn(() => localStorage)
/** These outlast a reload, but not the tab. */
export const tabNotes = notesIn(() => sessionStorage)
