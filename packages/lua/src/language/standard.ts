import type { Host } from '../host/host'
import type { Native } from '../vm/values'

// The watchdog sees only Lua's instructions, so work that has no bound is done in Lua.
const TABLES = `
  local sort, insert, remove, select, type, tonumber = table.sort, table.insert, table.remove, select, type, tonumber
  local next, rawget, rawset = next, rawget, rawset
  local FAR = 1e5

  local function isLess(a, b) return a < b end
  function table.sort(list, isBefore)
    if type(isBefore) ~= 'function' then return sort(list, isBefore or isLess) end
    return sort(list, function(a, b) return isBefore(a, b) end)
  end

  local function isFarFromEnd(list, place)
    place = type(list) == 'table' and tonumber(place)
    return place and (#list - place > FAR or place >= 2 ^ 31 or place ~= place)
  end

  function table.insert(list, ...)
    if select('#', ...) ~= 2 or not isFarFromEnd(list, (...)) then return insert(list, ...) end
    local place, value = ...
    place = place - place % 1
    for at = #list, place, -1 do rawset(list, at + 1, rawget(list, at)) end
    rawset(list, place, value)
  end

  function table.remove(list, place)
    if place == nil or not isFarFromEnd(list, place) then return remove(list, place) end
    place = place - place % 1
    if not (place >= 1 and place <= #list) then return end
    local value = rawget(list, place)
    for at = place, #list do rawset(list, at, rawget(list, at + 1)) end
    return value
  end

  function table.foreach(table, visit)
    for key, value in next, table do
      local result = visit(key, value)
      if result ~= nil then return result end
    end
  end

  function table.foreachi(list, visit)
    for at = 1, #list do
      local result = visit(at, rawget(list, at))
      if result ~= nil then return result end
    end
  end

  function table.move(source, first, last, place, target)
    target = target or source
    local from, to, step = first, last, 1
    if place > first then from, to, step = last, first, -1 end
    for at = from, to, step do rawset(target, place + at - first, rawget(source, at)) end
    return target
  end`

const BASICS = `
  local checkTime, spareFinalizer = ...
  local collect, proxy, show, log = collectgarbage, newproxy, tostring, math.log
  local log10, parse, match, sub = math.log10, tonumber, string.match, string.sub

  function collectgarbage(...) checkTime() return collect(...) end

  function newproxy(...)
    local made = proxy(...)
    spareFinalizer(made)
    return made
  end

  function tostring(...)
    if ... ~= ... then return 'nan' end
    return show(...)
  end

  function tonumber(...)
    local text, base = ...
    local number = parse(...)
    if not (number and base) or number < 2 ^ 31 or parse(base) == 10 then return number end
    -- The interpreter reads other bases into 32 bits.
    local sign, digits = match(text, '(%-?)(%w+)')
    number = 0
    for at = 1, #digits do number = number * base + (parse(sub(digits, at, at), base) or 0) end
    return sign == '-' and -number or number
  end

  function math.log(number, base)
    if base == nil then return log(number) end
    if base == 10 then return log10(number) end
    return log(number) / log(base)
  end`

// Where the collector's marks lie before a userdata's content, and the one that says its `__gc` has run.
const MARKS_OFFSET = -19
const FINALIZED = 8

/** Brings the base, table and math libraries in line with LuaJIT's, and keeps them within the time limit. */
export function installStandard({ vm, tableOf }: Host) {
  const { api, heap, running } = vm.machine
  /** A `__gc` would run unwatched, in the middle of another mod's call. */
  const spareFinalizer: Native = () => {
    heap.bytes[api.lua_topointer(running.thread, 1) + MARKS_OFFSET] |= FINALIZED
  }
  vm.evaluate(BASICS, vm.checkTime, spareFinalizer)
  vm.evaluate(TABLES)
  // So that what a mod changes in it is put back.
  tableOf('table')
}
