import FFT from 'fft.js'
import type { Shape } from '../../field/shape'
import { type PullSolver, pullPerOffset } from './law'

// Complex numbers lie in pairs. The pull is one of them, x + iy, so that a single convolution gives both parts.

/** A Fourier transform from `input` to `output`, long enough that no mass pulls around the edge of the field. */
function createAxis(cells: number) {
  const size = 1 << (32 - Math.clz32(2 * cells - 1))
  const fft = new FFT(size)
  // Platforms differ in the last bits of a sine. Rounding those away lets a run repeat everywhere.
  fft.table = fft.table.map((value: number) => Math.round(value * 2 ** 26) / 2 ** 26)
  const input = new Float64Array(2 * size)
  const output = new Float64Array(2 * size)
  return {
    size,
    input,
    output,
    transform: () => fft.transform(output, input),
    /** Takes plain numbers from the first half of `input`, and gives the first half of their spectrum. */
    transformReal: () => fft.realTransform(output, input),
    /** Where the pair of place -n is. Transforming twice reverses a sequence, so this reads off the inverse. */
    mirror: (place: number) => 2 * (-place & (size - 1)),
  }
}

type Axis = ReturnType<typeof createAxis>

/** The spectrum of a unit mass's pull, column by column, scaled for the inverse transform. */
function spectrumOfLaw(across: Axis, down: Axis) {
  const spectrum = new Float32Array(2 * across.size * down.size)
  const offsetTo = ({ size }: Axis, place: number) => (place < size / 2 ? -place : size - place)
  for (let row = 0; row < down.size; row++) {
    for (let column = 0; column < across.size; column++) {
      const [dx, dy] = [offsetTo(across, column), offsetTo(down, row)]
      across.input[2 * column] = (dx * pullPerOffset(dx, dy)) / (across.size * down.size)
      across.input[2 * column + 1] = (dy * pullPerOffset(dx, dy)) / (across.size * down.size)
    }
    across.transform()
    for (let column = 0; column < across.size; column++) {
      spectrum[2 * (column * down.size + row)] = across.output[2 * column]
      spectrum[2 * (column * down.size + row) + 1] = across.output[2 * column + 1]
    }
  }
  for (let start = 0; start < spectrum.length; start += 2 * down.size) {
    down.input.set(spectrum.subarray(start, start + 2 * down.size))
    down.transform()
    spectrum.set(down.output, start)
  }
  return spectrum
}

/** Finds the pull by Fourier transforms, at one price for any number of masses. */
export function createConvolution({ columns, rows }: Shape): PullSolver {
  const across = createAxis(columns)
  const down = createAxis(rows)
  const law = spectrumOfLaw(across, down)
  const stride = 2 * across.size
  /** The spectrum of each row: first of its masses, and in the end of the pull on it. */
  const byRow = new Float64Array(rows * stride)
  const ofMasses = new Float64Array(2 * down.size)

  function transformRow(masses: Float32Array, row: number) {
    const { input, output } = across
    let isEmpty = true
    for (let column = 0; column < columns; column++) {
      input[column] = masses[row * columns + column]
      if (input[column] !== 0) isEmpty = false
    }
    if (isEmpty) output.fill(0)
    else across.transformReal()
    byRow.set(output, row * stride)
  }

  function transformColumn(column: number) {
    const { input, output } = down
    for (let row = 0; row < rows; row++) {
      input[2 * row] = byRow[row * stride + 2 * column]
      input[2 * row + 1] = byRow[row * stride + 2 * column + 1]
    }
    input.fill(0, 2 * rows)
    down.transform()
    ofMasses.set(output)
  }

  /** Masses are real, so column -n of their spectrum is column n, reversed and conjugated: for that, `way` is -1. */
  function applyLaw(column: number, way: number) {
    const { size, input, output, mirror } = down
    for (let row = 0, at = 2 * column * size; row < size; row++, at += 2) {
      const from = mirror(-way * row)
      const real = ofMasses[from]
      const imaginary = way * ofMasses[from + 1]
      input[2 * row] = real * law[at] - imaginary * law[at + 1]
      input[2 * row + 1] = real * law[at + 1] + imaginary * law[at]
    }
    down.transform()
    for (let row = 0; row < rows; row++) {
      byRow[row * stride + 2 * column] = output[mirror(row)]
      byRow[row * stride + 2 * column + 1] = output[mirror(row) + 1]
    }
  }

  function readRow(row: number, forceX: Float32Array, forceY: Float32Array) {
    const { input, output, mirror } = across
    for (let at = 0; at < stride; at++) input[at] = byRow[row * stride + at]
    across.transform()
    for (let column = 0; column < columns; column++) {
      forceX[row * columns + column] = output[mirror(column)]
      forceY[row * columns + column] = output[mirror(column) + 1]
    }
  }

  return (masses, forceX, forceY) => {
    across.input.fill(0)
    for (let row = 0; row < rows; row++) transformRow(masses, row)
    for (let column = 0; column <= across.size / 2; column++) {
      transformColumn(column)
      applyLaw(column, 1)
      if (column > 0 && column < across.size / 2) applyLaw(across.size - column, -1)
    }
    for (let row = 0; row < rows; row++) readRow(row, forceX, forceY)
  }
}
