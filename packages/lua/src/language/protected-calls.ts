import type { Host } from '../host/host'

// Lua 5.1 cannot yield across a `pcall`. So within a coroutine the call gets one of its own, whose yields are passed on.
const PROTECTED_CALLS = `
  local isStopping, checkTime = ...
  local pcall, xpcall, select, unpack, type, error = pcall, xpcall, select, unpack, type, error
  local create, wrap, resume, yield = coroutine.create, coroutine.wrap, coroutine.resume, coroutine.yield
  local running, status = coroutine.running, coroutine.status
  local owners = setmetatable({}, { __mode = 'kv' })

  local function relay(thread, ...)
    if status(thread) ~= 'suspended' then return ... end
    if not ... then return ... end
    return relay(thread, resume(thread, yield(select(2, ...))))
  end

  local function identity(...) return ... end
  local function enter(callee, ...) return identity(callee(...)) end

  local function yieldingCall(...)
    local outer = running()
    if not outer then return pcall(...) end
    checkTime()
    local thread = create(enter)
    owners[thread] = owners[outer] or outer
    return relay(thread, resume(thread, ...))
  end

  local function handled(handle, isFine, ...)
    if isFine then return true, ... end
    local isHandled, result = pcall(handle, (...))
    if isHandled then return false, result end
    return false, 'error in error handling'
  end

  local function xpcallWith(callee, handler, ...)
    if type(handler) ~= 'function' then
      error("bad argument #2 to 'xpcall' (function expected, got " .. type(handler) .. ')', 2)
    end
    -- The error that stops a script is raised where the watchdog cannot see, so no handler may run for it.
    local function handle(problem)
      if isStopping() then return problem end
      return (handler(problem))
    end
    if running() then return handled(handle, yieldingCall(callee, ...)) end
    local values, count = { ... }, select('#', ...)
    return xpcall(function() return callee(unpack(values, 1, count)) end, handle)
  end

  -- Each coroutine counts its own instructions, so many short ones would never be looked at.
  local function watched(start)
    return function(body)
      checkTime()
      if type(body) ~= 'function' then error('bad argument #1 (function expected, got ' .. type(body) .. ')', 2) end
      return start(function(...) return body(...) end)
    end
  end

  local function runningOwner()
    local thread = running()
    return owners[thread] or thread
  end

  local function ownerStatus(thread)
    return thread ~= nil and thread == runningOwner() and 'running' or status(thread)
  end

  return yieldingCall, xpcallWith, watched(create), watched(wrap), runningOwner, ownerStatus,
    function() return running() ~= nil end`

/** `pcall`, `xpcall` and coroutines as LuaJIT has them, with no way past the time limit. */
export function installProtectedCalls({ vm, define }: Host) {
  const [pcall, xpcall, create, wrap, running, status, isyieldable] = vm.evaluate(
    PROTECTED_CALLS,
    vm.isStopping,
    vm.checkTime,
  )
  define('_G', { pcall, xpcall })
  define('coroutine', { create, wrap, running, status, isyieldable })
}
