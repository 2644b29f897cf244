// One element, written twice: a solid that counts its neighbours, ages and warms up.
export const WARM_UP = 60
export const TIMED = 200

export const IN_LUA = `
  local moss = elem.allocate('BENCH', 'MOSS')
  elem.property(moss, 'Update', function(i, x, y)
    local crowd = 0
    if sim.pmap(x - 1, y) then crowd = crowd + 1 end
    if sim.pmap(x + 1, y) then crowd = crowd + 1 end
    sim.partProperty(i, 'tmp', crowd)
    sim.partProperty(i, 'life', sim.partProperty(i, 'life') + 1)
    if math.random() < 0.1 then sim.partProperty(i, 'temp', sim.partProperty(i, 'temp') + 1) end
  end)
  for y = 100, 199 do for x = 100, 199 do sim.partCreate(-1, x, y, moss) end end`

export function inTypeScript(sim) {
  const moss = sim.elements.allocate('BENCH', 'MOSS', {
    update({ fields, typeAt, random }, id, x, y) {
      fields.tmp[id] = Number(typeAt(x - 1, y) !== 0) + Number(typeAt(x + 1, y) !== 0)
      fields.life[id]++
      if (random.chance(0.1)) fields.temp[id]++
    },
  })
  for (let y = 100; y < 200; y++) for (let x = 100; x < 200; x++) sim.create(x, y, moss)
}
