// Stored samples to float32. Each loop reads `count` little-endian values; some add a `bias`.
// Loops work in whole vectors, so they read and write up to seven values past the end.

/** Reverses the bytes of each value of `width` bytes (2, 4 or 8), in place. */
export function swapBytes(at: usize, bytes: usize, width: i32): void {
  const identity = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const order = v128.xor(identity, i8x16.splat(<i8>(width - 1)));
  for (const end = at + bytes; at < end; at += 16) {
    v128.store(at, i8x16.swizzle(v128.load(at), order));
  }
}

export function decodeInt8(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 4, to += 16) {
    const wide = i32x4.extend_low_i16x8_s(v128.load8x8_s(from));
    v128.store(to, f32x4.convert_i32x4_s(wide));
  }
}

export function decodeUint8(from: usize, to: usize, count: usize, bias: i32): void {
  const biases = i32x4.splat(bias);
  for (const end = to + count * 4; to < end; from += 8, to += 32) {
    const eight = v128.load8x8_u(from);
    v128.store(to, f32x4.convert_i32x4_s(i32x4.add(i32x4.extend_low_i16x8_u(eight), biases)));
    v128.store(to, f32x4.convert_i32x4_s(i32x4.add(i32x4.extend_high_i16x8_u(eight), biases)), 16);
  }
}

export function decodeInt16(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 16, to += 32) {
    v128.store(to, f32x4.convert_i32x4_s(v128.load16x4_s(from)));
    v128.store(to, f32x4.convert_i32x4_s(v128.load16x4_s(from, 8)), 16);
  }
}

export function decodeUint16(from: usize, to: usize, count: usize, bias: i32): void {
  const biases = i32x4.splat(bias);
  for (const end = to + count * 4; to < end; from += 16, to += 32) {
    v128.store(to, f32x4.convert_i32x4_s(i32x4.add(v128.load16x4_u(from), biases)));
    v128.store(to, f32x4.convert_i32x4_s(i32x4.add(v128.load16x4_u(from, 8), biases)), 16);
  }
}

export function decodeInt32(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 16, to += 16) {
    v128.store(to, f32x4.convert_i32x4_s(v128.load(from)));
  }
}

export function decodeUint32(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 16, to += 16) {
    v128.store(to, f32x4.convert_i32x4_u(v128.load(from)));
  }
}

// WebAssembly has no vector conversion from 64-bit integers.
export function decodeInt64(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 8, to += 4) {
    store<f32>(to, <f32>load<i64>(from));
  }
}

export function decodeUint64(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 8, to += 4) {
    store<f32>(to, <f32>load<u64>(from));
  }
}

export function decodeFloat32(from: usize, to: usize, count: usize): void {
  // For rows as short as traces, this beats a call out to `memory.copy`.
  for (const end = to + count * 4; to < end; from += 32, to += 32) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
  }
}

export function decodeFloat64(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 16, to += 8) {
    v128.store64_lane(to, f32x4.demote_f64x2_zero(v128.load(from)), 0);
  }
}

/** IBM System/360 floats: a sign, a 7-bit power of 16 biased by 64, and a 24-bit fraction. */
export function decodeIbm32(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 16, to += 16) {
    const word = v128.load(from);
    const fraction = f32x4.convert_i32x4_s(v128.and(word, i32x4.splat(0xffffff)));
    // The value is fraction × 2^(4e − 280). That power may not fit a float32, but its square root,
    // 2^(2e − 140), does, wherever the result is above zero.
    const twiceExponent = v128.and(i32x4.shr_u(word, 23), i32x4.splat(0xfe));
    const biased = i32x4.max_s(i32x4.sub(twiceExponent, i32x4.splat(140 - 127)), i32x4.splat(0));
    const root = i32x4.shl(biased, 23);
    const sign = v128.and(word, i32x4.splat(<i32>0x80000000));
    v128.store(to, v128.or(f32x4.mul(f32x4.mul(fraction, root), root), sign));
  }
}
