export const HELP = `Runs Powder Toy mods and makes pictures, without a browser.

Usage
  silt run FILE.lua... [options]

silt run runs the files in order, on an empty field with all the elements.
  --frames N         then run N whole frames, with tick and draw events
  --seed N           make the run repeat exactly
  --png FILE         write a picture of the field at the end
  --timeout SECONDS  stop a file whose top level takes longer

  -h, --help         show this
  -v, --version      show the version

The exit code is 1 after a Lua error, and 2 for a mistake on the command line.`
