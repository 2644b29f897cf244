import type { LuaFunction } from '../vm/values'
import type { Host } from './host'

const WATCH = `
  local next, rawget, rawset, rawequal = next, rawget, rawset, rawequal

  local function copy(table)
    local copied = {}
    for key, value in next, table do copied[key] = value end
    return copied
  end

  local function changesSince(before)
    local changes = {}
    for table, old in next, before do
      for key, value in next, table do
        if not rawequal(old[key], value) then changes[#changes + 1] = { table, key, old[key], value } end
      end
      for key, value in next, old do
        if rawget(table, key) == nil then changes[#changes + 1] = { table, key, value } end
      end
    end
    return changes
  end

  local function undo(changes)
    for _, change in next, changes do
      local table, key, old, new = change[1], change[2], change[3], change[4]
      if old == nil or rawequal(rawget(table, key), new) then rawset(table, key, old) end
    end
  end

  return function(tables)
    local before = {}
    for _, table in next, tables do before[table] = copy(table) end
    return function()
      local changes = changesSince(before)
      -- JavaScript holds these functions for longer than it needs to, so they let go of what they have used.
      before = nil
      return function()
        undo(changes)
        changes = nil
      end
    end
  end`

/** The constants of elements and tools come and go with those. */
const SELF_KEEPING = ['elem', 'tools']

/**
 * Returns the function that starts to watch the global tables. That returns the one that stops, after which what was
 * added or replaced in between goes with the running mod. So a reloaded mod does not find itself already there.
 */
export function createGlobalsWatch(host: Host) {
  const { vm } = host
  const tables = [...host.allTables()].filter(([name]) => !SELF_KEEPING.includes(name)).map(([, table]) => table)
  const [start] = vm.evaluate(WATCH)
  const call = (step: unknown, ...args: (typeof tables)[]) => vm.call(step as LuaFunction, args)[0]

  return () => {
    const stop = call(start, tables)
    return () => {
      const undo = call(stop)
      host.own(() => call(undo))
    }
  }
}
