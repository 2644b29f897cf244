/** A direction and a length. y grows downward. */
export interface Vector {
  x: number
  y: number
}
