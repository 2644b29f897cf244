-- A first element. Paint MOSS, pour water on it, and watch it grow.
local moss = elements.allocate("GARDEN", "MOSS")
elements.element(moss, elements.element(elements.DEFAULT_PT_WOOD))
elements.property(moss, "Name", "MOSS")
elements.property(moss, "Description", "Drinks water, and grows.")
elements.property(moss, "Colour", 0x5A9E3C)

-- This runs for each particle of moss in each frame.
elements.property(moss, "Update", function(i, x, y)
  local nearX, nearY = x + math.random(-1, 1), y + math.random(-1, 1)
  local other = sim.pmap(nearX, nearY)
  if other and sim.partProperty(other, "type") == elements.DEFAULT_PT_WATR then
    sim.partCreate(other, nearX, nearY, moss)
  end
end)
