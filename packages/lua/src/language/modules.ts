import type { Host } from '../host/host'
import { unavailable } from '../host/natives'
import type { Native } from '../vm/values'

const BUILT_IN = ['_G', 'bit', 'coroutine', 'debug', 'io', 'jit', 'math', 'os', 'package', 'socket', 'string', 'table']

const MODULES = `
  local loaded, isFile, noteLoaded = ...
  local globals, package, loadfile, gsub, gmatch = _G, package, loadfile, string.gsub, string.gmatch
  local ipairs, type, error, setfenv, rawget = ipairs, type, error, setfenv, rawget
  local getmetatable, setmetatable = getmetatable, setmetatable

  local function searchpath(name, templates)
    local tried, stem = '', gsub(name, '%.', '/')
    for template in gmatch(templates, '[^;]+') do
      local path = gsub(template, '%?', { ['?'] = stem })
      if isFile(path) then return path end
      tried = tried .. "\\n\\tno file '" .. path .. "'"
    end
    return nil, tried
  end

  local function findPreloaded(name)
    return package.preload[name] or "\\n\\tno field package.preload['" .. name .. "']"
  end

  local function findFile(name)
    local path, tried = searchpath(name, package.path)
    if not path then return tried end
    local chunk, problem = loadfile(path)
    return chunk or error(problem, 0)
  end

  local function finderOf(name)
    local tried = ''
    for _, find in ipairs(package.loaders) do
      local found = find(name)
      if type(found) == 'function' then return found end
      if type(found) == 'string' then tried = tried .. found end
    end
    error("module '" .. name .. "' not found:" .. tried, 3)
  end

  function require(name)
    if type(name) ~= 'string' then error("bad argument #1 to 'require' (string expected, got " .. type(name) .. ')', 2) end
    if loaded[name] then return loaded[name] end
    local chunk = finderOf(name)
    noteLoaded(name)
    local result = chunk(name)
    if result ~= nil then loaded[name] = result elseif loaded[name] == nil then loaded[name] = true end
    return loaded[name]
  end

  function module(name, ...)
    local table = loaded[name]
    if type(table) ~= 'table' then
      table = globals
      for part in gmatch(name, '[^.]+') do
        if rawget(table, part) == nil then table[part] = {} end
        table = table[part]
        if type(table) ~= 'table' then error("name conflict for module '" .. name .. "'", 2) end
      end
      noteLoaded(name)
      loaded[name] = table
    end
    table._M, table._NAME, table._PACKAGE = table, name, gsub(name, '[^.]*$', '')
    setfenv(2, table)
    for _, option in ipairs({ ... }) do option(table) end
  end

  function package.seeall(table)
    local metatable = getmetatable(table) or {}
    metatable.__index = globals
    setmetatable(table, metatable)
  end

  package.searchpath, package.loaders = searchpath, { findPreloaded, findFile }`

/** `require`, `module` and `package`, on the private folder. A module is forgotten with the mod that first asked for it. */
export function installModules({ vm, define, tableOf, folder, override }: Host) {
  const loaded = vm.table(Object.fromEntries(BUILT_IN.map((name) => [name, tableOf(name)])))
  const isFile: Native = (args) => folder.kindOf(args.string(1)) === 'file'
  const noteLoaded: Native = (args) => {
    const name = args.string(1)
    override(`module ${name}`, () => vm.set(loaded, name, null))
  }

  define('package', {
    loaded,
    preload: {},
    path: './?.lua;./?/init.lua',
    cpath: '',
    config: '/\n;\n?\n!\n-\n',
    ...unavailable('package', ['loadlib'], 'mods cannot load native code'),
  })
  vm.evaluate(MODULES, loaded, isFile, noteLoaded)
}
