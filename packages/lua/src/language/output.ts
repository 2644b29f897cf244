import type { Host } from '../host/host'
import type { Native } from '../vm/values'

const PRINT = `
  local write, select, tostring, unpack = ..., select, tostring, unpack
  return function(...)
    local values, count = { ... }, select('#', ...)
    for at = 1, count do values[at] = tostring(values[at]) end
    write(unpack(values, 1, count))
  end`

export function installOutput({ vm, define, print }: Host) {
  const write: Native = (args) => print(Array.from({ length: args.count() }, (_, at) => args.string(at + 1)))
  const [log] = vm.evaluate(PRINT, write)
  define('_G', { print: log })
  define('tpt', { log })
}
