-- Widgets and events: a slider that makes it rain, and a box that makes it snow.
local strength = Slider:new(60, 12, 90, 16, 10)
local cold = Checkbox:new(160, 12, 60, 16, "Snow")
strength:value(2)
for _, widget in ipairs { Label:new(12, 12, 44, 16, "Rain"), strength, cold } do
  interface.addComponent(widget)
end

event.register(event.BEFORESIM, function()
  local drop = cold:checked() and elements.DEFAULT_PT_SNOW or elements.DEFAULT_PT_WATR
  for _ = 1, strength:value() do
    sim.partCreate(-1, math.random(4, sim.XRES - 5), 5, drop)
  end
end)
