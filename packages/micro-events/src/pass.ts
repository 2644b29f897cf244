import type { ErrorHandler } from '@siltkit/core'
import type { Bindings } from './bindings'
import type { Definition, Definitions } from './definitions'
import { type Binding, compare, SKIPPED } from './roster'

/** How far the pass has come through the bindings of one name. */
interface Cursor {
  readonly definition: Definition
  slot: number
}

const headOf = ({ definition, slot }: Cursor) => definition.roster.bindings[slot]

/** The first slot from the cursor on that comes after the rival. */
function slotAfter({ definition, slot }: Cursor, rival: Binding) {
  const { bindings } = definition.roster
  let end = slot + 1
  while (end < bindings.length && compare(bindings[end], rival) < 0) end++
  return end
}

/** Tests the bindings in order. It runs through one name for as long as no other is due, which keeps the loop tight. */
export function createPass({ byName, recall }: Definitions, bindings: Bindings, onError: ErrorHandler) {
  let running: Cursor | undefined

  /** Moves the cursor to the first binding whose trigger is true, or to the end. */
  function seek(cursor: Cursor, end: number) {
    const { ids } = cursor.definition.roster
    const { test } = cursor.definition.compiled
    for (let slot = cursor.slot; slot < end; slot++) {
      const id = ids[slot]
      cursor.slot = slot
      if (id !== SKIPPED && test(id)) return true
    }
    return false
  }

  function seekWithMemory(cursor: Cursor, end: number) {
    for (let slot = cursor.slot; slot < end; slot++) {
      cursor.slot = slot
      recall.memory = headOf(cursor).memory
      const isTrue = seek(cursor, slot + 1)
      headOf(cursor).memory = recall.memory
      if (isTrue) return true
    }
    return false
  }

  function fire({ definition }: Cursor, binding: Binding) {
    if (binding.isOver) return
    if (--binding.times === 0) bindings.remove(binding)
    const action = binding.action ?? definition.action
    action?.(binding.id)
  }

  function runUpTo(cursor: Cursor, end: number) {
    running = cursor
    for (; cursor.slot < end; cursor.slot++) {
      try {
        const isTrue = cursor.definition.compiled.remembers ? seekWithMemory(cursor, end) : seek(cursor, end)
        if (isTrue) fire(cursor, headOf(cursor))
      } catch (error) {
        onError(error, `the "${cursor.definition.name}" binding of ${headOf(cursor).id}`)
      }
    }
    running = undefined
  }

  function mayFire({ name, roster, compiled }: Definition) {
    try {
      return roster.ids.length > 0 && (!compiled.isOpen || compiled.isOpen())
    } catch (error) {
      onError(error, `the gate of "${name}"`)
      return false
    }
  }

  function run() {
    const cursors = [...byName.values()].filter(mayFire).map((definition) => ({ definition, slot: 0 }))
    while (cursors.length > 0) {
      let next = cursors[0]
      let rival: Binding | undefined
      for (let place = 1; place < cursors.length; place++) {
        const head = headOf(cursors[place])
        if (compare(head, headOf(next)) < 0) {
          rival = headOf(next)
          next = cursors[place]
        } else if (!rival || compare(head, rival) < 0) rival = head
      }
      const { length } = next.definition.roster.ids
      runUpTo(next, rival ? slotAfter(next, rival) : length)
      if (next.slot === length) cursors.splice(cursors.indexOf(next), 1)
    }
  }

  return { run, current: () => running && headOf(running)?.id }
}
