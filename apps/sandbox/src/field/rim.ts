/** The rim of a simulation, where no particle can be. It is not shown. */
export const RIM = 4
