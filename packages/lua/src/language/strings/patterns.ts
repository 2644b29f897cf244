import type { Host } from '../../host/host'
import type { Args } from '../../vm/args'
import type { Native } from '../../vm/values'
import { createMatcher, POSITION, UNFINISHED } from './matcher'

const SPECIALS = new Set([...'^$*+?.([%-'].map((character) => character.charCodeAt(0)))

/** `scan` is like `find`, but gives the whole match if there are no captures. Its flag lets a capture stay open. */
const REPEATED = `
  local scan = ...
  local sub, fill, concat, type, error = string.sub, string.gsub, table.concat, type, error

  local function checkString(value, position, name)
    local kind = type(value)
    if kind == 'string' or kind == 'number' then return value .. '' end
    error('bad argument #' .. position .. " to '" .. name .. "' (string expected, got " .. kind .. ')', 3)
  end

  local function gmatch(text, pattern)
    text, pattern = checkString(text, 1, 'gmatch'), checkString(pattern, 2, 'gmatch')
    if sub(pattern, 1, 1) == '^' then pattern = '%' .. pattern end
    local from = 1
    local function advance(first, last, ...)
      if not first then return end
      from = last < first and first + 1 or last + 1
      return ...
    end
    return function() if from <= #text + 1 then return advance(scan(text, pattern, from)) end end
  end

  local function replacerOf(with)
    local kind = type(with)
    if kind == 'function' then return function(_, _, _, ...) return with(...) end end
    if kind == 'table' then return function(_, _, _, key) return with[key] end end
    if kind ~= 'string' and kind ~= 'number' then error("bad argument #3 to 'gsub' (string/function/table expected)", 3) end
    if not scan(with, '%%') then return function() return with end end
    return function(text, first, last, ...)
      local captures = { ... }
      return (fill(with, '%%(.)', function(letter)
        if letter < '0' or letter > '9' then return letter end
        return letter == '0' and sub(text, first, last) or captures[letter + 0] or error('invalid capture index', 0)
      end))
    end
  end

  local function gsub(text, pattern, with, most)
    text, pattern, most = checkString(text, 1, 'gsub'), checkString(pattern, 2, 'gsub'), most and most - most % 1 or 2 ^ 31
    if sub(pattern, 1, 1) == '^' and most > 1 then most = 1 end
    local replace, pieces, size, count, from, copied = replacerOf(with), {}, 0, 0, 1, 0
    local isLenient = type(with) == 'string'
    local function take(first, last, ...)
      if not first then return false end
      local new = replace(text, first, last, ...)
      if new then
        local kind = type(new)
        if kind ~= 'string' and kind ~= 'number' then error('invalid replacement value (a ' .. kind .. ')', 0) end
        pieces[size + 1], pieces[size + 2], size, copied = sub(text, copied + 1, first - 1), new, size + 2, last
      end
      from = last < first and first + 1 or last + 1
      return true
    end
    while count < most and from <= #text + 1 and take(scan(text, pattern, from, isLenient)) do count = count + 1 end
    pieces[size + 1] = sub(text, copied + 1)
    return concat(pieces), count
  end

  return gmatch, gsub`

/** `find`, `match`, `gmatch` and `gsub`, in a form that keeps to the time limit. */
export function installPatterns({ vm, define }: Host) {
  const search = createMatcher(vm.checkTime)

  function locate(args: Args, isPlain: (pattern: Uint8Array) => boolean, isLenient = false) {
    // Turning a number into a string may move the memory, so both are turned before a view is kept.
    args.view(1)
    const pattern = args.view(2)
    const text = args.view(1)
    const init = args.integer(3, 1)
    const from = Math.max(0, Math.min(text.length, init < 0 ? text.length + init : init - 1))
    const found = search(text, pattern, from, isPlain(pattern))
    if (!found) return undefined
    vm.checkRoom(found.captures.reduce((size, { start, end }) => size + Math.max(0, end - start), 0))
    const captures = found.captures.map(({ start, end }) => {
      if (end === UNFINISHED && !isLenient) throw new Error('unfinished capture')
      return end === POSITION ? start + 1 : end !== UNFINISHED && text.slice(start, end)
    })
    const values = () => (captures.length > 0 ? captures : [text.slice(found.start, found.end)])
    return { first: found.start + 1, last: found.end, captures, values }
  }

  const never = () => false
  const scan: Native = (args) => {
    const found = locate(args, never, args.flag(4))
    return found ? [found.first, found.last, ...found.values()] : null
  }
  const [gmatch, gsub] = vm.evaluate(REPEATED, scan)

  define('string', {
    find(args) {
      const found = locate(args, (pattern) => args.flag(4) || !pattern.some((byte) => SPECIALS.has(byte)))
      return found ? [found.first, found.last, ...found.captures] : null
    },
    match: (args) => locate(args, never)?.values() ?? null,
    gmatch,
    gfind: gmatch,
    gsub,
  })
}
