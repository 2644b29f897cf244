// An array here is a bare address, with no length and no check of bounds. The host has a typed array on the same bytes.

@unmanaged
export class Ints {
  [key: i32]: i32

  @inline @operator('[]') get(at: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(at) << 2))
  }
  @inline @operator('[]=') set(at: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (usize(at) << 2), value)
  }
  /** The four items from here on. */
  @inline four(at: i32): v128 {
    return v128.load(changetype<usize>(this) + (usize(at) << 2))
  }
}

@unmanaged
export class Floats {
  [key: i32]: f32

  @inline @operator('[]') get(at: i32): f32 {
    return load<f32>(changetype<usize>(this) + (usize(at) << 2))
  }
  @inline @operator('[]=') set(at: i32, value: f32): void {
    store<f32>(changetype<usize>(this) + (usize(at) << 2), value)
  }
  @inline four(at: i32): v128 {
    return v128.load(changetype<usize>(this) + (usize(at) << 2))
  }
  @inline setFour(at: i32, values: v128): void {
    v128.store(changetype<usize>(this) + (usize(at) << 2), values)
  }
}

@unmanaged
export class Bytes {
  [key: i32]: i32

  @inline @operator('[]') get(at: i32): i32 {
    return i32(load<u8>(changetype<usize>(this) + usize(at)))
  }
  @inline @operator('[]=') set(at: i32, value: i32): void {
    store<u8>(changetype<usize>(this) + usize(at), value)
  }
  /** The three items around this one, in the low bytes of a number. */
  @inline around(at: i32): i32 {
    return load<i32>(changetype<usize>(this) + usize(at - 1)) & 0xffffff
  }
  @inline sixteen(at: i32): v128 {
    return v128.load(changetype<usize>(this) + usize(at))
  }
}
