import type { Host } from '../host/host'
import type { Native } from '../vm/values'
import { isBuiltIn, needTypeByName } from './names'

const SAME_LETTERS = `Name Description Color Colour MenuSection Enabled Advection AirDrag AirLoss Loss Collision Gravity
  NewtonianGravity Diffusion HotAir Falldown Flammable Explosive Meltable Hardness Weight State Properties`.split(/\s+/)

const PROPERTY_KEYS = {
  ...Object.fromEntries(SAME_LETTERS.map((name) => [name.toLowerCase(), name])),
  menu: 'MenuVisible',
  heat: 'Temperature',
  hconduct: 'HeatConduct',
}

const TRANSITION_KEYS = Object.fromEntries(
  Object.entries({
    presLow: 'LowPressure',
    presHigh: 'HighPressure',
    tempLow: 'LowTemperature',
    tempHigh: 'HighTemperature',
  }).flatMap(([key, name]) => [
    [`${key}Value`, name],
    [`${key}Type`, `${name}Transition`],
  ]),
)

const VIEWS = `
  local property, types, keys = ...
  local error, tostring = error, tostring
  local function nameOf(key) return keys[key] or error("Invalid element property '" .. tostring(key) .. "'", 3) end
  local access = {
    __index = function(view, key) return (property(view.id, nameOf(key))) end,
    __newindex = function(view, key, value) property(view.id, nameOf(key), value) end,
  }
  local views = {}
  for name, id in pairs(types) do views[name] = setmetatable({ id = id }, access) end
  return views`

const SET_CALLBACK = `
  local property, name = ...
  return function(callback, element, mode) property(element, name, callback or false, mode) end`

/** The elements as the `tpt` table shows them. */
export function installLegacyElements({ sim: { elements }, vm, define }: Host, property: Native) {
  const builtIns = elements.all().filter(({ identifier }) => isBuiltIn(identifier))
  const types = Object.fromEntries(builtIns.map(({ name, type }) => [name.toLowerCase(), type]))

  define('tpt', {
    el: vm.evaluate(VIEWS, property, types, PROPERTY_KEYS)[0],
    eltransition: vm.evaluate(VIEWS, property, types, TRANSITION_KEYS)[0],
    element_func: vm.evaluate(SET_CALLBACK, property, 'Update')[0],
    graphics_func: vm.evaluate(SET_CALLBACK, property, 'Graphics')[0],
    element(args) {
      if (args.type(1) !== 'number') return needTypeByName(elements, args.string(1))
      if (args.integer(1) !== 0 && !elements.exists(args.integer(1))) throw new RangeError('Invalid element')
      return elements.get(args.integer(1), 'name')
    },
  })
}
