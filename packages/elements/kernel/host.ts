// The kernel's only ways out: to births and deaths, which concern the bitECS world, and to the elements' hooks.
// A hook may do anything, so the caller looks at the particle again afterwards. `src/host` has them.

export declare function kill(id: i32): void
export declare function pulse(column: i32, row: i32): void
export declare function tradeSparks(id: i32, column: i32, row: i32): void
export declare function changeState(cause: i32, id: i32, x: i32, y: i32): bool
export declare function explode(id: i32, x: i32, y: i32): void
export declare function meet(id: i32, type: i32, entry: i32, distance: i32): bool
export declare function equalise(id: i32, x: i32, y: i32): bool
export declare function rebound(id: i32, x: i32, y: i32): void

export declare function update(type: i32, id: i32, x: i32, y: i32): bool
export declare function addedUpdate(hook: i32, type: i32, id: i32, x: i32, y: i32): bool
export declare function convectsNow(type: i32, id: i32): bool
export declare function conductsNow(type: i32, id: i32): bool
export declare function keepsHeatFrom(type: i32, id: i32, other: i32): bool
export declare function heatCapacityNow(type: i32, id: i32): f32
export declare function afterConduction(id: i32, x: i32, y: i32): void
export declare function airtightNow(type: i32, id: i32, x: i32, y: i32): bool
export declare function restsNow(type: i32, id: i32, x: i32, y: i32): bool

export declare function admitsNow(id: i32, moverType: i32): i32
export declare function slipsInto(id: i32, x: i32, y: i32): bool
export declare function onStruck(id: i32, mover: i32): void
export declare function onBlocked(id: i32, other: i32): void
export declare function onEnter(id: i32, other: i32): void
export declare function swallows(id: i32, mover: i32): bool
export declare function refusesMove(id: i32, x: i32, y: i32): bool
export declare function flowReach(id: i32, usual: i32): i32
export declare function move(id: i32, x: i32, y: i32): void
export declare function steer(id: i32, x: i32, y: i32): bool
