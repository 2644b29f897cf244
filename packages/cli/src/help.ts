export const HELP = `Runs Powder Toy mods, makes pictures and converts saves, without a browser.

Usage
  silt run [FILE.lua...] [options]
  silt info SAVE [--json]
  silt convert IN OUT

silt run runs the files in order, on an empty field with all the elements.
  --load SAVE        first open a .silt, .cps or .stm file at the top left
  --save SAVE        write the field at the end, as .silt, .cps or .stm
  --frames N         then run N whole frames, with tick and draw events
  --seed N           make the run repeat exactly
  --png FILE         write a picture of the field at the end
  --timeout SECONDS  stop a file whose top level takes longer

silt info tells what a save holds, and with --json prints its counts as JSON.
silt convert reads any save, and writes the format that the ending of OUT names.

  -h, --help         show this
  -v, --version      show the version

The exit code is 1 after a Lua error or a save that cannot be read,
and 2 for a mistake on the command line.`
