-- A window with one of each widget, wired to each other.
form = Window:new(-1, -1, 300, 200)

local function place(class, x, y, ...)
  local widget = class:new(x, y, 130, 16, ...)
  form:addComponent(widget)
  return widget
end

where = place(Label, 10, 10, 'Nowhere yet')
counter = place(Button, 10, 30, 'Count')
field = place(Textbox, 10, 50, '', 'Your name')
length = place(Label, 140, 50, '0 bytes')
lock = place(Checkbox, 10, 70, 'Locked')
bar = place(ProgressBar, 10, 90, 0, 'Level 0')
level = place(Slider, 10, 110, 10)

local clicks = 0
local function dismiss() interface.closeWindow(form) end

counter:enabled(false)
counter:action(function(self)
  clicks = clicks + 1
  self:text('Count ' .. clicks)
end)
field:onTextChanged(function(self) length:text(#self:text() .. ' bytes') end)
lock:action(function(self, isChecked)
  self:text(isChecked and 'Open' or 'Locked')
  counter:enabled(isChecked)
end)
level:onValueChanged(function(_, value)
  bar:progress(10 * value)
  bar:status('Level ' .. value)
end)
place(Button, 10, 174, 'Done'):action(dismiss)
form:onTryExit(dismiss)
form:onMouseMove(function(x, y) where:text('At ' .. x .. ', ' .. y) end)
interface.showWindow(form)
