-- An element with a look of its own: sand whose colour turns as you pour it.
local rainbow = elements.allocate("PAINT", "RNBW")
elements.element(rainbow, elements.element(elements.DEFAULT_PT_SAND))
elements.property(rainbow, "Name", "RNBW")
elements.property(rainbow, "Description", "Sand in every colour.")
elements.property(rainbow, "Colour", 0xFF6AD5)

local hue = 0
event.register(event.TICK, function() hue = (hue + 2) % 360 end)

elements.property(rainbow, "Create", function(i) sim.partProperty(i, "tmp", hue) end)

elements.property(rainbow, "Graphics", function(i)
  local angle = math.rad(sim.partProperty(i, "tmp"))
  local function wave(shift) return 150 + 105 * math.sin(angle + shift) end
  return 0, ren.PMODE_FLAT, 255, wave(0), wave(2.1), wave(4.2)
end)
