-- Scenes of air, walls, edges and gravity in which chance plays no part. Each prints its name and its readings.
-- powder-toy.txt is what Powder Toy 100.1 prints for this file.

local readings, seed

local function note(...)
  for place = 1, select("#", ...) do
    readings[#readings + 1] = string.format("%.5g", (select(place, ...)) or -1)
  end
end

local function between(low, high)
  seed = seed * 16807 % 2147483647
  return low + seed % (high - low + 1)
end

local function run(frames)
  for _ = 1, frames do sim.updateUpTo() end
end

local function scene(name, play)
  readings, seed = {}, 12345
  sim.clearSim()
  play()
  print(name .. ": " .. table.concat(readings, " "))
end

local function define(name, changes)
  local element = elem.allocate("LAWS", name)
  local plain = { AirLoss = 1, Loss = 1, Collision = 0, HeatConduct = 0, Weight = 50 }
  for _, properties in ipairs({ plain, changes }) do
    for property, value in pairs(properties) do elem.property(element, property, value) end
  end
  return element
end

local SHOTS = {}
for place, state in ipairs({ elem.TYPE_PART, elem.TYPE_LIQUID, elem.TYPE_SOLID, elem.TYPE_GAS, elem.TYPE_ENERGY }) do
  SHOTS[place] = define("SHOT" .. place, { Properties = state + elem.PROP_LIFE_DEC })
end
local BALL = define("BALL", { Properties = elem.TYPE_PART, Gravity = 0.1, Loss = 0.95, NewtonianGravity = 0.5 })
local SAIL = define("SAIL", { Properties = elem.TYPE_GAS, Advection = 0.3, AirDrag = 0.05, AirLoss = 0.9, Loss = 0.8, HotAir = 0.01 })
local PLATE = define("PLATE", { Properties = elem.TYPE_SOLID, HeatConduct = 251, HeatCapacity = 0.05 })

local function launch(element, x, y, vx, vy)
  local id = sim.partCreate(-3, x, y, element)
  for field, value in pairs({ vx = vx, vy = vy, life = 100 }) do sim.partProperty(id, field, value) end
  return id
end

local function noteFields(id, ...)
  for _, field in ipairs({ ... }) do note(sim.partProperty(id, field)) end
end

local function noteCells(...)
  for _, map in ipairs({ ... }) do
    for _, cell in ipairs({ { 0, 0 }, { 1, 9 }, { 2, 2 }, { 9, 7 }, { 12, 13 }, { 17, 9 }, { 21, 18 }, { 152, 95 } }) do
      note(map(cell[1], cell[2]))
    end
  end
end

local function stirAir()
  for _ = 1, 6 do
    sim.pressure(between(0, 20), between(0, 20), 3, 3, between(-30, 30))
    sim.velocityX(between(0, 20), between(0, 20), 3, 3, between(-9, 9))
    sim.ambientHeat(between(0, 20), between(0, 20), 4, 4, between(0, 2000))
  end
  for wall = 1, 16 do sim.wallMap(between(0, 22), between(0, 22), between(1, 3), between(1, 3), wall) end
  sim.wallMap(6, 6, 2, 2, 5)
  sim.fanVelocityX(6, 6, 2, 2, 1.5)
  sim.fanVelocityY(6, 6, 2, 2, -0.5)
end

for mode = 0, 4 do
  scene("air mode " .. mode, function()
    sim.airMode(mode)
    stirAir()
    local sail = launch(SAIL, 130, 50, 1, 0)
    run(12)
    noteCells(sim.pressure, sim.velocityX, sim.velocityY)
    noteFields(sail, "x", "y")
  end)
end

scene("air beyond the edge", function()
  sim.edgePressure(3)
  sim.edgeVelocity(1, -2)
  sim.vorticityCoeff(0.8)
  stirAir()
  run(12)
  noteCells(sim.pressure, sim.velocityX, sim.velocityY)
  sim.edgePressure(0)
  sim.edgeVelocity(0, 0)
  sim.vorticityCoeff(0.1)
end)

for _, laws in ipairs({ { 0, 0, 0 }, { 1, 0, 0 }, { 2, 0, 0 }, { 1, 2, 0 }, { 2, 2, 0 }, { 1, 3, 0 }, { 2, 3, 0 }, { 2, 0, 3 }, { 2, 0, 4 } }) do
  scene(string.format("ambient heat, convection %d, gravity mode %d, air mode %d", unpack(laws)), function()
    sim.ambientHeatSim(true)
    sim.convectionMode(laws[1])
    sim.gravityMode(laws[2])
    sim.customGravity(12, -7)
    sim.airMode(laws[3])
    stirAir()
    run(8)
    noteCells(sim.ambientHeat, sim.velocityX, sim.velocityY)
  end)
end

scene("particles trade heat with the air, and insulators shut it out", function()
  sim.ambientHeatSim(true)
  sim.ambientAirTemp(400)
  sim.ambientHeat(0, 0, 153, 96, 400)
  sim.ambientHeat(8, 8, 4, 4, 1500)
  sim.createBox(48, 32, 51, 33, elem.DEFAULT_PT_INSL)
  sim.createBox(48, 36, 50, 37, elem.DEFAULT_PT_INSL)
  local plates = { launch(PLATE, 34, 34, 0, 0), launch(elem.DEFAULT_PT_METL, 42, 42, 0, 0), launch(elem.DEFAULT_PT_TUNG, 70, 42, 0, 0) }
  run(20)
  for _, plate in ipairs(plates) do noteFields(plate, "temp") end
  note(sim.ambientHeat(12, 8), sim.ambientHeat(12, 9), sim.ambientHeat(10, 10), sim.ambientHeat(0, 0))
  sim.ambientAirTemp(295.15)
end)

for wall = 1, 18 do
  if wall ~= 17 then
    scene("wall " .. wall, function()
      sim.airMode(sim.AIR_OFF)
      sim.wallMap(10, 1, 2, 90, wall)
      local shots = {}
      for place, element in ipairs(SHOTS) do
        local y = 60 * place
        shots[#shots + 1] = launch(element, 36, y, 1, 0)
        shots[#shots + 1] = launch(element, 30, y + 10, 7, 0)
        shots[#shots + 1] = launch(element, 45, y + 20, 1, 0)
        local made = sim.partCreate(-1, 42, y + 30, element)
        note(made >= 0 and 1 or 0)
        sim.partKill(made)
      end
      run(14)
      for _, shot in ipairs(shots) do noteFields(shot, "x", "life") end
      note(sim.elecMap(10, 2))
    end)
  end
end

for _, wall in ipairs({ 2, 12, 18 }) do
  scene("wall " .. wall .. " while its charge runs down", function()
    sim.airMode(sim.AIR_OFF)
    sim.wallMap(10, 5, 6, 3, wall)
    sim.elecMap(10, 5, 6, 3, 16)
    local shots = { launch(SHOTS[1], 38, 22, 1, 0), launch(SHOTS[1], 52, 26, 1, 0), launch(SHOTS[5], 38, 30, 1, 0) }
    for _ = 1, 5 do
      run(6)
      for _, shot in ipairs(shots) do noteFields(shot, "x", "life") end
    end
  end)
end

for maze = 1, 4 do
  scene("sparks through maze " .. maze, function()
    seed = maze
    sim.airMode(sim.AIR_OFF)
    local conducting = { 1, 2, 6, 11, 11, 12, 18 }
    for _ = 1, 30 do
      local length, isLevel = between(3, 14), between(0, 1) == 0
      sim.wallMap(between(2, 18), between(2, 18), isLevel and length or 1, isLevel and 1 or length, conducting[between(1, 7)])
    end
    local wires = {}
    for place = 1, 150 do
      local id = sim.partCreate(-1, between(8, 90), between(8, 90), elem.DEFAULT_PT_TUNG)
      if id >= 0 then wires[#wires + 1] = id end
      if id >= 0 and place % 25 == 0 then sim.partCreate(-1, sim.partProperty(id, "x"), sim.partProperty(id, "y"), elem.DEFAULT_PT_SPRK) end
    end
    for _ = 1, 16 do
      run(1)
      local charge, sparks = 0, 0
      for cell = 0, 33 * 33 - 1 do charge = charge + (cell % 7 + 1) * sim.elecMap(cell % 33, math.floor(cell / 33)) end
      for _, id in ipairs(wires) do sparks = sparks + (sim.partProperty(id, "type") == elem.DEFAULT_PT_SPRK and id + 1 or 0) end
      note(charge, sparks)
    end
  end)
end

for mode = 0, 2 do
  scene("edge mode " .. mode, function()
    sim.edgeMode(mode)
    sim.airMode(sim.AIR_OFF)
    local shots = {}
    for place, element in ipairs({ SHOTS[1], SHOTS[5] }) do
      local along = 100 * place
      for _, shot in ipairs({ { 6, along, -0.9, 0 }, { 600, along, 5.3, 0 }, { along, 9, 0, -21 }, { along, 376, 0.2, 1.7 }, { 606 - 9 * place, 378 - 9 * place, 4, 4 } }) do
        shots[#shots + 1] = launch(element, unpack(shot))
      end
    end
    run(7)
    for _, shot in ipairs(shots) do noteFields(shot, "x", "y", "vx", "vy") end
    note(sim.wallMap(0, 0), sim.wallMap(152, 50), sim.wallMap(1, 1))
    sim.edgeMode(0)
  end)
end

for mode = 0, 3 do
  scene("gravity mode " .. mode, function()
    sim.gravityMode(mode)
    sim.customGravity(-0.7, 2)
    sim.airMode(sim.AIR_OFF)
    local balls = { launch(BALL, 100, 100, 1, 0), launch(BALL, 306, 192, 0, 0), launch(BALL, 320, 200, 0, -1) }
    run(20)
    for _, ball in ipairs(balls) do noteFields(ball, "x", "y") end
  end)
end

local function notePull(...)
  for _, cell in ipairs({ ... }) do note(sim.gravityField(cell[1], cell[2])) end
end

for _, count in ipairs({ 1, 40, 2000 }) do
  scene("the pull of " .. count .. " masses", function()
    sim.newtonianGravity(true)
    run(3)
    for _ = 1, count do sim.gravityMass(between(0, 152), between(0, 95), between(-50, 250)) end
    for _ = 1, 3 do
      run(1)
      notePull({ 0, 0 }, { 152, 0 }, { 0, 95 }, { 152, 95 }, { 76, 48 }, { 30, 70 })
    end
  end)
end

scene("a mass pulls what is loose and crushes what is brittle", function()
  sim.newtonianGravity(true)
  sim.gravityMode(sim.GRAV_OFF)
  sim.airMode(sim.AIR_OFF)
  local ball, shot = launch(BALL, 150, 180, 0, 0), launch(SHOTS[3], 250, 180, 0, 0)
  local near, far = launch(elem.DEFAULT_PT_WIFI, 200, 208, 0, 0), launch(elem.DEFAULT_PT_WIFI, 200, 240, 0, 0)
  run(40)
  for _ = 1, 2 do
    sim.gravityMass(50, 50, 60)
    run(1)
    noteFields(near, "type")
    noteFields(far, "type")
  end
  sim.partKill(near)
  for _ = 1, 10 do
    sim.gravityMass(50, 50, 60)
    run(1)
  end
  noteFields(ball, "x", "y")
  noteFields(shot, "x", "y")
end)

scene("gravity walls shield what they enclose", function()
  sim.newtonianGravity(true)
  local function step()
    sim.gravityMass(20, 20, 50)
    sim.gravityMass(32, 32, 90)
    run(1)
    notePull({ 31, 31 }, { 30, 31 }, { 40, 31 })
    note(sim.gravityMask(31, 31), sim.gravityMask(30, 31), sim.gravityMask(40, 31))
  end
  for _ = 1, 3 do step() end
  sim.createWallBox(120, 120, 139, 139, 14)
  sim.createWallBox(124, 124, 135, 135, 0)
  for _ = 1, 3 do step() end
  sim.createWallBox(124, 120, 124, 120, 0)
  for _ = 1, 3 do step() end
end)
